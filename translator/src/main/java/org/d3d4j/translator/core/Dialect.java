package org.d3d4j.translator.core;

/** Which API's rules the core follows where they differ. */
public enum Dialect {
    D3D8,
    D3D9,
    D3D9EX
}
