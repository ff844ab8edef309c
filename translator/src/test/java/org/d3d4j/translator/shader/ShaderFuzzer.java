package org.d3d4j.translator.shader;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.d3d4j.d3dx.D3DXShader.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.d3d4j.D3DException;
import org.d3d4j.translator.core.Dialect;

/** What must hold for any bytecode and any text. Jazzer drives it, and so do the seeded properties. */
public final class ShaderFuzzer {
    private ShaderFuzzer() {}

    /** Jazzer calls this first. It leaves valid shaders in the corpus folder, which has the name of this class. */
    public static void fuzzerInitialize() throws IOException {
        Path corpus = Files.createDirectories(Path.of(ShaderFuzzer.class.getSimpleName()));
        for (Profile profile : Profile.values()) {
            String source = RandomShader.write(profile, 0);
            int[] tokens = D3DXAssembleShader(source);
            ByteBuffer bytes = ByteBuffer.allocate(4 * tokens.length).order(ByteOrder.LITTLE_ENDIAN);
            bytes.asIntBuffer().put(tokens);
            Files.writeString(corpus.resolve(profile + ".txt"), source);
            try (FileChannel file = FileChannel.open(corpus.resolve(profile + ".bin"), CREATE, WRITE)) {
                file.write(bytes);
            }
        }
    }

    /** Jazzer's entry point. Bytecode is told from text by the top byte of its version token. */
    public static void fuzzerTestOneInput(byte[] data) {
        if (data.length >= 4 && data[3] == -1) {
            int[] tokens = new int[data.length / 4];
            ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(tokens);
            checkTokens(tokens);
        } else {
            checkText(new String(data, StandardCharsets.ISO_8859_1));
        }
    }

    /** Either a refusal at an offset within the tokens, or a translation and a stable disassembly. Tells which. */
    static boolean checkTokens(int[] tokens) {
        try {
            ShaderCode.parse(tokens, tokens.length > 0 && tokens[0] >>> 16 == 0xffff, Dialect.D3D9)
                    .half();
        } catch (MalformedShaderException e) {
            assertTrue(e.offset() >= 0 && e.offset() <= tokens.length, e::getMessage);
            disassembleIfReadable(tokens);
            return false;
        }
        String text = D3DXDisassembleShader(tokens);
        assertEquals(text, D3DXDisassembleShader(D3DXAssembleShader(text)));
        return true;
    }

    /** Either an error with a line and column, or valid bytecode. */
    static void checkText(String source) {
        int[] tokens;
        try {
            tokens = Assembler.assemble(source, Map.of(), true);
        } catch (D3DException e) {
            assertTrue(e.reason().startsWith("line "), e::reason);
            return;
        }
        assertTrue(checkTokens(tokens), source);
    }

    private static void disassembleIfReadable(int[] tokens) {
        try {
            assertTrue(D3DXDisassembleShader(tokens).startsWith("s_", 1));
        } catch (D3DException e) {
            assertTrue(e.reason().startsWith("token "), e::reason);
        }
    }
}
