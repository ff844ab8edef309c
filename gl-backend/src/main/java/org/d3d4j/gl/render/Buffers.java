package org.d3d4j.gl.render;

import static org.lwjgl.opengl.GL33C.*;

import org.d3d4j.translator.backend.GpuBuffer;
import org.lwjgl.system.MemoryUtil;

/** Vertex and index buffers. They are edited through the copy binding, which no draw reads. */
public final class Buffers {
    private record Entry(int name, int size, int usage) {}

    private final Handles<Entry> entries = new Handles<>();

    public void create(GpuBuffer buffer, boolean dynamic) {
        Entry entry = new Entry(glGenBuffers(), Math.max(1, buffer.size()), dynamic ? GL_STREAM_DRAW : GL_STATIC_DRAW);
        entries.put(buffer.id(), entry);
        long zeros = MemoryUtil.nmemCallocChecked(1, entry.size);
        glBindBuffer(GL_COPY_WRITE_BUFFER, entry.name);
        nglBufferData(GL_COPY_WRITE_BUFFER, entry.size, zeros, entry.usage);
        MemoryUtil.nmemFree(zeros);
    }

    /** Neither hint waits for earlier draws: one gets fresh storage, the other writes past the driver's tracking. */
    public void upload(int id, int offset, int length, GpuBuffer.Hint hint, long bytes) {
        Entry entry = entries.get(id);
        glBindBuffer(GL_COPY_WRITE_BUFFER, entry.name);
        if (hint == GpuBuffer.Hint.DISCARD) {
            nglBufferData(GL_COPY_WRITE_BUFFER, entry.size, MemoryUtil.NULL, entry.usage);
        }
        long mapped = hint != GpuBuffer.Hint.NO_OVERWRITE
                ? MemoryUtil.NULL
                : nglMapBufferRange(GL_COPY_WRITE_BUFFER, offset, length, GL_MAP_WRITE_BIT | GL_MAP_UNSYNCHRONIZED_BIT);
        if (mapped == MemoryUtil.NULL) {
            nglBufferSubData(GL_COPY_WRITE_BUFFER, offset, length, bytes);
        } else {
            MemoryUtil.memCopy(bytes, mapped, length);
            glUnmapBuffer(GL_COPY_WRITE_BUFFER);
        }
    }

    int name(int id) {
        return entries.get(id).name;
    }

    void destroy(int id) {
        glDeleteBuffers(entries.remove(id).name);
    }

    void close() {
        for (Entry entry : entries.removeAll()) {
            glDeleteBuffers(entry.name);
        }
    }
}
