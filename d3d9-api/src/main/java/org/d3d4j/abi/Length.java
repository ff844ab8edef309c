package org.d3d4j.abi;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** The number of elements in an array, as a product of sums over a call's arguments. */
public record Length(List<List<String>> factors) {
    /** Above any size that fits in memory, and low enough that a product of two cannot overflow. */
    private static final long LIMIT = 1L << 31;

    static Length parse(String text) {
        return new Length(Arrays.stream(text.replace("(", "").replace(")", "").split("\\*"))
                .filter(factor -> !factor.isEmpty())
                .map(factor -> List.of(factor.split("\\+")))
                .toList());
    }

    /** Whether the data, not the arguments, says where the array ends. */
    public boolean isOpen() {
        return factors.isEmpty();
    }

    /** Takes the arguments by name, and reads them as unsigned. */
    public long evaluate(ToIntFunction<String> arguments) {
        long product = 1;
        for (List<String> factor : factors) {
            long sum = 0;
            for (String term : factor) {
                sum += term(term, arguments);
            }
            product = Math.min(product * Math.min(sum, LIMIT), LIMIT);
        }
        return product;
    }

    private static long term(String term, ToIntFunction<String> arguments) {
        return switch (term) {
            case "vertices" -> vertices(arguments.applyAsInt("PrimitiveType"), term("PrimitiveCount", arguments));
            case "indexSize" -> arguments.applyAsInt("IndexDataFormat") == D3DFMT_INDEX16 ? 2 : 4;
            default ->
                Character.isDigit(term.charAt(0))
                        ? Long.parseLong(term)
                        : Integer.toUnsignedLong(arguments.applyAsInt(term));
        };
    }

    private static long vertices(int type, long primitives) {
        if (primitives == 0) {
            return 0;
        }
        return switch (type) {
            case D3DPT_POINTLIST -> primitives;
            case D3DPT_LINELIST -> 2 * primitives;
            case D3DPT_LINESTRIP -> primitives + 1;
            case D3DPT_TRIANGLELIST -> 3 * primitives;
            case D3DPT_TRIANGLESTRIP, D3DPT_TRIANGLEFAN -> primitives + 2;
            default -> 0;
        };
    }
}
