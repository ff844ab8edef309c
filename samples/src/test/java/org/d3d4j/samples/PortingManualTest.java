package org.d3d4j.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.*;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.d3d4j.gl.image.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java in docs/porting.md, and runs its program on the module path. */
class PortingManualTest {
    private static final Pattern BLOCK = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);

    /** The last cell of a table row, where that is a statement. */
    private static final Pattern CELL = Pattern.compile("\\| `([^`]*[;}])` \\|$", Pattern.MULTILINE);

    /** The variables that the manual's fragments take for granted. */
    private static final String SURROUNDINGS = """
            abstract class Fragments {
                IDirect3D9 d3d; IDirect3DDevice9 device; IDirect3DTexture9 texture; IDirect3DVertexBuffer9 vb;
                D3DPRESENT_PARAMETERS pp; D3DLOCKED_RECT r; D3DXMATRIX world, view; Window window;
                float[] data; int x, y, color; long glfwHandle;
            """;

    @Test
    void itsJavaCompilesAndItsProgramDrawsALitTexturedCube(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of("../docs/porting.md"));
        List<String> pieces = new ArrayList<>();
        for (Pattern pattern : List.of(BLOCK, CELL)) {
            pattern.matcher(manual).results().forEach(match -> pieces.add(match.group(1)));
        }
        String program = pieces.remove(0);
        assertTrue(pieces.size() > 30, pieces.size() + " fragments");
        StringBuilder fragments = new StringBuilder(program.substring(0, program.indexOf("public class")));
        fragments.append("import org.d3d4j.gl.HostContext;\n").append(SURROUNDINGS);
        for (int i = 0; i < pieces.size(); i++) {
            fragments
                    .append("void fragment")
                    .append(i)
                    .append("() {\n")
                    .append(pieces.get(i))
                    .append("\n}\n");
        }
        Path cube = Files.writeString(folder.resolve("Cube.java"), program);
        Path rest = Files.writeString(folder.resolve("Fragments.java"), fragments.append('}'));
        Path module = Files.writeString(folder.resolve("module-info.java"), "module demo { requires org.d3d4j.gl; }");
        String classes = folder.resolve("classes").toString();
        String modules = backendAndItsDependencies();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        errors,
                        errors,
                        "-proc:none",
                        "-p",
                        modules,
                        "-d",
                        classes,
                        module.toString(),
                        cube.toString(),
                        rest.toString());
        assertEquals(0, status, errors.toString(UTF_8));

        try (Desktop desktop = new Desktop(folder)) {
            desktop.launch("Cube", "-p", classes + File.pathSeparator + modules, "-m", "demo/demo.Cube");
            desktop.awaitScreen(
                    "both texture colours in light and in shade",
                    screen -> Pictures.difference(screen.get(5, 5), 0x182030) == 0
                            && has(screen, 0x2060ff)
                            && has(screen, 0xffc040)
                            && has(screen, 0x081840)
                            && has(screen, 0x403010));
        }
    }

    private static String backendAndItsDependencies() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(Pattern.compile(
                                "(d3d9-api|translator|gl-backend).target.classes$|(d3d9-api|translator|gl-backend)-[0-9.]+jar$|lwjgl|jspecify")
                        .asPredicate())
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static boolean has(Picture screen, int color) {
        return Arrays.stream(screen.pixels())
                        .filter(pixel -> Pictures.difference(pixel, color) < 8)
                        .count()
                > 500;
    }
}
