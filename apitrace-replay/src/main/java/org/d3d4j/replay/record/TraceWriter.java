package org.d3d4j.replay.record;

import static org.d3d4j.replay.trace.Wire.*;

import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.d3d4j.replay.record.Values.Address;
import org.d3d4j.replay.record.Values.Bitmask;
import org.d3d4j.replay.record.Values.Enumerated;
import org.d3d4j.replay.record.Values.Labels;
import org.d3d4j.replay.record.Values.Represented;
import org.d3d4j.replay.record.Values.Signature;
import org.d3d4j.replay.record.Values.Structure;
import org.jspecify.annotations.Nullable;

/** Writes calls in version 6 of apitrace's format. {@link Values} lists what an argument may be. For one thread at a time. */
public final class TraceWriter implements Closeable, Flushable {
    private static final int VERSION = 6;

    private static final int FLAG_FAKE = 1;

    private static final Signature MEMCPY = new Signature("memcpy", "dest", "src", "n");

    private final SnappyChunks out;
    private final Map<Signature, Integer> functions = new HashMap<>();
    private final Map<Signature, Integer> structs = new HashMap<>();
    private final Map<Labels, Integer> enums = new HashMap<>();
    private final Map<Labels, Integer> bitmasks = new HashMap<>();
    private long nextCall;

    /** Starts a Snappy-compressed file, replacing any that is there. */
    public TraceWriter(Path file) throws IOException {
        this(Files.newOutputStream(file), Map.of());
    }

    /** Starts a Snappy-compressed stream, with properties such as {@code process.name}. */
    public TraceWriter(OutputStream stream, Map<String, String> properties) throws IOException {
        out = new SnappyChunks(stream);
        unsigned(VERSION);
        unsigned(VERSION); // the semantic version
        for (Map.Entry<String, String> property : properties.entrySet()) {
            text(property.getKey());
            text(property.getValue());
        }
        text("");
    }

    /** Writes a whole call of thread 0, with every argument in its first event, and returns its number. */
    public long call(Signature function, @Nullable Object result, @Nullable Object... arguments) throws IOException {
        long call = enter(0, function, Arrays.asList(arguments));
        leave(call, List.of(), result);
        return call;
    }

    /** Writes the fake call that carries what a program wrote into locked memory. */
    public void memcpy(int thread, long destination, ByteBuffer bytes) throws IOException {
        long call = begin(thread, MEMCPY, List.of(new Address(destination), bytes, bytes.remaining()));
        out.write(FLAGS);
        unsigned(FLAG_FAKE);
        out.write(END);
        leave(call, List.of(), Values.ABSENT);
    }

    /** Writes the start of a call, with the arguments that go in, and returns its number. */
    public long enter(int thread, Signature function, List<? extends @Nullable Object> arguments) throws IOException {
        long call = begin(thread, function, arguments);
        out.write(END);
        return call;
    }

    /** Writes the end of a call, with the arguments that come out. */
    public void leave(long call, List<? extends @Nullable Object> arguments, @Nullable Object result)
            throws IOException {
        out.write(LEAVE);
        unsigned(call);
        arguments(arguments);
        if (result != Values.ABSENT) {
            out.write(RESULT);
            value(result);
        }
        out.write(END);
    }

    /** Hands everything so far to the operating system, as whole chunks. */
    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private long begin(int thread, Signature function, List<? extends @Nullable Object> arguments) throws IOException {
        out.write(ENTER);
        unsigned(thread);
        signature(functions, function);
        arguments(arguments);
        return nextCall++;
    }

    private void arguments(List<? extends @Nullable Object> arguments) throws IOException {
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            if (argument != Values.ABSENT) {
                out.write(ARGUMENT);
                unsigned(i);
                value(argument);
            }
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null || (value instanceof Address address && address.value() == 0)) {
            out.write(NULL);
        } else if (value instanceof Integer || value instanceof Long) {
            signed(((Number) value).longValue());
        } else if (value instanceof Address address) {
            out.write(POINTER);
            unsigned(address.value());
        } else if (value instanceof Enumerated named) {
            out.write(ENUM);
            labels(named.labels(), true);
            signed(named.value());
        } else if (value instanceof Bitmask mask) {
            out.write(BITMASK);
            labels(mask.labels(), false);
            unsigned(mask.value());
        } else if (value instanceof Float number) {
            out.write(FLOAT);
            littleEndian(Float.floatToRawIntBits(number), Float.BYTES);
        } else if (value instanceof Double number) {
            out.write(DOUBLE);
            littleEndian(Double.doubleToRawLongBits(number), Double.BYTES);
        } else if (value instanceof Boolean flag) {
            out.write(flag ? TRUE : FALSE);
        } else if (value instanceof String string) {
            out.write(STRING);
            text(string);
        } else if (value instanceof byte[] bytes) {
            value(ByteBuffer.wrap(bytes));
        } else if (value instanceof ByteBuffer bytes) {
            out.write(BLOB);
            unsigned(bytes.remaining());
            out.write(bytes);
        } else if (value instanceof Structure struct) {
            out.write(STRUCT);
            signature(structs, struct.signature());
            values(struct.values());
        } else if (value instanceof Represented pair) {
            out.write(REPR);
            value(pair.forPeople());
            value(pair.forMachines());
        } else if (value instanceof List<?> elements) {
            out.write(ARRAY);
            unsigned(elements.size());
            values(elements);
        } else {
            throw new IllegalArgumentException("A trace cannot hold a " + value.getClass());
        }
    }

    private void values(List<?> values) throws IOException {
        for (Object value : values) {
            value(value);
        }
    }

    private void signature(Map<Signature, Integer> known, Signature signature) throws IOException {
        if (identify(known, signature)) {
            text(signature.name());
            unsigned(signature.members().size());
            for (String member : signature.members()) {
                text(member);
            }
        }
    }

    private void labels(Labels labels, boolean enumeration) throws IOException {
        if (identify(enumeration ? enums : bitmasks, labels)) {
            unsigned(labels.values.size());
            for (Map.Entry<String, Long> label : labels.values.entrySet()) {
                text(label.getKey());
                if (enumeration) {
                    signed(label.getValue());
                } else {
                    unsigned(label.getValue());
                }
            }
        }
    }

    /** Writes the key's number, and returns whether its definition has to follow. */
    private <T> boolean identify(Map<T, Integer> known, T key) throws IOException {
        int next = known.size();
        Integer id = known.putIfAbsent(key, next);
        unsigned(id == null ? next : id);
        return id == null;
    }

    private void text(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        unsigned(bytes.length);
        out.write(bytes);
    }

    private void signed(long value) throws IOException {
        out.write(value < 0 ? NEGATIVE : POSITIVE);
        unsigned(value < 0 ? -value : value);
    }

    private void unsigned(long value) throws IOException {
        long rest = value;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }

    private void littleEndian(long bits, int size) throws IOException {
        for (int i = 0; i < size; i++) {
            out.write((int) (bits >>> (8 * i)));
        }
    }
}
