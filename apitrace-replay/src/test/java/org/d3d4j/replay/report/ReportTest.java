package org.d3d4j.replay.report;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.d3d4j.gl.image.Images;
import org.d3d4j.gl.image.Picture;
import org.d3d4j.replay.explain.Scenes;
import org.d3d4j.replay.testing.Capture;
import org.d3d4j.replay.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE =
            "</h4><img src=x onerror='document.title=1'><script>document.title=2</script>&amp;\"";

    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aReaderClicksThroughToADrawAndMarkersStayText(@TempDir Path folder) throws IOException {
        Capture capture = Capture.withDevice();
        capture.clear(0xff000080);
        capture.function("D3DPERF_BeginEvent", 0, 0, HOSTILE);
        long first = capture.rectangle(0, 0, 4, 4, 0xffff0000);
        capture.function("D3DPERF_EndEvent", 0);
        capture.device("SetTextureStageState", 0, D3DTSS_COLOROP, D3DTOP_SELECTARG2);
        capture.device("SetTextureStageState", 0, D3DTSS_RESULTARG, D3DTA_TEMP);
        long second = capture.rectangle(4, 0, 8, 2, 0xff00ff00);
        capture.present();
        Path page = report(capture.save(folder.resolve("<b>&.trace")), folder);

        try (Browser browser = new Browser(folder.resolve("profile"))) {
            browser.open(page);
            String shown = "document.querySelector('main').innerText";
            assertTrue(browser.evaluate(shown).contains("It has 3 draws"));
            assertFalse(browser.evaluate(shown).contains("DrawPrimitiveUP"));

            browser.click("nav a[href$=call-" + first + "]");
            assertTrue(browser.evaluate(shown)
                    .contains("Call " + first + " DrawPrimitiveUP(TRIANGLESTRIP, PrimitiveCount 2)"));
            assertTrue(browser.evaluate(shown).contains(HOSTILE));

            browser.click(":target a[rel=next]");
            String text = browser.evaluate(shown);
            for (String words : new String[] {
                "Call " + second,
                "4x2 at 4,0",
                "SELECTARG2(CURRENT)",
                "stage 0 D3DTSS_COLOROP\tD3DTOP_MODULATE\tD3DTOP_SELECTARG2",
                "must not write D3DTA_TEMP"
            }) {
                assertTrue(text.contains(words), text);
            }
            assertFalse(text.contains("Call " + first) || text.contains("It has 3 draws"), text);
            assertEquals(
                    "2",
                    browser.evaluate(
                            "(box => Math.round(box.width / box.height))(document.querySelector(':target .target img').getBoundingClientRect())"),
                    "the picture is decoded and has its shape");
            assertEquals("<b>&.trace - d3d4j report", browser.evaluate("document.title"));
            assertEquals("0", browser.evaluate("document.querySelectorAll('script, [src], link').length"));
        }
    }

    @Test
    void eachStageAndTextureHasItsOwnPicture(@TempDir Path folder) throws IOException {
        for (Path trace : new Path[] {Scenes.lightMap(folder, device -> {}), Scenes.lightMap8(folder)}) {
            String html = Files.readString(report(trace.toString(), folder));
            assertEquals(Scenes.WALL, picture(html, "0: 1x1 A8R8G8B8 #\\d+").get(0, 0));
            assertEquals(0xff804020, picture(html, "Colour after stage 0").get(0, 0));
            assertEquals(Scenes.LIT, picture(html, "Colour after stage 1").get(0, 0));
            assertEquals(Scenes.LIT, picture(html, "Frame 0, at call \\d+").get(3, 3));
        }
    }

    @Test
    void aLongCaptureShowsSomeFramesAndSomeDraws(@TempDir Path folder) throws IOException {
        Capture capture = Capture.withDevice();
        long wanted = 0;
        for (int frame = 0; frame < 300; frame++) {
            for (int draw = 0; draw < (frame == 7 ? 500 : 1); draw++) {
                long call = capture.clear(frame << 9 | draw);
                wanted = draw == 400 ? call : wanted;
            }
            capture.present();
        }
        String html =
                Files.readString(report(capture.save(folder.resolve("long.trace")), folder, "--call", "" + wanted));
        assertEquals(CaptureReport.MAX_DRAWS, html.split("class=\"draw\"", -1).length - 1);
        assertEquals(CaptureReport.MAX_FRAMES, html.split("alt=\"Frame \\d+\"", -1).length - 1);
        assertTrue(html.contains("id=\"call-" + wanted + "\"") && html.contains("200 of its 500 draws"));
    }

    @Test
    void picturesThatDoNotCompressShrinkToTheirBudget() {
        Random random = new Random(9);
        PictureBudget budget = new PictureBudget(100_000, 10);
        int total = 0;
        for (int i = 0; i < 10; i++) {
            budget.next();
            total += budget.encode(new Picture(300, 200, random.ints(300 * 200).toArray()), true, 640, 1).length;
        }
        assertTrue(total > 50_000 && total <= 100_000, total + " bytes");
    }

    @Test
    void wrongRequestsAreRefusedAndLoseNothing(@TempDir Path folder) throws IOException {
        Capture capture = Capture.withDevice();
        Run.of("report", capture.save(folder.resolve("empty.trace"))).assertRefused("neither draws nor presents");
        capture.present();
        String trace = capture.save(folder.resolve("one.trace"));
        Run.of("report", trace, "--frame", "1").assertRefused("no frame 1");
        Run.of("report", trace, "-o", trace).assertRefused("overwrite the capture");
        assertEquals(capture.bytes().length, Files.size(Path.of(trace)));
    }

    private static Path report(String trace, Path folder, String... option) {
        Path page = folder.resolve("report.html");
        (option.length == 0
                        ? Run.of("report", trace, "-o", page.toString())
                        : Run.of("report", trace, "-o", page.toString(), option[0], option[1]))
                .output();
        return page;
    }

    private static Picture picture(String html, String description) throws IOException {
        Matcher image = Pattern.compile("<img class=\"(p\\d+)\" alt=\"" + description + "\"")
                .matcher(html);
        assertTrue(image.find(), description);
        int start = html.indexOf(',', html.indexOf("." + image.group(1) + "{")) + 1;
        return Images.decode(Base64.getDecoder().decode(html.substring(start, html.indexOf(')', start))));
    }
}
