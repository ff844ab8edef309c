/** The entry to the translator. */
package org.d3d4j.translator;
