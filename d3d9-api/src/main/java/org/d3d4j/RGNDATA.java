package org.d3d4j;

import java.util.List;

/**
 * The region that changed since the last {@code Present}. It is a hint: the whole picture is presented.
 *
 * @param rects the rectangles of the region
 */
public record RGNDATA(List<RECT> rects) {}
