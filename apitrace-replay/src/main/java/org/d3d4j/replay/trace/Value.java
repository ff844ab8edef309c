package org.d3d4j.replay.trace;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A recorded value as a tree, for printing and checking. It is valid as long as its {@link Call}. */
public final class Value {
    private static final Kind[] KINDS = Kind.values();

    private final Batch batch;
    private final int node;

    Value(Batch batch, int node) {
        this.batch = batch;
        this.node = node;
    }

    public Kind kind() {
        return KINDS[batch.kind(node)];
    }

    /** An integer or address, or the bits of a float; of a container, its first one. */
    public long integer() {
        return batch.integer(node);
    }

    public double real() {
        return batch.real(node);
    }

    /** A read-only view of a blob or string. */
    public ByteBuffer bytes() {
        long range = Tag.hasBytes(batch.kind(node)) ? batch.bits[node] : 0;
        return ByteBuffer.wrap(batch.bytes, (int) (range >>> 32), (int) range)
                .slice()
                .asReadOnlyBuffer();
    }

    /** A string, a struct's name or a stack frame. */
    public String text() {
        return switch (kind()) {
            case STRUCT, FRAME -> signature().name();
            case WSTRING -> Charset.forName("UTF-32LE").decode(bytes()).toString();
            default -> StandardCharsets.UTF_8.decode(bytes()).toString();
        };
    }

    /** The elements of an array or the members of a struct; none for anything else. */
    public List<Value> children() {
        List<Value> children = new ArrayList<>();
        int end = batch.end(node);
        for (int child = node + 1; child < end; child = batch.end(child)) {
            children.add(new Value(batch, child));
        }
        return children;
    }

    /** The scalars, strings and blobs inside, in memory order. */
    public List<Value> leaves() {
        List<Value> leaves = new ArrayList<>();
        int end = batch.end(node);
        int at = node;
        while (at < end) {
            if (batch.kind(at) < Tag.ARRAY) {
                leaves.add(new Value(batch, at));
            }
            at = batch.kind(at) == Tag.REPR ? batch.end(at + 1) : at + 1;
        }
        return leaves;
    }

    /** The names of a struct's members, or of the constants of an enumeration or bit mask. */
    public List<String> names() {
        return signature().members();
    }

    /** The values of the constants that {@link #names} lists. */
    public List<Long> constants() {
        return signature().values();
    }

    Leaves cursor() {
        return new Leaves().start(batch, node);
    }

    private Signature signature() {
        return batch.tables.signature(batch.tags[node]);
    }
}
