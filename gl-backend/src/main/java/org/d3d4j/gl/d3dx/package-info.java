/** The image side of the D3DX texture functions: DDS files, scaling, colour keys and mip levels. It needs no OpenGL. */
package org.d3d4j.gl.d3dx;
