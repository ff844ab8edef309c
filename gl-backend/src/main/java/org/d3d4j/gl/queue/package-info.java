/** Collects a device's work in chunks, merging draws on the way, and hands them to the context. */
package org.d3d4j.gl.queue;
