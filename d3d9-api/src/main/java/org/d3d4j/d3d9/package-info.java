/** Direct3D 9 and 9Ex. Start at {@link org.d3d4j.d3d9.D3D9}; {@link org.d3d4j} gives the conventions. */
package org.d3d4j.d3d9;
