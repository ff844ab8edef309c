package org.d3d4j.d3dx;

/** The {@code D3DRESOURCETYPE} of a texture and the arguments that create it. */
record TextureShape(int type, int width, int height, int depth, int levels, int usage, int format, int pool) {}
