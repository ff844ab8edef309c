/** Makes the recorded calls of Direct3D 8. */
package org.d3d4j.replay.bindings.d3d8;
