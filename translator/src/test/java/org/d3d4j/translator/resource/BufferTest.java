package org.d3d4j.translator.resource;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.*;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.d3d4j.D3DOptions;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.junit.jupiter.api.Test;

class BufferTest extends ResourceFixture {
    @Test
    void scatteredSmallLocksOfAHugeBufferCostTheirOwnSize() {
        Buffer buffer = buffer(device, 32 << 20, 0);
        for (int i = 99; i >= 0; i--) {
            touch(buffer, i * 300_000, 64, 0);
        }
        buffer.prepareForDrawing();
        traffic.expect(
                IntStream.range(0, 100).mapToObj(i -> i * 300_000 + "+64 KEEP").toArray(String[]::new));
        buffer.prepareForDrawing();
        traffic.expect();
    }

    @Test
    void aReadOnlyLockCountsAsAWriteExceptOnAnUploadedManagedBuffer() {
        for (int pool : new int[] {D3DPOOL_DEFAULT, D3DPOOL_MANAGED}) {
            Buffer buffer = (Buffer) device.CreateVertexBuffer(64, 0, 0, pool);
            for (int size : new int[] {4, 8}) {
                touch(buffer, 0, size, D3DLOCK_READONLY);
                buffer.prepareForDrawing();
            }
        }
        traffic.expect("0+4 KEEP", "0+8 KEEP", "0+4 KEEP");
    }

    @Test
    void aDynamicBufferPassesOnItsPromises() {
        Buffer buffer = buffer(device, 4096, D3DUSAGE_DYNAMIC);
        touch(buffer, 3000, 8, D3DLOCK_NOOVERWRITE);
        touch(buffer, 0, 64, D3DLOCK_DISCARD);
        touch(buffer, 64, 64, D3DLOCK_NOOVERWRITE);
        touch(buffer, 1000, 8, D3DLOCK_NOOVERWRITE);
        buffer.prepareForDrawing();
        traffic.expect("0+128 DISCARD", "1000+8 NO_OVERWRITE");
        touch(buffer, 0, 8, 0);
        buffer.prepareForDrawing();
        traffic.expect("0+8 KEEP");
    }

    @Test
    void discardKeepsTheOtherBytesOfAStaticOrSoftwareBuffer() {
        IDirect3DDevice9 software =
                device(provider.create9(D3DOptions.fromSystemProperties()), D3DCREATE_SOFTWARE_VERTEXPROCESSING);
        for (Buffer buffer : new Buffer[] {buffer(device, 256, 0), buffer(software, 256, D3DUSAGE_DYNAMIC)}) {
            buffer.Lock(200, 4, 0).putInt(42);
            buffer.Unlock();
            touch(buffer, 0, 4, D3DLOCK_DISCARD);
            buffer.prepareForDrawing();
            traffic.expect("0+4 KEEP", "200+4 KEEP");
            assertEquals(42, buffer.bytes().getInt(200));
        }
    }

    @Test
    void aMappingLastsUntilTheLastUnlock() {
        Buffer buffer = buffer(device, 256, 0);
        buffer.Lock(0, 4, 0);
        touch(buffer, 100, 4, 0);
        for (int draw = 0; draw < 2; draw++) {
            assertNotEquals(buffer.version(), buffer.version());
            buffer.prepareForDrawing();
            traffic.expect("0+4 KEEP", "100+4 KEEP");
        }
        int during = buffer.version();
        buffer.Unlock();
        assertEquals(D3D_OK, buffer.Unlock());
        assertNotEquals(during, buffer.version());
        assertEquals(buffer.version(), buffer.version());
    }

    @Test
    void aLockIsAlignedAndCutAtTheEnd() {
        Buffer buffer = buffer(device, 100, 0);
        ByteBuffer whole = buffer.Lock(0, 0, 0);
        assertEquals(0, whole.alignmentOffset(0, 32));
        assertEquals(60, buffer.Lock(40, 0, 0).remaining());
        assertEquals(10, buffer.Lock(90, 50, 0).remaining());
        assertEquals(0, buffer.Lock(-1, 4, 0).remaining());
    }

    @Test
    void rangesCoverEveryByteThatWasAddedAndLittleElse() {
        Random random = new Random(1);
        ByteRanges ranges = new ByteRanges();
        BitSet added = new BitSet();
        for (int i = 0; i < 2000; i++) {
            int start = random.nextInt(1 << 20);
            int end = start + random.nextInt(200);
            ranges.add(start, end);
            added.set(start, end);
        }
        BitSet covered = new BitSet();
        int count = ranges.merge();
        for (int i = 0; i < count; i++) {
            assertTrue(covered.length() <= ranges.start(i), "sorted and apart");
            covered.set(ranges.start(i), ranges.end(i));
        }
        assertTrue(covered.cardinality() < added.cardinality() * 1.05);
        added.andNot(covered);
        assertEquals(0, added.cardinality());
    }

    private static Buffer buffer(IDirect3DDevice9 owner, int size, int usage) {
        return (Buffer) owner.CreateVertexBuffer(size, usage, 0, D3DPOOL_DEFAULT);
    }

    private static void touch(Buffer buffer, int offset, int size, int flags) {
        buffer.Lock(offset, size, flags);
        buffer.Unlock();
    }
}
