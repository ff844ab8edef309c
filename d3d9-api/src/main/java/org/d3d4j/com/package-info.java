/**
 * Real COM pointers for Direct3D 9 objects, so that C and C++ code can call the same device as Java code. It needs JNA
 * ({@code net.java.dev.jna:jna-jpms}) and a 64-bit JVM.
 */
package org.d3d4j.com;
