/** Replays the calls of a trace on a Direct3D provider, and lets tools watch and take pictures. */
package org.d3d4j.replay.player;
