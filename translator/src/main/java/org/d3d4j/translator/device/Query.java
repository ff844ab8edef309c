package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.nio.ByteBuffer;
import org.d3d4j.D3DException;
import org.d3d4j.d3d9.IDirect3DQuery9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.backend.GpuQuery;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Unavailable;
import org.jspecify.annotations.Nullable;

/** A query. {@code GetData} waits for the drawing rather than report that it is not done, so results are repeatable. */
final class Query extends DeviceChild implements IDirect3DQuery9 {
    private static final long TICKS_PER_SECOND = 1_000_000_000;

    /** What Windows returns for a query that was never issued. */
    private static final long NEVER_ISSUED = 0xddddddddddddddddL;

    private enum Phase {
        NEW,
        BUILDING,
        ISSUED,
        ANSWERED
    }

    private final int type;
    private final @Nullable GpuQuery query;
    private Phase phase = Phase.NEW;
    private long result;

    private Query(DeviceContext context, int type) {
        super(context);
        this.type = type;
        this.query = switch (type) {
            case D3DQUERYTYPE_EVENT -> context.backend().createQuery(GpuQuery.Kind.EVENT);
            case D3DQUERYTYPE_OCCLUSION -> context.backend().createQuery(GpuQuery.Kind.OCCLUSION);
            case D3DQUERYTYPE_TIMESTAMP -> context.backend().createQuery(GpuQuery.Kind.TIMESTAMP);
            default -> null;
        };
        this.result = type == D3DQUERYTYPE_TIMESTAMPFREQ ? TICKS_PER_SECOND : 0;
    }

    static IDirect3DQuery9 create(DeviceCore core, int type) {
        synchronized (core.context) {
            core.checkAlive();
            if (core.hardware.supportsQuery(type)) {
                return DeviceCore.shared(new Query(core.context, type));
            }
            // Creation is also how programs ask whether a type exists, so this is not logged.
            String reason =
                    Hardware.isImplementedQuery(type) ? "the profile lacks it" : Unavailable.DRIVER_QUERY.reason();
            throw new D3DException(
                    Unavailable.DRIVER_QUERY.hresult(),
                    "CreateQuery of " + Names.d3d9().name("D3DQUERYTYPE_", type) + ": " + reason);
        }
    }

    @Override
    public int GetType() {
        checkAlive();
        return type;
    }

    @Override
    public int GetDataSize() {
        checkAlive();
        return type == D3DQUERYTYPE_TIMESTAMP || type == D3DQUERYTYPE_TIMESTAMPFREQ ? 8 : 4;
    }

    @Override
    public int Issue(int dwIssueFlags) {
        synchronized (context) {
            checkAlive();
            boolean bracketed = type == D3DQUERYTYPE_OCCLUSION || type == D3DQUERYTYPE_TIMESTAMPDISJOINT;
            if ((dwIssueFlags & D3DISSUE_END) != 0) {
                phase = Phase.ISSUED;
                if (query != null) {
                    context.backend().end(query);
                }
            } else if ((dwIssueFlags & D3DISSUE_BEGIN) != 0 && bracketed) {
                phase = Phase.BUILDING;
                if (query != null) {
                    context.backend().begin(query);
                }
            }
            return D3D_OK;
        }
    }

    @Override
    public int GetData(@Nullable ByteBuffer pData, int dwSize, int dwGetDataFlags) {
        synchronized (context) {
            checkAlive();
            if (dwSize < 0 || (dwSize > 0 && (pData == null || pData.isReadOnly() || pData.remaining() < dwSize))) {
                return context.diagnostics()
                        .fail(D3DERR_INVALIDCALL, "GetData: the buffer has no room for " + dwSize + " bytes");
            }
            if (phase == Phase.BUILDING) {
                return S_FALSE;
            }
            if (phase == Phase.ISSUED) {
                result = query == null ? result : context.backend().result(query);
                phase = Phase.ANSWERED;
            }
            if (pData != null) {
                write(pData, dwSize);
            }
            return S_OK;
        }
    }

    @Override
    protected void destroy() {
        if (query != null) {
            context.backend().destroy(query);
        }
    }

    /** Any size works: a short buffer gets the low bytes, and a long one all 64 bits of an occlusion count. */
    private void write(ByteBuffer data, int size) {
        long value = phase == Phase.NEW ? NEVER_ISSUED >>> (64 - 8 * GetDataSize()) : result;
        int known = phase == Phase.NEW ? size : Math.min(size, type == D3DQUERYTYPE_OCCLUSION ? 8 : GetDataSize());
        for (int i = 0; i < known; i++) {
            data.put(data.position() + i, i < 8 ? (byte) (value >>> (8 * i)) : 0);
        }
    }
}
