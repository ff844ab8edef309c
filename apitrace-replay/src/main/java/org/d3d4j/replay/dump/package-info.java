/** Text about a trace: its calls, its statistics, and the state of its device. */
package org.d3d4j.replay.dump;
