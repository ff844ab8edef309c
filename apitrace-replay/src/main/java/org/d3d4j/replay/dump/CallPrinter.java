package org.d3d4j.replay.dump;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.d3d4j.GUID;
import org.d3d4j.replay.trace.Call;
import org.d3d4j.replay.trace.Function;
import org.d3d4j.replay.trace.Guids;
import org.d3d4j.replay.trace.Kind;
import org.d3d4j.replay.trace.Value;

/** Prints calls in the form of {@code apitrace dump}. The text is ASCII, with escapes for all else. */
public final class CallPrinter {
    private static final int FLOAT_DIGITS = 7;
    private static final int DOUBLE_DIGITS = 16;

    private final boolean callNumbers;
    private final boolean argumentNames;
    private final boolean threads;
    private final boolean multiline;
    private final StringBuilder text = new StringBuilder();

    public CallPrinter(boolean callNumbers, boolean argumentNames, boolean threads, boolean multiline) {
        this.callNumbers = callNumbers;
        this.argumentNames = argumentNames;
        this.threads = threads;
        this.multiline = multiline;
    }

    /** Whether apitrace hides the function unless asked, since programs call it by the thousand. */
    public static boolean isVerbose(Function function) {
        return switch (function.method()) {
            case "CheckDeviceFormat", "EnumAdapterModes", "GetAdapterModeCount", "GetDeviceCaps" -> true;
            default -> false;
        };
    }

    /** The properties of a trace, as comment lines. */
    public String print(Map<String, String> properties) {
        text.setLength(0);
        properties.forEach((key, value) -> {
            text.append("// ");
            name(key);
            text.append(" = ");
            string(StandardCharsets.UTF_8.encode(value), 1);
            text.append('\n');
        });
        return text.toString();
    }

    /** A call with its line break. */
    public String print(Call call) {
        text.setLength(0);
        if (callNumbers) {
            text.append(call.number()).append(' ');
        }
        if (threads) {
            text.append('@').append(Integer.toHexString(call.thread())).append(' ');
        }
        name(call.function().name());
        text.append('(');
        List<String> parameters = call.function().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            text.append(i == 0 ? "" : ", ");
            if (argumentNames) {
                name(parameters.get(i));
                text.append(" = ");
            }
            value(call.valueAt(i));
        }
        text.append(')');
        if (call.resultValue().kind() != Kind.MISSING) {
            text.append(" = ");
            value(call.resultValue());
        }
        if (call.isFake() || call.isIncomplete()) {
            text.append(" //").append(call.isFake() ? " fake" : "").append(call.isIncomplete() ? " incomplete" : "");
        }
        text.append('\n');
        if (multiline && call.backtrace().kind() != Kind.MISSING) {
            text.append("Backtrace:\n");
            for (Value frame : call.backtrace().children()) {
                value(frame);
                text.append('\n');
            }
        }
        return text.append(multiline && call.function().endsFrame() ? "\n" : "").toString();
    }

    private void value(Value value) {
        switch (value.kind()) {
            case MISSING -> text.append('?');
            case NULL -> text.append("NULL");
            case BOOL -> text.append(value.integer() != 0);
            case SINT -> text.append(value.integer());
            case UINT -> text.append(Long.toUnsignedString(value.integer()));
            case FLOAT -> text.append(Decimals.general(value.real(), FLOAT_DIGITS));
            case DOUBLE -> text.append(Decimals.general(value.real(), DOUBLE_DIGITS));
            case POINTER -> text.append("0x").append(Long.toHexString(value.integer()));
            case BLOB -> text.append("blob(").append(value.bytes().remaining()).append(')');
            case STRING -> string(value.bytes(), 1);
            case WSTRING -> {
                text.append('L');
                string(value.bytes().order(ByteOrder.LITTLE_ENDIAN), 4);
            }
            case ENUM -> enumeration(value);
            case BITMASK -> bitmask(value);
            case FRAME -> name(value.text());
            case ARRAY -> array(value.children());
            case STRUCT -> struct(value);
            case REPR -> value(value.children().get(0));
        }
    }

    private void enumeration(Value value) {
        int index = value.constants().indexOf(value.integer());
        name(index < 0 ? Long.toString(value.integer()) : value.names().get(index));
    }

    private void bitmask(Value value) {
        long rest = value.integer();
        String separator = "";
        List<Long> flags = value.constants();
        for (int i = 0; i < flags.size() && (i == 0 || rest != 0); i++) {
            long flag = flags.get(i);
            if (flag == 0 ? rest == 0 : (rest & flag) == flag) {
                text.append(separator);
                name(value.names().get(i));
                separator = " | ";
                rest &= ~flag;
            }
        }
        if (rest != 0 || separator.isEmpty()) {
            text.append(separator).append("0x").append(Long.toHexString(rest));
        }
    }

    private void array(List<Value> elements) {
        text.append(elements.size() == 1 ? '&' : '{');
        for (int i = 0; i < elements.size(); i++) {
            text.append(i == 0 ? "" : ", ");
            value(elements.get(i));
        }
        text.append(elements.size() == 1 ? "" : "}");
    }

    private void struct(Value struct) {
        if (struct.text().equals("GUID") && struct.names().size() == 4) {
            GUID id = Guids.read(struct);
            Class<?> type = Guids.interfaceOf(id);
            text.append(type != null ? "IID_" + type.getSimpleName() : "uuid(" + new UUID(id.high(), id.low()) + ")");
            return;
        }
        text.append('{');
        members(struct, text.length());
        text.append('}');
    }

    /** The members of a nameless struct count as those of its parent. */
    private void members(Value struct, int start) {
        List<Value> members = struct.children();
        for (int i = 0; i < members.size(); i++) {
            String name = struct.names().get(i);
            if (name.isEmpty() && members.get(i).kind() == Kind.STRUCT) {
                members(members.get(i), start);
            } else {
                text.append(text.length() == start ? "" : ", ");
                name(name);
                text.append(" = ");
                value(members.get(i));
            }
        }
    }

    private void string(ByteBuffer letters, int width) {
        text.append('"');
        while (letters.hasRemaining()) {
            int letter = width == 1 ? letters.get() & 0xff : letters.getInt();
            switch (letter) {
                case 0 -> letters.position(letters.limit());
                case '\r' -> {}
                case '\n' -> text.append(multiline ? "\n" : "\\n");
                case '\t' -> text.append('\t');
                case '"', '\\' -> text.append('\\').append((char) letter);
                default -> letter(letter);
            }
        }
        text.append('"');
    }

    private void name(String name) {
        for (int i = 0; i < name.length(); i++) {
            letter(name.charAt(i));
        }
    }

    private void letter(int letter) {
        if (letter >= ' ' && letter <= '~') {
            text.append((char) letter);
        } else {
            String octal = Integer.toOctalString(letter);
            text.append('\\')
                    .append("0".repeat(Math.max(0, 3 - octal.length())))
                    .append(octal);
        }
    }
}
