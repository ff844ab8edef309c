package org.d3d4j.translator.shader;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** The ways in which bytecode gets damaged. */
final class Mutations {
    private Mutations() {}

    static int[] damage(int[] original, Random random) {
        int[] tokens = original.clone();
        for (int left = 1 + random.nextInt(3); left > 0 && tokens.length > 0; left--) {
            int at = random.nextInt(tokens.length);
            switch (random.nextInt(12)) {
                case 0 -> tokens = Arrays.copyOf(tokens, at);
                case 1 -> tokens = splice(tokens, at, Math.min(at + 1 + random.nextInt(4), tokens.length));
                case 2 -> tokens = splice(tokens, at, Math.max(at - 1 - random.nextInt(4), 0));
                case 3 -> tokens[at] = random.nextInt();
                case 4, 5 -> tokens[at] = tokens[random.nextInt(tokens.length)];
                case 6, 7 -> tokens[at] = (tokens[at] & ~0xffff) | random.nextInt(100);
                default -> tokens[at] ^= 1 << random.nextInt(Integer.SIZE);
            }
        }
        return tokens;
    }

    /** Drops what lies between the two places, or repeats it if they are reversed. */
    private static int[] splice(int[] tokens, int end, int resume) {
        return IntStream.concat(Arrays.stream(tokens, 0, end), Arrays.stream(tokens, resume, tokens.length))
                .toArray();
    }
}
