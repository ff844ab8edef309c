package org.d3d4j.replay.player;

import static org.d3d4j.d3d9.D3D9.D3DERR_NOTAVAILABLE;
import static org.d3d4j.d3d9.D3D9.D3DERR_OUTOFVIDEOMEMORY;
import static org.d3d4j.d3d9.D3D9.E_OUTOFMEMORY;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.d3d4j.D3DException;
import org.d3d4j.D3DOptions;
import org.d3d4j.IUnknown;
import org.d3d4j.d3d8.IDirect3DDevice8;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.bindings.Api;
import org.d3d4j.replay.bindings.CapturingMachine;
import org.d3d4j.replay.bindings.Checker;
import org.d3d4j.replay.bindings.CommonBindings;
import org.d3d4j.replay.bindings.Handler;
import org.d3d4j.replay.bindings.LockedMemory;
import org.d3d4j.replay.bindings.Notes;
import org.d3d4j.replay.bindings.ObjectMap;
import org.d3d4j.replay.bindings.Policy;
import org.d3d4j.replay.bindings.Session;
import org.d3d4j.replay.bindings.SkippedCall;
import org.d3d4j.replay.bindings.SurfaceImage;
import org.d3d4j.replay.bindings.Windows;
import org.d3d4j.replay.bindings.d3d8.Api8;
import org.d3d4j.replay.bindings.d3d9.Api9;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.CallSet;
import org.d3d4j.replay.trace.Function;
import org.d3d4j.replay.trace.TraceException;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.spi.Direct3DProvider;
import org.d3d4j.spi.Names;
import org.jspecify.annotations.Nullable;

/**
 * Replays one trace, on the caller's thread.
 *
 * <pre>{@code
 * try (TraceReader trace = TraceReader.open(path); Player player = new Player(provider, options)) {
 *     player.addListener(listener);
 *     player.play(trace);
 * }
 * }</pre>
 *
 * <p>The methods that read pixels change no state and no count. They throw {@link D3DException} if there are none.
 */
public final class Player implements AutoCloseable {
    private final Checker checker = new Checker();
    private final CapturingMachine capturingMachine = new CapturingMachine();
    private final Notes notes = new Notes();
    private final ObjectMap objects = new ObjectMap(checker, notes);
    private final Session session;
    private final CommonBindings common;
    private @Nullable Api api8;
    private @Nullable Api api9;
    private @Nullable Binding[] bindings = new Binding[256];
    private CallListener[] listeners = {};
    private @Nullable CallSet ignored;
    private boolean stopped;
    private long frames;
    private long lastWanted = -1;
    private long leftToPlay;

    /**
     * How the calls of one function are played.
     *
     * @param handler null if they are not made
     */
    private record Binding(@Nullable Handler handler, Policy policy, boolean supported) {}

    /** A player whose windows are never shown. */
    public Player(Direct3DProvider provider, D3DOptions options) {
        this(provider, options, Windows.OFFSCREEN);
    }

    public Player(Direct3DProvider provider, D3DOptions options, Windows windows) {
        session = new Session(provider, options, windows, checker, objects, new LockedMemory(), notes);
        common = new CommonBindings(session);
    }

    public void addListener(CallListener listener) {
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    /** Makes every call, getters and failed calls too, and reports each result that differs. Call it before playing. */
    public void check(Consumer<String> differences) {
        checker.enable(differences);
    }

    /** Leaves these calls out, as if the trace lacked them. */
    public void ignore(CallSet calls) {
        ignored = calls;
    }

    /** Stops once every call up to this number has been played; they can come out of order. */
    public void stopAfter(long number) {
        lastWanted = number;
        leftToPlay = number;
    }

    /** Plays to the end of the trace or until {@link #stop}; another {@code play} goes on from there. */
    public void play(TraceReader trace) {
        stopped = false;
        while (!stopped && playSome(trace)) {
            // Short runs let the JIT replace the loop as it compiles it.
        }
    }

    /** Plays one call, with the listeners. */
    public void play(Call call) {
        if (ignored != null && ignored.contains(call)) {
            return;
        }
        for (CallListener listener : listeners) {
            listener.before(call);
        }
        repeat(call);
        if (call.function().isPresent()) {
            frames++;
            session.windows().presented();
        }
        for (CallListener listener : listeners) {
            listener.after(call);
        }
    }

    /** Makes a call without the listeners, for a tool that tries a draw before it is played. */
    public void repeat(Call call) {
        Function function = call.function();
        Binding binding = function.index() < bindings.length ? bindings[function.index()] : null;
        make(binding == null ? bind(function) : binding, call);
    }

    /** Ends {@link #play(TraceReader)} after the current call. */
    public void stop() {
        stopped = true;
    }

    public boolean isStopped() {
        return stopped;
    }

    /** The number of {@code Present} calls so far. */
    public long frames() {
        return frames;
    }

    /** The {@code IDirect3DDevice9} or {@code IDirect3DDevice8} that was used last, with no new reference. */
    public @Nullable IUnknown device() {
        return objects.currentDevice();
    }

    /** The object at a recorded address, with no new reference. */
    public @Nullable IUnknown object(long address) {
        return objects.find(address);
    }

    /** A copy of render target 0 of the current device. */
    public Picture snapshot() {
        try (SurfaceImage image = target(device())) {
            return image.picture();
        }
    }

    /** A copy of {@link #image}. */
    public Picture snapshot(Call call) {
        try (SurfaceImage image = image(call)) {
            return image.picture();
        }
    }

    /**
     * The picture that belongs to a call: a swap chain's back buffer for its {@code Present}, else render target 0. Take it
     * before a {@code Present} and after any other call.
     */
    public SurfaceImage image(Call call) {
        Function function = call.function();
        IUnknown self = function.isOnDevice() || function.isPresent() ? objects.find(call.longAt(0)) : null;
        try {
            return self == null
                    ? target(device())
                    : api(function.owner().endsWith("8")).target(self);
        } catch (SkippedCall | IllegalStateException e) {
            throw noPicture(e);
        }
    }

    /** The surface that a {@code LockRect} call is about to lock. Take it before the call. */
    public SurfaceImage surfaceToLock(Call call) {
        try {
            return api(call.function().owner().endsWith("8")).surfaceToLock(call);
        } catch (SkippedCall | IllegalStateException e) {
            throw noPicture(e);
        }
    }

    /** One line for each kind of call that was not supported, was skipped, or failed although it had succeeded. */
    public List<String> problems() {
        return notes.lines();
    }

    /** Releases all objects, which waits until everything is drawn. */
    @Override
    public void close() {
        objects.releaseAll();
    }

    private boolean playSome(TraceReader trace) {
        for (int i = 0; i < 64 && !stopped; i++) {
            Call call = trace.next();
            if (call == null) {
                return false;
            }
            play(call);
            stopped |= call.number() <= lastWanted && leftToPlay-- == 0;
        }
        return true;
    }

    private void make(Binding binding, Call call) {
        Handler handler = binding.handler;
        if (handler == null || call.isIncomplete()) {
            if (!binding.supported) {
                notes.add(call, "not supported");
            }
            return;
        }
        boolean checking = checker.isEnabled();
        boolean action = binding.policy == Policy.ACTION;
        if (action
                && !checking
                && Checker.failedAtCapture(call)
                && !call.function().owner().isEmpty()) {
            return;
        }
        if (checking && binding.policy != Policy.COUNTING && capturingMachine.interrupted(call)) {
            return;
        }
        int result;
        try {
            result = handler.play(call);
        } catch (D3DException e) {
            result = e.hresult();
            if (!checking && (result == E_OUTOFMEMORY || result == D3DERR_OUTOFVIDEOMEMORY)) {
                throw new TraceException("call " + call.number() + ": " + e.reason(), e);
            }
        } catch (RuntimeException e) {
            skip(binding, call, e);
            return;
        }
        if (checking) {
            check(binding.policy, call, result);
        } else if (result < 0 && action) {
            notes.add(call, "succeeded at capture, and fails here with " + Names.hresult(result));
        }
    }

    private void check(Policy policy, Call call, int result) {
        if (policy == Policy.MACHINE) {
            capturingMachine.answered(call, result);
        } else if (policy == Policy.COUNTING || !capturingMachine.explains(call, result)) {
            checker.result(call, result);
        }
    }

    private void skip(Binding binding, Call call, RuntimeException cause) {
        if (cause instanceof TraceException) {
            throw cause;
        }
        boolean released = ObjectMap.isUseAfterRelease(cause);
        if (!released && !(cause instanceof SkippedCall)) {
            throw new IllegalStateException("call " + call.number() + " " + call.function() + ": " + cause, cause);
        }
        String reason = released ? "an object is used after its last Release" : String.valueOf(cause.getMessage());
        notes.add(call, "skipped, since " + reason);
        // A memcpy is the tracer's note of a write, and has no result.
        boolean compared =
                binding.policy != Policy.MACHINE && !call.function().name().equals("memcpy");
        if (compared && checker.isEnabled() && !Checker.failedAtCapture(call)) {
            checker.skipped(call, reason);
        }
    }

    private Binding bind(Function function) {
        Policy policy = Policy.of(function);
        boolean needed = checker.isEnabled() || policy == Policy.ACTION || policy == Policy.COUNTING;
        String owner = function.owner().isEmpty() ? function.name() : function.owner();
        boolean eight = owner.endsWith("8");
        boolean ours = owner.equals("memcpy") || owner.equals("IUnknown") || owner.contains("Direct3D");
        Binding binding;
        if (CommonBindings.hasNoEffect(function) || (ours && !needed)) {
            binding = new Binding(null, policy, true);
        } else {
            Handler handler = ours ? common.bind(function) : null;
            if (handler == null && ours) {
                handler = api(eight).bind(function);
            }
            binding = new Binding(handler, policy, handler != null);
        }
        if (function.index() >= bindings.length) {
            bindings = Arrays.copyOf(bindings, 2 * function.index());
        }
        bindings[function.index()] = binding;
        return binding;
    }

    private static RuntimeException noPicture(RuntimeException cause) {
        return cause instanceof SkippedCall || ObjectMap.isUseAfterRelease(cause)
                ? new D3DException(D3DERR_NOTAVAILABLE, String.valueOf(cause.getMessage()), cause)
                : cause;
    }

    private SurfaceImage target(@Nullable IUnknown device) {
        if (device == null) {
            throw new D3DException(D3DERR_NOTAVAILABLE, "there is no device");
        }
        return api(device instanceof IDirect3DDevice8).target(device);
    }

    private Api api(boolean eight) {
        if (eight) {
            if (api8 == null) {
                api8 = new Api8(session);
            }
            return api8;
        }
        if (api9 == null) {
            api9 = new Api9(session);
        }
        return api9;
    }
}
