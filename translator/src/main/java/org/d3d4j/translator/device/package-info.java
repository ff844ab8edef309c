/** The entry object and the device: a facade over parts that each validate and carry out one kind of call. */
package org.d3d4j.translator.device;
