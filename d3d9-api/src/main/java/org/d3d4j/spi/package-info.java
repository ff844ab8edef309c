/** How the API finds its implementation, and helpers that the modules share. Not for programs. */
package org.d3d4j.spi;
