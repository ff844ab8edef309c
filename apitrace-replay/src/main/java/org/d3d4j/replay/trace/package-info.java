/** Reads apitrace's binary format as a stream of calls, in every compression and version, without garbage. */
package org.d3d4j.replay.trace;
