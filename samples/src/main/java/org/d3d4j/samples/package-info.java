/** Short programs that read like the C++ they would have come from. {@code d3d4j sample NAME} runs one. */
package org.d3d4j.samples;
