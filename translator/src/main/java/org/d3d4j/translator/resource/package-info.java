/**
 * Textures, surfaces, volumes and buffers: their creation, locks and copies. Each has up to two copies of its contents,
 * one in memory and one in the backend. Both are made on first use, and only what changed moves between them.
 */
package org.d3d4j.translator.resource;
