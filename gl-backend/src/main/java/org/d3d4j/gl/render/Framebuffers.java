package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import java.util.Arrays;
import java.util.List;
import org.d3d4j.translator.backend.DrawState;
import org.d3d4j.translator.backend.KeyTable;
import org.d3d4j.translator.backend.Region;
import org.jspecify.annotations.Nullable;

/** One framebuffer object for each set of attachments that is used. */
final class Framebuffers {
    private static final int ATTACHMENTS = DrawState.DEPTH_TARGET + 1;

    /** A framebuffer is uniform when its attachments have one size, so that a clear of one reaches all of it. */
    private static final class Framebuffer {
        final int name = glGenFramebuffers();
        final int[] views;
        boolean uniform = true;
        boolean complete;

        Framebuffer(int[] views) {
            this.views = views.clone();
        }
    }

    private final Handles<GlImage> images;
    private final KeyTable<Framebuffer> table = new KeyTable<>();
    private final int[] key = new int[ATTACHMENTS];
    private @Nullable Framebuffer bound;
    private @Nullable Framebuffer lastDrawn;

    Framebuffers(Handles<GlImage> images) {
        this.images = images;
    }

    /** Tells whether the driver can draw to these targets. */
    boolean bindForDrawing(int[] words, int at) {
        Framebuffer framebuffer = lastDrawn;
        if (framebuffer == null || !Arrays.equals(framebuffer.views, 0, ATTACHMENTS, words, at, at + ATTACHMENTS)) {
            System.arraycopy(words, at, key, 0, ATTACHMENTS);
            framebuffer = find();
            lastDrawn = framebuffer;
        }
        bind(framebuffer);
        return framebuffer.complete;
    }

    /** Returns the view's draw buffer. The framebuffer of the last draw is preferred, as a change can end a pass. */
    int bindForClearing(int view) {
        Framebuffer drawn = lastDrawn;
        for (int i = 0; drawn != null && drawn.uniform && drawn.complete && i < ATTACHMENTS; i++) {
            if (drawn.views[i] == view) {
                bind(drawn);
                return i == DrawState.DEPTH_TARGET ? 0 : i;
            }
        }
        bindForWriting(view);
        return 0;
    }

    void bindForWriting(int view) {
        bind(alone(view));
    }

    /** Comes before the draw binding, which making a framebuffer disturbs. */
    void bindForReading(int view) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, alone(view).name);
    }

    void bindForeign(int name) {
        bound = null;
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
    }

    void forgetBinding() {
        bound = null;
    }

    /** Deletes the framebuffers that hold an image, or all of them for 0. */
    void deleteWith(int image) {
        List<Framebuffer> all = table.values();
        table.clear();
        for (Framebuffer framebuffer : all) {
            boolean holds = image == 0;
            for (int view : framebuffer.views) {
                holds |= DrawState.imageOf(view) == image;
            }
            if (holds) {
                glDeleteFramebuffers(framebuffer.name);
            } else {
                table.put(framebuffer.views, framebuffer);
            }
        }
        bound = null;
        lastDrawn = null;
    }

    private void bind(Framebuffer framebuffer) {
        if (framebuffer != bound) {
            bound = framebuffer;
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer.name);
        }
    }

    private Framebuffer alone(int view) {
        Arrays.fill(key, 0);
        key[images.get(DrawState.imageOf(view)).desc.layout().isDepth() ? DrawState.DEPTH_TARGET : 0] = view;
        return find();
    }

    private Framebuffer find() {
        Framebuffer framebuffer = table.get(key);
        if (framebuffer == null) {
            framebuffer = new Framebuffer(key);
            table.put(key, framebuffer);
            attach(framebuffer);
        }
        return framebuffer;
    }

    private void attach(Framebuffer framebuffer) {
        int reading = glGetInteger(GL_READ_FRAMEBUFFER_BINDING);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer.name);
        bound = framebuffer;
        int[] drawBuffers = new int[DrawState.DEPTH_TARGET];
        Region first = null;
        for (int i = 0; i < ATTACHMENTS; i++) {
            int view = framebuffer.views[i];
            if (view == 0) {
                continue;
            }
            GlImage image = images.get(DrawState.imageOf(view));
            image.attach(GL_FRAMEBUFFER, i, DrawState.faceOf(view), DrawState.levelOf(view));
            Region size = image.desc.level(DrawState.levelOf(view));
            first = first == null ? size : first;
            framebuffer.uniform &= size.width() == first.width() && size.height() == first.height();
            if (i < drawBuffers.length) {
                drawBuffers[i] = GL_COLOR_ATTACHMENT0 + i;
            }
        }
        glDrawBuffers(drawBuffers);
        glReadBuffer(drawBuffers[0]);
        int status = glCheckFramebufferStatus(GL_FRAMEBUFFER);
        framebuffer.complete = status == GL_FRAMEBUFFER_COMPLETE;
        if (!framebuffer.complete) {
            GlErrors.warn("The driver cannot draw to this combination of targets (status 0x"
                    + Integer.toHexString(status) + ")");
        }
        glBindFramebuffer(GL_READ_FRAMEBUFFER, reading);
    }
}
