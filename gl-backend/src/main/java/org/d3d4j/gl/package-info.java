/** Where a device shows its picture: a {@link org.d3d4j.gl.Window}, or the caller's {@link org.d3d4j.gl.HostContext}. */
package org.d3d4j.gl;
