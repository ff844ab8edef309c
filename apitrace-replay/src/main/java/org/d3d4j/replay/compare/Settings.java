package org.d3d4j.replay.compare;

import java.io.File;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * How to compare.
 *
 * @param calls the CALLSET of a capture's snapshots; null for its frames
 * @param diffs the folder for difference images, if they are wanted
 * @param update whether the expected pictures are replaced where they differ
 * @param illustrate whether results carry pictures, for a page
 */
public record Settings(
        Tolerance tolerance,
        @Nullable String calls,
        @Nullable File diffs,
        boolean update,
        boolean illustrate) implements Serializable {}
