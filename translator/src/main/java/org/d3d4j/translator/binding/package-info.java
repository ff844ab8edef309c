/** What a draw needs from the objects that are bound to the device. Every method runs under the device's lock. */
package org.d3d4j.translator.binding;
