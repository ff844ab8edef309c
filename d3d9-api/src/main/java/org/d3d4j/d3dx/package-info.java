/**
 * What stands around the device in every Direct3D program: maths, textures, shapes, sprites, text and vertex data. Start
 * at {@link org.d3d4j.d3dx.D3DX}.
 */
package org.d3d4j.d3dx;
