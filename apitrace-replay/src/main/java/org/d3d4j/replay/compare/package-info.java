/** Compares captures and folders of snapshots, finds the draw at which two captures part, and reports on suites. */
package org.d3d4j.replay.compare;
