package org.d3d4j.replay.trace;

import static org.junit.jupiter.api.Assertions.*;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.d3d4j.replay.testing.Capture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallSetTest {
    @TempDir
    Path folder;

    private static String chosen(String text) {
        Capture capture = Capture.withDevice();
        capture.clear(0); // 2
        capture.rectangle(0, 0, 1, 1, 0); // 3 and 4
        capture.device("SetRenderTarget", 0, null);
        capture.device("GetRenderTargetData", null, null);
        capture.present(); // 7
        CallSet set = CallSet.parse(text);
        StringJoiner numbers = new StringJoiner(" ");
        TraceReader trace = capture.reader();
        for (Call call = trace.next(); call != null; call = trace.next()) {
            if (set.contains(call)) {
                numbers.add(Long.toString(call.number()));
            }
        }
        return numbers.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4               | 4
            2-4,7           | 2 3 4 7
            5-              | 5 6 7
            *               | 0 1 2 3 4 5 6 7
            1-7/3           | 1 4 7
            */4             | 0 4
            frame           | 6 7
            0-6/frame       | 6
            3-/draw         | 4
            render          | 2 4
            fbo             | 5 7
            */rendertarget  | 5 7
            0-7/7, 1,2 - 3  | 0 1 2 3 7
            0000000004      | 4
            """)
    void choosesCalls(String text, String expected) {
        assertEquals(expected, chosen(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", ",", "-4", "5-2", "1/0", "1/", "4x", "frames", "1-2-3", "1.5", "99999999999999999999", "@"})
    void refusesWhatIsWrong(String text) {
        assertTrue(assertThrows(TraceException.class, () -> CallSet.parse(text))
                .getMessage()
                .contains("bad CALLSET"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsWindowsSavesThem(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("my calls.txt"), "\ufeff1\r\n\r\n# note\r\n3-4, 6 \r\n", Charset.forName(encoding));
        assertEquals("0 1 3 4 6", chosen("0,@" + file));
    }

    @Test
    void namesTheLineOfAFileAndALoopOfFiles() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "1\noops\n");
        assertTrue(assertThrows(TraceException.class, () -> chosen("@" + file))
                .getMessage()
                .contains("line 2"));
        Files.writeString(file, "@" + file);
        assertTrue(assertThrows(TraceException.class, () -> chosen("@" + file))
                .getMessage()
                .contains("includes itself"));
    }
}
