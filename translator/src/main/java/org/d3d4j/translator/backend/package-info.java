/** What the translator needs from a graphics API. Coordinates are Direct3D's: row 0 is the top of an image. */
package org.d3d4j.translator.backend;
