/** What the device can do, in full or as a profile of older hardware restricts it. */
package org.d3d4j.translator.caps;
