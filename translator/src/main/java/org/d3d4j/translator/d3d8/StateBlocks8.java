package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.translator.core.Bindable;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.device.Device9;
import org.jspecify.annotations.Nullable;

/** State-block tokens. A token keeps its block alive without counting as a reference to the device. */
final class StateBlocks8 {
    private final Device9 core;
    private final DeviceContext context;
    private final HandleTable<IDirect3DStateBlock9> blocks = new HandleTable<>();

    StateBlocks8(Device9 core) {
        this.core = core;
        this.context = core.context();
    }

    /** Takes over the reference to a new block. */
    int add(IDirect3DStateBlock9 block) {
        synchronized (context) {
            ((Bindable) block).retain();
            block.Release();
            return blocks.add(block);
        }
    }

    /** Programs apply token 0 before they have recorded anything, and Windows lets them. */
    int apply(int token) {
        synchronized (context) {
            IDirect3DStateBlock9 block = find(token);
            return block != null ? block.Apply() : token == 0 ? D3D_OK : unknown("ApplyStateBlock", token);
        }
    }

    int capture(int token) {
        synchronized (context) {
            IDirect3DStateBlock9 block = find(token);
            return block != null ? block.Capture() : unknown("CaptureStateBlock", token);
        }
    }

    int delete(int token) {
        synchronized (context) {
            if (!(find(token) instanceof Bindable block)) {
                return unknown("DeleteStateBlock", token);
            }
            blocks.remove(token);
            block.drop();
            return D3D_OK;
        }
    }

    private @Nullable IDirect3DStateBlock9 find(int token) {
        core.checkAlive();
        return blocks.get(token);
    }

    private int unknown(String method, int token) {
        return context.diagnostics()
                .fail(
                        D3DERR_INVALIDCALL,
                        method + ": " + token + " is not the token of a state block, or that block was deleted");
    }
}
