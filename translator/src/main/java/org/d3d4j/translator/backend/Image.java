package org.d3d4j.translator.backend;

/** A texture or render target of a backend. The id is above 0, and is reused after the image is destroyed. */
public record Image(int id, ImageDesc desc) {}
