package org.d3d4j.gl.render;

import org.d3d4j.gl.context.Screen;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/**
 * What to show, and where.
 *
 * @param view of an image with one sample a pixel
 * @param to from the top left of the screen; null for all of it
 * @param gamma 256 RGB entries
 */
@SuppressWarnings("ArrayRecordComponent") // Handed to GL as it is, and never compared.
public record Presentation(
        Screen screen, int view, Region from, @Nullable Region to, int interval, short @Nullable [] gamma) {}
