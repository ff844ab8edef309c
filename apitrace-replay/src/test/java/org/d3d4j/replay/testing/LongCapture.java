package org.d3d4j.replay.testing;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.replay.record.Values.ref;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.d3d4j.replay.record.Values.Address;

/**
 * Writes a capture of any length, to measure time and memory: {@code LongCapture FILE FRAMES}. Every frame fills a new
 * texture with 1 MiB of noise, at a new address, and makes 50 draws with it.
 */
public final class LongCapture {
    private static final int SIDE = 512;

    private LongCapture() {}

    public static void main(String[] arguments) throws IOException {
        Capture capture = new Capture(Files.newOutputStream(Path.of(arguments[0])));
        capture.start(Capture.parameters(256, 256, D3DFMT_X8R8G8B8, D3DMULTISAMPLE_NONE, true));
        byte[] noise = new byte[SIDE * SIDE * 4];
        new Random(1).nextBytes(noise);
        for (long frame = 0; frame < Long.parseLong(arguments[1]); frame++) {
            Address texture = new Address(0x10_0000 + 64 * frame);
            Address bits = new Address(0x1_0000_0000L + frame * noise.length);
            capture.device("CreateTexture", SIDE, SIDE, 1, 0, D3DFMT_A8R8G8B8, D3DPOOL_MANAGED, ref(texture), null);
            capture.call("IDirect3DTexture9::LockRect", 0, texture, 0, ref(Capture.struct(SIDE * 4, bits)), null, 0);
            capture.memcpy(bits.value(), noise);
            capture.call("IDirect3DTexture9::UnlockRect", 0, texture, 0);
            capture.device("SetTexture", 0, texture);
            capture.call("IDirect3DTexture9::Release", 0, texture);
            capture.clear(0);
            for (int i = 0; i < 50; i++) {
                capture.rectangle(4 * i, 4 * i, 4 * i + 16, 4 * i + 16, -1);
            }
            capture.present();
        }
        capture.writer().close();
    }
}
