/** The command line. Results go to standard output; progress, warnings and errors to standard error. */
package org.d3d4j.replay.cli;
