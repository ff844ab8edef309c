package org.d3d4j.replay.record;

import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.jspecify.annotations.Nullable;

/** Exchanges objects for their recorded twins on the way out of a call, and back on the way in. */
final class Twins {
    private Twins() {}

    static @Nullable Object unwrap(@Nullable Object argument) {
        if (argument instanceof IUnknown[] objects) {
            IUnknown[] real = objects.clone();
            for (int i = 0; i < real.length; i++) {
                real[i] = Recorder.unwrap(real[i]);
            }
            return real;
        }
        return argument instanceof IUnknown object ? Recorder.unwrap(object) : argument;
    }

    static @Nullable Object wrap(RecordedObject source, @Nullable Object returned) {
        if (returned instanceof IDirect3DDevice9.StreamSource stream) {
            return new IDirect3DDevice9.StreamSource(
                    twin(source, stream.pStreamData()), stream.OffsetInBytes(), stream.Stride());
        }
        if (returned instanceof IDirect3DDevice8.StreamSource stream) {
            return new IDirect3DDevice8.StreamSource(twin(source, stream.pStreamData()), stream.Stride());
        }
        if (returned instanceof IDirect3DDevice8.Indices indices) {
            return new IDirect3DDevice8.Indices(twin(source, indices.pIndexData()), indices.BaseVertexIndex());
        }
        return returned instanceof IUnknown object ? twin(source, object) : returned;
    }

    @SuppressWarnings("unchecked") // The twin has every mirrored interface that the object has.
    private static <T extends IUnknown> @Nullable T twin(RecordedObject source, @Nullable T real) {
        return real == null
                ? null
                : (T) source.recording().wrap(source.entry(), real).proxy();
    }
}
