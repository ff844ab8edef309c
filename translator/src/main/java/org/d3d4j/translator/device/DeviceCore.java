package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import org.d3d4j.D3DDEVICE_CREATION_PARAMETERS;
import org.d3d4j.D3DException;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.translator.caps.Hardware;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.core.Dialect;
import org.d3d4j.translator.resource.Resources;
import org.d3d4j.translator.resource.Transfers;
import org.d3d4j.translator.state.DeviceState;
import org.d3d4j.translator.state.LiveState;
import org.d3d4j.translator.state.SavedState;
import org.d3d4j.translator.state.StateTarget;
import org.jspecify.annotations.Nullable;

/** What the parts of a device share. Asking it for the state or the target fails once the device is released. */
final class DeviceCore {
    final DeviceContext context;
    final Hardware hardware;
    final D3DCAPS9 caps;

    /** The hardware with the runtime's own vertex caps, if the device may process vertices in software. */
    final Hardware vertexHardware;

    final D3DDEVICE_CREATION_PARAMETERS creation;
    final Resources resources;
    final Transfers transfers;

    /** Whether setters write the device's state, so that one that would change nothing need not take the lock. */
    boolean direct = true;

    boolean inScene;

    /** Set by a failed {@code Reset}, and cleared by one that succeeds. */
    boolean lost;

    /** The state blocks and additional swap chains that are alive. */
    int stateBlocks;

    int additionalSwapChains;

    private final LiveState live = new LiveState(new DeviceState());
    private @Nullable SavedState recording;
    private boolean released;

    DeviceCore(DeviceContext context, Hardware hardware, D3DDEVICE_CREATION_PARAMETERS creation) {
        this.context = context;
        this.hardware = hardware;
        this.caps = hardware.caps();
        this.creation = creation;
        this.vertexHardware = hasSoftwareVertices() ? hardware.withSoftwareVertices() : hardware;
        this.resources = new Resources(context, hardware);
        this.transfers = new Transfers(context);
    }

    LiveState live() {
        checkAlive();
        return live;
    }

    DeviceState state() {
        return live().state();
    }

    StateTarget target() {
        checkAlive();
        return recording != null ? recording : live;
    }

    @Nullable
    SavedState recording() {
        checkAlive();
        return recording;
    }

    void record(@Nullable SavedState block) {
        recording = block;
        direct = block == null;
    }

    /** Lets go of everything that the state and a recording hold. */
    void unbindAll() {
        if (recording != null) {
            recording.release();
            record(null);
        }
        live.unbindInputs();
        live.unbindTargets();
    }

    void markReleased() {
        released = true;
        direct = false;
    }

    void checkAlive() {
        if (released) {
            throw new IllegalStateException("The device is used after its last Release");
        }
    }

    boolean isExtended() {
        return context.dialect() == Dialect.D3D9EX;
    }

    private boolean hasSoftwareVertices() {
        return (creation.BehaviorFlags & D3DCREATE_HARDWARE_VERTEXPROCESSING) == 0;
    }

    int vertexConstants() {
        return hasSoftwareVertices() ? live.state().vertexConstants.floats.length / 4 : caps.MaxVertexShaderConst;
    }

    /** Whether an argument is null or was created by this device. Throws if it has been destroyed. */
    boolean accepts(@Nullable Object argument) {
        if (argument instanceof DeviceChild child) {
            child.checkAlive();
            return child.context().device() == context.device();
        }
        return argument == null;
    }

    int foreign(String method) {
        return invalid(method + ": the object was not created by this device");
    }

    int invalid(String reason) {
        return context.diagnostics().fail(D3DERR_INVALIDCALL, reason);
    }

    D3DException invalidCall(String reason) {
        return context.diagnostics().error(D3DERR_INVALIDCALL, reason);
    }

    void warn(String reason) {
        context.diagnostics().warn(reason);
    }

    /** Gives the program its reference to an object. */
    static <T extends IUnknown> T shared(T object) {
        object.AddRef();
        return object;
    }

    static <T extends IUnknown> @Nullable T sharedOrNull(@Nullable T object) {
        return object == null ? null : shared(object);
    }
}
