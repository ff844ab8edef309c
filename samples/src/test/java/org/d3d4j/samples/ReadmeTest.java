package org.d3d4j.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @Test
    void itsProgramDrawsAnOrangeTriangle(@TempDir Path folder) throws Exception {
        String readme = Files.readString(Path.of("../README.md"));
        int start = readme.indexOf("```java\n") + "```java\n".length();
        Files.writeString(folder.resolve("Hello.java"), readme.substring(start, readme.indexOf("```", start)));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), "Hello.java")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);

        Picture picture = Images.read(folder.resolve("hello.png"));
        assertEquals(0xffff7f00, picture.get(128, 128));
        assertEquals(0xff102030, picture.get(5, 5));
    }
}
