/** Pictures in memory and in image files. Nothing here needs OpenGL or AWT. */
package org.d3d4j.gl.image;
