/** Makes the recorded calls of Direct3D 9 and 9Ex. Arguments go by native position, and {@code this} is 0. */
package org.d3d4j.replay.bindings.d3d9;
