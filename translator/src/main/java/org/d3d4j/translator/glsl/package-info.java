/** The common form of generated shader code, whether it came from fixed-function state or from bytecode. */
package org.d3d4j.translator.glsl;
