package org.d3d4j.replay.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through the DevTools protocol on a pipe. The variable CHROMIUM may name the program. */
final class Browser implements AutoCloseable {
    private final Process process;
    private final Path log;
    private String session = "";
    private int lastId;

    Browser(Path profile) throws IOException {
        // Chromium reads commands from descriptor 3 and answers on 4, which only a shell can hand it.
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >&2",
                "sh",
                System.getenv().getOrDefault("CHROMIUM", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-pipe",
                "--window-size=1400,1000",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        log = Files.createDirectories(profile).resolve("chromium.log");
        process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    }

    void open(Path page) throws IOException {
        String target = field("targetId", send("Target.createTarget", "{\"url\":\"" + page.toUri() + "\"}"));
        session =
                field("sessionId", send("Target.attachToTarget", "{\"targetId\":\"" + target + "\",\"flatten\":true}"));
        waitUntil("location.protocol == 'file:' && document.readyState == 'complete'");
    }

    /** The value of a script, which uses only single quotes, as text. */
    String evaluate(String script) throws IOException {
        return URLDecoder.decode(field("value", run("encodeURIComponent(" + script + ")")), UTF_8);
    }

    /** Clicks a link with the mouse, and waits for it to be followed. */
    void click(String selector) throws IOException {
        String link = "document.querySelector('" + selector + "')";
        String hash = evaluate(link + ".hash");
        String at = evaluate("(r => [r.x + r.width / 2, r.y + r.height / 2])(" + link + ".getBoundingClientRect())");
        for (String type : List.of("mousePressed", "mouseReleased")) {
            send(
                    "Input.dispatchMouseEvent",
                    "{\"type\":\"" + type + "\",\"button\":\"left\",\"clickCount\":1,\"x\":"
                            + at.replace(",", ",\"y\":") + "}");
        }
        waitUntil("location.hash == '" + hash + "'");
    }

    private void waitUntil(String condition) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!run("new Promise(done => setTimeout(() => done(" + condition + "), 20))")
                .contains("\"value\":true")) {
            assertTrue(System.nanoTime() - deadline < 0, condition);
        }
    }

    private String run(String script) throws IOException {
        return send("Runtime.evaluate", "{\"awaitPromise\":true,\"expression\":\"" + script + "\"}");
    }

    private String send(String method, String parameters) throws IOException {
        String start = "{\"id\":" + ++lastId + ",";
        String inSession = session.isEmpty() ? "" : "\"sessionId\":\"" + session + "\",";
        process.getOutputStream()
                .write((start + inSession + "\"method\":\"" + method + "\",\"params\":" + parameters + "}\0")
                        .getBytes(UTF_8));
        process.getOutputStream().flush();
        String message;
        do {
            message = receive();
        } while (!message.startsWith(start));
        assertFalse(message.contains("exceptionDetails"), message);
        return message;
    }

    private String receive() throws IOException {
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        for (int next = process.getInputStream().read();
                next != 0;
                next = process.getInputStream().read()) {
            if (next < 0) {
                throw new AssertionError("This test needs the package chromium, which said: " + Files.readString(log));
            }
            message.write(next);
        }
        return message.toString(UTF_8);
    }

    private static String field(String name, String message) {
        Matcher match = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(message);
        assertTrue(match.find(), message);
        return match.group(1);
    }

    @Override
    public void close() throws IOException {
        List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
        family.add(process.toHandle());
        process.getOutputStream().close();
        // Chromium quits when the pipe closes. Its profile can be deleted only once it has.
        process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
