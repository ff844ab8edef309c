/** Pixel formats: one table row for each, how they lie in memory, and conversions between them. */
package org.d3d4j.translator.format;
