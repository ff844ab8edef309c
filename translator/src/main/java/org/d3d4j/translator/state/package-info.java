/** The device's state as primitive arrays, and the dirty bits that tell a draw what to look at again. */
package org.d3d4j.translator.state;
