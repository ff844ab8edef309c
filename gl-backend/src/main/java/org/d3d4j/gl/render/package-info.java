/** The GL calls. Everything here runs where the context is current. */
package org.d3d4j.gl.render;
