/** Answers "why is this pixel that colour?" for a capture, and "what does this code compute?" for pasted text. */
package org.d3d4j.replay.explain;
