/** Self-contained HTML pages about a capture. */
package org.d3d4j.replay.report;
