/** Writes apitrace files: the format itself, and the recorder that wraps Direct3D objects. */
package org.d3d4j.replay.record;
