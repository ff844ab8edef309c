/** The way from state to a draw: dirty bits, then keys, then programs, uniforms and the backend's words. */
package org.d3d4j.translator.draw;
