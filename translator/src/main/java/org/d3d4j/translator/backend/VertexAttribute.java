package org.d3d4j.translator.backend;

/**
 * Where a program's input comes from.
 *
 * @param stream counts the streams of the {@link DrawState}
 * @param type a {@code D3DDECLTYPE}
 */
public record VertexAttribute(int location, int stream, int offset, int type) {}
