package org.d3d4j.replay.trace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads signatures: an id that is followed, the first time only, by a definition. */
final class Signatures {
    /** What an entry costs in memory beside its text, so that empty ones count against the limit too. */
    private static final int ENTRY_BYTES = 64;

    private final TraceInput input;
    private final boolean singleValueEnums;
    private Function[] functions = new Function[1024];
    private final Signature[][] others = new Signature[Tag.STRUCT + 1][0];
    private Signature[] enums = {};
    private int functionCount;
    private long bytes;
    private boolean direct3D;

    Signatures(TraceInput input, int version) {
        this.input = input;
        singleValueEnums = version < 3;
    }

    /** The signatures so far, for another thread. Entries never change, and tables grow by copying. */
    static final class Tables {
        static final Tables EMPTY = new Tables(new Function[0], new Signature[0][]);

        final Function[] functions;
        private final Signature[][] others;

        private Tables(Function[] functions, Signature[][] others) {
            this.functions = functions;
            this.others = others;
        }

        Signature signature(int tag) {
            Signature[] table = others[tag & Tag.MASK];
            return table[tag >>> Tag.BITS];
        }
    }

    Tables tables() {
        return new Tables(functions, others.clone());
    }

    Function function(int id) {
        return functions[id];
    }

    /** Like the next two, it takes any number as an id. It returns -1 if no function has the id. */
    int parameterCount(int id) {
        Function function = id >= 0 && id < functions.length ? functions[id] : null;
        return function == null ? -1 : function.parameterCount;
    }

    /** The number of members or constants; -1 if no signature has the id. */
    int size(int kind, int id) {
        Signature signature = id >= 0 && id < others[kind].length ? others[kind][id] : null;
        return signature == null ? -1 : signature.size();
    }

    boolean hasEnum(int id) {
        return id >= 0 && id < enums.length && enums[id] != null;
    }

    Signature get(int kind, int id) {
        return others[kind][id];
    }

    /** Reads a function's signature and returns its id. */
    int readFunction() throws IOException {
        int id = input.readCount(Limits.SIGNATURE_ID, "a signature id");
        if (id >= functions.length || functions[id] == null) {
            defineFunction(id);
        }
        return id;
    }

    /** Reads the signature of an enumeration, bit mask, struct or stack frame and returns its id. */
    int read(int kind) throws IOException {
        int id = input.readCount(Limits.SIGNATURE_ID, "a signature id");
        Signature[] table = others[kind];
        if (id >= table.length || table[id] == null) {
            define(kind, id);
        }
        return id;
    }

    String readName() throws IOException {
        int length = input.readCount(Limits.NAME_BYTES, "the length of a name");
        bytes += length + ENTRY_BYTES;
        if (bytes > Limits.SIGNATURE_BYTES) {
            throw input.overLimit("the size of all signatures", bytes, Limits.SIGNATURE_BYTES);
        }
        byte[] text = new byte[length];
        for (int i = 0; i < length; i++) {
            text[i] = (byte) input.readByte();
        }
        return new String(text, StandardCharsets.UTF_8);
    }

    private void defineFunction(int id) throws IOException {
        String name = readName();
        Function function = new Function(functionCount++, name, readNames(Limits.ARGUMENTS));
        direct3D = direct3D || Apis.isDirect3D8Or9(name);
        String other = direct3D ? null : Apis.other(name);
        if (other != null) {
            throw input.refuse("this is " + other + " capture; d3d4j replays Direct3D 8 and 9");
        }
        if (id >= functions.length) {
            functions = Arrays.copyOf(functions, Math.max(id + 1, functions.length * 2));
        }
        functions[id] = function;
    }

    private void define(int kind, int id) throws IOException {
        Signature signature =
                switch (kind) {
                    case Tag.STRUCT -> new Signature(readName(), readNames(Limits.MEMBERS), List.of());
                    case Tag.FRAME -> new Signature(readFrame(), List.of(), List.of());
                    default -> readConstants(kind);
                };
        if (id >= others[kind].length) {
            others[kind] = Arrays.copyOf(others[kind], Math.max(id + 64, others[kind].length * 2));
        }
        others[kind][id] = signature;
        enums = others[Tag.ENUM];
    }

    private List<String> readNames(int limit) throws IOException {
        List<String> names = new ArrayList<>();
        for (int count = input.readCount(limit, "the number of names in a signature"); count > 0; count--) {
            names.add(readName());
        }
        return names;
    }

    private Signature readConstants(int kind) throws IOException {
        List<String> names = new ArrayList<>();
        List<Long> values = new ArrayList<>();
        boolean single = kind == Tag.ENUM && singleValueEnums;
        for (int count = single ? 1 : input.readCount(Limits.MEMBERS, "the number of constants"); count > 0; count--) {
            names.add(readName());
            values.add(kind == Tag.ENUM ? input.readSigned() : input.readUnsigned());
        }
        return new Signature("", names, values);
    }

    private String readFrame() throws IOException {
        String module = "?";
        String function = "";
        String file = "";
        String line = "";
        String offset = "";
        bytes += ENTRY_BYTES;
        for (int detail = input.readByte(); detail != 0; detail = input.readByte()) {
            switch (detail) {
                case 1 -> module = readName();
                case 2 -> function = ": " + readName();
                case 3 -> file = ": " + readName();
                case 4 -> line = ":" + input.readUnsigned();
                case 5 -> offset = "+0x" + Long.toHexString(input.readUnsigned());
                default -> throw input.corrupt("unknown stack frame detail " + detail);
            }
        }
        return module + function + offset + (file.isEmpty() ? "" : file + line);
    }
}
