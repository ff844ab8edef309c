/** The translator's backend interface, on OpenGL 3.3 core. */
package org.d3d4j.gl.backend;
