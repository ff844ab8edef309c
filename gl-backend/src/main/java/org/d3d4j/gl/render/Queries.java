package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.translator.backend.GpuQuery;
import org.jspecify.annotations.Nullable;

/**
 * Direct3D's occlusion queries may overlap and GL's may not. So GL counts stretches of drawing, cut wherever a query
 * begins or ends, and each query adds up the stretches that it spans.
 */
public final class Queries {
    /** A query that stays open collects its oldest stretches, which are long done. */
    private static final int MAX_STRETCHES = 64;

    private static final class Stretch {
        final int name = glGenQueries();
        int users;
    }

    private static final class Query {
        final ArrayDeque<Stretch> stretches = new ArrayDeque<>();
        long total;
        long fence;
    }

    private final Handles<Query> queries = new Handles<>();
    private final List<Query> open = new ArrayList<>();
    private @Nullable Stretch counting;

    public void create(GpuQuery handle) {
        queries.put(handle.id(), new Query());
    }

    public void destroy(GpuQuery handle) {
        Query query = queries.remove(handle.id());
        pause();
        open.remove(query);
        reset(query);
    }

    public void begin(GpuQuery handle) {
        Query query = queries.get(handle.id());
        pause();
        reset(query);
        if (handle.kind() == GpuQuery.Kind.OCCLUSION && !open.contains(query)) {
            open.add(query);
        }
    }

    public void end(GpuQuery handle) {
        Query query = queries.get(handle.id());
        pause();
        if (open.remove(query)) {
            return;
        }
        reset(query);
        if (handle.kind() == GpuQuery.Kind.EVENT) {
            query.fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
            query.total = 1;
        } else if (handle.kind() == GpuQuery.Kind.TIMESTAMP) {
            Stretch stamp = new Stretch();
            stamp.users = 1;
            glQueryCounter(stamp.name, GL_TIMESTAMP);
            query.stretches.add(stamp);
        }
    }

    public long result(GpuQuery handle) {
        Query query = queries.get(handle.id());
        pause();
        if (query.fence != 0) {
            glClientWaitSync(query.fence, GL_SYNC_FLUSH_COMMANDS_BIT, Long.MAX_VALUE);
        }
        collect(query, 0);
        return query.total;
    }

    /** Called before each draw. */
    void resume() {
        if (counting != null || open.isEmpty()) {
            return;
        }
        Stretch stretch = new Stretch();
        for (Query query : open) {
            collect(query, MAX_STRETCHES);
            query.stretches.add(stretch);
            stretch.users++;
        }
        counting = stretch;
        glBeginQuery(GL_SAMPLES_PASSED, stretch.name);
    }

    /** Stops counting, for drawing that is not the program's. */
    void pause() {
        if (counting != null) {
            counting = null;
            glEndQuery(GL_SAMPLES_PASSED);
        }
    }

    void close() {
        pause();
        for (Query query : queries.removeAll()) {
            reset(query);
        }
    }

    private static void collect(Query query, int keep) {
        while (query.stretches.size() > keep) {
            Stretch stretch = query.stretches.remove();
            query.total += glGetQueryObjecti64(stretch.name, GL_QUERY_RESULT);
            drop(stretch);
        }
    }

    private static void reset(Query query) {
        while (!query.stretches.isEmpty()) {
            drop(query.stretches.remove());
        }
        if (query.fence != 0) {
            glDeleteSync(query.fence);
        }
        query.fence = 0;
        query.total = 0;
    }

    private static void drop(Stretch stretch) {
        if (--stretch.users == 0) {
            glDeleteQueries(stretch.name);
        }
    }
}
