package org.d3d4j.replay.testing;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ref;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.d3d4j.D3DOptions;
import org.d3d4j.abi.NativeApi;
import org.d3d4j.abi.NativeMethod;
import org.d3d4j.replay.player.Player;
import org.d3d4j.replay.record.TraceWriter;
import org.d3d4j.replay.record.Values;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.record.Values.Signature;
import org.d3d4j.replay.record.Values.Structure;
import org.d3d4j.replay.trace.TraceReader;
import org.d3d4j.translator.Translator;
import org.d3d4j.translator.backend.NullBackend;

/** Writes a trace call by call, with whatever results a test wants it to have recorded. */
public final class Capture {
    public static final Address DIRECT3D = new Address(0x1000);
    public static final Address DEVICE = new Address(0x7f00_0000_2000L);
    public static final Address WINDOW = new Address(0x30);

    private static final Map<String, Signature> SIGNATURES = new HashMap<>();

    private final OutputStream stream;
    private final TraceWriter writer;

    public Capture() {
        this(new ByteArrayOutputStream());
    }

    public Capture(OutputStream stream) {
        this.stream = stream;
        writer = unchecked(() -> new TraceWriter(stream, Map.of("process.name", "test.exe")));
    }

    private interface Step<T> {
        T run() throws IOException;
    }

    /** A capture whose calls 0 and 1 create a Direct3D 9 device of 8x4 pixels. */
    public static Capture withDevice() {
        return new Capture().start(parameters(8, 4, D3DFMT_A8R8G8B8, D3DMULTISAMPLE_NONE, true));
    }

    public static Object parameters(int width, int height, int format, int samples, boolean windowed) {
        return ref(struct(
                width,
                height,
                format,
                1,
                samples,
                0,
                D3DSWAPEFFECT_DISCARD,
                WINDOW,
                windowed,
                false,
                0,
                0,
                windowed ? 0 : 85,
                0));
    }

    public static Structure struct(Object... members) {
        List<String> names =
                IntStream.range(0, members.length).mapToObj(i -> "m" + i).toList();
        return new Structure(new Signature("struct", names), Arrays.asList(members));
    }

    public static Object guid(long high, long low) {
        List<Object> tail = new ArrayList<>();
        for (int shift = 56; shift >= 0; shift -= 8) {
            tail.add(low >>> shift & 0xff);
        }
        Signature signature = new Signature("GUID", "Data1", "Data2", "Data3", "Data4");
        return new Structure(signature, List.of(high >>> 32, high >>> 16 & 0xffff, high & 0xffff, tail));
    }

    /** A player on the backend that draws nothing. */
    public static Player player() {
        return new Player(Translator.provider(NullBackend.FACTORY), D3DOptions.fromSystemProperties());
    }

    public Capture start(Object parameters) {
        function("Direct3DCreate9", DIRECT3D, D3D_SDK_VERSION);
        call(
                "IDirect3D9::CreateDevice",
                D3D_OK,
                DIRECT3D,
                0,
                D3DDEVTYPE_HAL,
                WINDOW,
                D3DCREATE_HARDWARE_VERTEXPROCESSING,
                parameters,
                ref(DEVICE));
        return this;
    }

    /** A plain function. Like the other writers it returns the call's number. */
    public long function(String name, Object result, Object... arguments) {
        List<String> names =
                IntStream.range(0, arguments.length).mapToObj(i -> "a" + i).toList();
        return unchecked(() -> writer.call(new Signature(name, names), result, arguments));
    }

    /** A method such as {@code IDirect3DTexture9::LockRect}; the first argument is {@code this}. */
    public long call(String name, Object result, Object... arguments) {
        return unchecked(() -> writer.call(signature(name), result, arguments));
    }

    /** A method of the device that succeeded. */
    public long device(String method, Object... arguments) {
        return deviceReturning(D3D_OK, method, arguments);
    }

    public long deviceReturning(Object result, String method, Object... arguments) {
        List<Object> all = new ArrayList<>(List.of(DEVICE));
        all.addAll(Arrays.asList(arguments));
        return call("IDirect3DDevice9::" + method, result, all.toArray());
    }

    public long clear(int color) {
        return device("Clear", 0, null, D3DCLEAR_TARGET, color, 1f, 0);
    }

    public long present() {
        return device("Present", null, null, null, null);
    }

    /** Draws a rectangle of pixels in one colour. */
    public long rectangle(int left, int top, int right, int bottom, int color) {
        ByteBuffer vertices = ByteBuffer.allocate(80).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 4; corner++) {
            vertices.putFloat((corner % 2 == 0 ? left : right) - 0.5f).putFloat((corner < 2 ? top : bottom) - 0.5f);
            vertices.putFloat(0).putFloat(1).putInt(color);
        }
        device("SetFVF", D3DFVF_XYZRHW | D3DFVF_DIFFUSE);
        return device("DrawPrimitiveUP", D3DPT_TRIANGLESTRIP, 2, vertices.flip(), 20);
    }

    public void memcpy(long destination, byte[] bytes) {
        function("memcpy", Values.ABSENT, new Address(destination), bytes, bytes.length);
    }

    public TraceWriter writer() {
        return writer;
    }

    public byte[] bytes() {
        return unchecked(() -> {
            writer.flush();
            return ((ByteArrayOutputStream) stream).toByteArray();
        });
    }

    public TraceReader reader() {
        return TraceReader.of("test.trace", bytes());
    }

    /** Returns the file's name. */
    public String save(Path file) {
        return unchecked(() -> Files.write(file, bytes()).toString());
    }

    private static synchronized Signature signature(String name) {
        return SIGNATURES.computeIfAbsent(name, key -> {
            String[] parts = name.split("::", 2);
            NativeMethod method = NativeApi.of(parts[0].endsWith("8") ? 8 : 9)
                    .find(candidate -> candidate.name().equals(parts[0]))
                    .vtable()
                    .stream()
                    .filter(candidate -> candidate.name().equals(parts[1]))
                    .findFirst()
                    .orElseThrow();
            List<String> names = new ArrayList<>(List.of("this"));
            method.parameters().forEach(parameter -> names.add(parameter.name()));
            return new Signature(name, names);
        });
    }

    private static <T> T unchecked(Step<T> step) {
        try {
            return step.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
