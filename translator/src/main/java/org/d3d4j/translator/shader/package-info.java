/** Shader bytecode, from model 1 to 3: reading, validation, translation to GLSL, and assembly text both ways. */
package org.d3d4j.translator.shader;
