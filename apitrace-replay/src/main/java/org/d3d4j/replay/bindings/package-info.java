/**
 * Turns recorded calls into calls of the Java API. This package has what Direct3D 8 and 9 share: the maps from recorded
 * addresses to objects and locked memory, the comparison of results, and the methods that are the same in both.
 */
package org.d3d4j.replay.bindings;
