/**
 * The fixed-function texture stages. {@link org.d3d4j.translator.cascade.CascadeKey} alone decides what the stage
 * states mean; the GLSL, the CPU evaluator and the descriptions all start from it.
 */
package org.d3d4j.translator.cascade;
