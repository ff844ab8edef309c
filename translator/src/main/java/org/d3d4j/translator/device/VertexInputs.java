package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9.StreamSource;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.translator.resource.IndexBuffer;
import org.d3d4j.translator.resource.VertexBuffer;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.IntMap;
import org.d3d4j.translator.state.StateTarget;
import org.jspecify.annotations.Nullable;

/** Declarations, streams and indices. */
final class VertexInputs {
    private static final int INSTANCING = D3DSTREAMSOURCE_INDEXEDDATA | D3DSTREAMSOURCE_INSTANCEDATA;

    private final DeviceCore core;

    /** As on Windows, each code has one declaration, which lives as long as the device. */
    private final IntMap<Declaration> byFvf = new IntMap<>();

    VertexInputs(DeviceCore core) {
        this.core = core;
    }

    IDirect3DVertexDeclaration9 createDeclaration(D3DVERTEXELEMENT9[] elements) {
        synchronized (core.context) {
            core.checkAlive();
            return DeviceCore.shared(Declaration.of(core, elements));
        }
    }

    int setDeclaration(@Nullable IDirect3DVertexDeclaration9 declaration) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!core.accepts(declaration)) {
                return core.foreign("SetVertexDeclaration");
            }
            target.declaration((Declaration) declaration);
            return D3D_OK;
        }
    }

    @Nullable
    IDirect3DVertexDeclaration9 getDeclaration() {
        synchronized (core.context) {
            return DeviceCore.sharedOrNull((Declaration) core.state().declaration);
        }
    }

    /** The code 0 leaves the declaration as it is. */
    int setFvf(int fvf) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (fvf != 0) {
                Declaration declaration = byFvf.get(fvf);
                if (declaration == null) {
                    declaration = Declaration.ofFvf(core.context, fvf);
                    declaration.retain();
                    byFvf.put(fvf, declaration);
                }
                target.declaration(declaration);
            }
            return D3D_OK;
        }
    }

    int getFvf() {
        synchronized (core.context) {
            return core.state().declaration instanceof Declaration declaration ? declaration.fvf() : 0;
        }
    }

    /** A null buffer leaves the offset and the stride as they are. */
    int setStream(int stream, @Nullable IDirect3DVertexBuffer9 buffer, int offset, int stride) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!isStream(stream)) {
                return core.invalid(noStream("SetStreamSource", stream));
            }
            if (!core.accepts(buffer)) {
                return core.foreign("SetStreamSource");
            }
            if (buffer == null) {
                DeviceState state = core.state();
                target.stream(stream, null, state.streamOffsets[stream], state.streamStrides[stream]);
            } else if (offset != 0 && (core.caps.DevCaps2 & D3DDEVCAPS2_STREAMOFFSET) == 0) {
                return core.invalid("SetStreamSource: an offset needs D3DDEVCAPS2_STREAMOFFSET");
            } else {
                target.stream(stream, (VertexBuffer) buffer, offset, stride);
            }
            return D3D_OK;
        }
    }

    StreamSource getStream(int stream) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!isStream(stream)) {
                throw core.invalidCall(noStream("GetStreamSource", stream));
            }
            VertexBuffer buffer = DeviceCore.sharedOrNull((VertexBuffer) state.streams[stream]);
            return new StreamSource(buffer, state.streamOffsets[stream], state.streamStrides[stream]);
        }
    }

    int setFrequency(int stream, int setting) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!isStream(stream)) {
                return core.invalid(noStream("SetStreamSourceFreq", stream));
            }
            if (setting == 0 || (setting & INSTANCING) == INSTANCING) {
                return core.invalid("SetStreamSourceFreq: the setting is 0, or has both D3DSTREAMSOURCE flags");
            }
            if (stream == 0 && (setting & D3DSTREAMSOURCE_INSTANCEDATA) != 0) {
                return core.invalid("SetStreamSourceFreq: stream 0 cannot hold instance data");
            }
            target.streamFrequency(stream, setting);
            return D3D_OK;
        }
    }

    int getFrequency(int stream) {
        synchronized (core.context) {
            DeviceState state = core.state();
            if (!isStream(stream)) {
                throw core.invalidCall(noStream("GetStreamSourceFreq", stream));
            }
            return state.streamFrequencies[stream];
        }
    }

    int setIndices(@Nullable IDirect3DIndexBuffer9 buffer, int baseVertex) {
        synchronized (core.context) {
            StateTarget target = core.target();
            if (!core.accepts(buffer)) {
                return core.foreign("SetIndices");
            }
            target.indices((IndexBuffer) buffer, baseVertex);
            return D3D_OK;
        }
    }

    @Nullable
    IDirect3DIndexBuffer9 getIndices() {
        synchronized (core.context) {
            return DeviceCore.sharedOrNull((IndexBuffer) core.state().indices);
        }
    }

    void destroy() {
        for (int i = 0; i < byFvf.size(); i++) {
            byFvf.valueAt(i).drop();
        }
        byFvf.clear();
    }

    private static boolean isStream(int stream) {
        return stream >= 0 && stream < DeviceState.STREAMS;
    }

    private static String noStream(String method, int stream) {
        return method + ": there is no stream " + stream;
    }
}
