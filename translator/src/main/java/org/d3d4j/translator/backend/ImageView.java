package org.d3d4j.translator.backend;

/** One level of an image and, for a cube, one {@code D3DCUBEMAP_FACE}; else the face is 0. */
public record ImageView(Image image, int face, int level) {}
