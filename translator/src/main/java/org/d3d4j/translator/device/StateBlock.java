package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.state.SavedState;

/** A state block, and the device's methods that make one. */
final class StateBlock extends DeviceChild implements IDirect3DStateBlock9 {
    private final DeviceCore core;
    private final SavedState saved;

    private StateBlock(DeviceCore core, SavedState saved) {
        super(core.context);
        this.core = core;
        this.saved = saved;
        core.stateBlocks++;
    }

    static IDirect3DStateBlock9 create(DeviceCore core, int type) {
        synchronized (core.context) {
            if (core.recording() != null) {
                throw core.invalidCall(busy("CreateStateBlock"));
            }
            if (type < D3DSBT_ALL || type > D3DSBT_VERTEXSTATE) {
                throw core.invalidCall("CreateStateBlock: " + type + " is no D3DSTATEBLOCKTYPE");
            }
            SavedState saved = SavedState.of(type, core.live(), core.context.dialect(), core.vertexConstants());
            return DeviceCore.shared(new StateBlock(core, saved));
        }
    }

    static int begin(DeviceCore core) {
        synchronized (core.context) {
            if (core.recording() != null) {
                return core.invalid(busy("BeginStateBlock"));
            }
            core.record(new SavedState());
            return D3D_OK;
        }
    }

    static IDirect3DStateBlock9 end(DeviceCore core) {
        synchronized (core.context) {
            SavedState saved = core.recording();
            if (saved == null) {
                throw core.invalidCall("EndStateBlock: there was no BeginStateBlock");
            }
            core.record(null);
            return DeviceCore.shared(new StateBlock(core, saved));
        }
    }

    @Override
    public int Capture() {
        synchronized (context) {
            checkAlive();
            if (core.recording() != null) {
                return core.invalid(busy("Capture"));
            }
            saved.capture(core.live());
            return D3D_OK;
        }
    }

    @Override
    public int Apply() {
        synchronized (context) {
            checkAlive();
            if (core.recording() != null) {
                return core.invalid(busy("Apply"));
            }
            saved.apply(core.live(), context.dialect());
            return D3D_OK;
        }
    }

    @Override
    protected void destroy() {
        core.stateBlocks--;
        saved.release();
    }

    private static String busy(String method) {
        return method + ": a state block is being recorded; call EndStateBlock first";
    }
}
