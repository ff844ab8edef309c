/**
 * The native API as data: vtables, parameters, struct layouts, IIDs and the names of values. The COM view and the
 * recorder both work from it. Not for programs.
 */
package org.d3d4j.abi;
