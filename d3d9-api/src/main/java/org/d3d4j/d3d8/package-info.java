/** Direct3D 8. Start at {@link org.d3d4j.d3d8.D3D8}; {@link org.d3d4j} gives the conventions. */
package org.d3d4j.d3d8;
