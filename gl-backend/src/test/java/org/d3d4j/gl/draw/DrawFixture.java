package org.d3d4j.gl.draw;

import static org.d3d4j.d3d9.D3D9.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DIndexBuffer9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.d3d4j.d3d9.IDirect3DVertexBuffer9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.gl.testing.Scene;
import org.junit.jupiter.api.AfterEach;

/** A black scene for each test, and short ways to fill it. Bound objects are released at once; the device keeps them. */
abstract class DrawFixture {
    static final int BLACK = 0xff000000;
    static final int WHITE = 0xffffffff;
    static final int RED = 0xffff0000;
    static final int GREEN = 0xff00ff00;
    static final int BLUE = 0xff0000ff;
    static final int SCREEN = D3DFVF_XYZRHW | D3DFVF_DIFFUSE;

    final Scene scene = new Scene();
    final IDirect3DDevice9 device = scene.device;

    DrawFixture() {
        scene.clear(BLACK);
    }

    @AfterEach
    void closeScene() {
        scene.close();
    }

    /** Packs floats, ints, shorts and bytes as a C struct would. */
    static ByteBuffer pack(Number... fields) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * fields.length).order(ByteOrder.LITTLE_ENDIAN);
        for (Number field : fields) {
            if (field instanceof Float value) {
                bytes.putFloat(value);
            } else if (field instanceof Short value) {
                bytes.putShort(value);
            } else if (field instanceof Byte value) {
                bytes.put(value);
            } else {
                bytes.putInt((Integer) field);
            }
        }
        return bytes.flip();
    }

    /** Pre-transformed vertices of one colour, from their x and y. */
    static ByteBuffer screenVertices(int color, float... xy) {
        ByteBuffer bytes = ByteBuffer.allocate(xy.length * 10).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < xy.length; i += 2) {
            bytes.put(pack(xy[i], xy[i + 1], 0.5f, 1f, color));
        }
        return bytes.flip();
    }

    /** A strip over the whole viewport whose vertices are a position and then the same fields. */
    static ByteBuffer cover(float z, Number... fields) {
        ByteBuffer tail = pack(fields);
        ByteBuffer bytes = ByteBuffer.allocate(4 * (12 + tail.limit())).order(ByteOrder.LITTLE_ENDIAN);
        for (int corner = 0; corner < 4; corner++) {
            bytes.put(pack((corner & 1) * 2f - 1, 1f - (corner & 2), z)).put(tail.duplicate());
        }
        return bytes.flip();
    }

    static D3DMATRIX scaledAndMoved(float scale, float x, float y, float z) {
        return new D3DMATRIX(scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale, 0, x, y, z, 1);
    }

    static D3DVERTEXELEMENT9 element(int stream, int offset, int type, int usage, int index) {
        return new D3DVERTEXELEMENT9(stream, offset, type, D3DDECLMETHOD_DEFAULT, usage, index);
    }

    void states(int... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            assertEquals(D3D_OK, device.SetRenderState(pairs[i], pairs[i + 1]));
        }
    }

    void strip(ByteBuffer fourVertices) {
        assertEquals(
                D3D_OK, device.DrawPrimitiveUP(D3DPT_TRIANGLESTRIP, 2, fourVertices, fourVertices.remaining() / 4));
    }

    void strip(int fvf, ByteBuffer fourVertices) {
        device.SetFVF(fvf);
        strip(fourVertices);
    }

    void rectangle(int color, float left, float top, float right, float bottom) {
        strip(SCREEN, screenVertices(color, left, top, right, top, left, bottom, right, bottom));
    }

    void declare(D3DVERTEXELEMENT9... elements) {
        try (IDirect3DVertexDeclaration9 declaration = device.CreateVertexDeclaration(elements)) {
            device.SetVertexDeclaration(declaration);
        }
    }

    void bindStream(int stream, int usage, ByteBuffer data, int stride) {
        try (IDirect3DVertexBuffer9 buffer = device.CreateVertexBuffer(data.remaining(), usage, 0, D3DPOOL_DEFAULT)) {
            buffer.Lock(0, 0, 0).put(data.duplicate());
            buffer.Unlock();
            assertEquals(D3D_OK, device.SetStreamSource(stream, buffer, 0, stride));
        }
    }

    void bindIndices(int format, int... indices) {
        int size = format == D3DFMT_INDEX16 ? 2 : 4;
        try (IDirect3DIndexBuffer9 buffer =
                device.CreateIndexBuffer(indices.length * size, 0, format, D3DPOOL_DEFAULT)) {
            ByteBuffer bytes = buffer.Lock(0, 0, 0);
            for (int index : indices) {
                bytes.put(size == 2 ? pack((short) index) : pack(index));
            }
            buffer.Unlock();
            device.SetIndices(buffer);
        }
    }

    /** Stage 0 shows the texture alone. */
    void bindTexture(int width, int... texels) {
        try (IDirect3DTexture9 texture = scene.texture(width, texels)) {
            device.SetTexture(0, texture);
        }
        device.SetTextureStageState(0, D3DTSS_COLOROP, D3DTOP_SELECTARG1);
    }

    /** The top left of the target as text: {@code #} for what is not black. */
    String picture(int width, int height) {
        int[][] pixels = scene.pixels();
        StringBuilder text = new StringBuilder();
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                text.append(pixels[y][x] == BLACK ? '.' : '#');
            }
            text.append(y + 1 < height ? " " : "");
        }
        return text.toString();
    }

    int count(int color) {
        int count = 0;
        for (int[] row : scene.pixels()) {
            for (int pixel : row) {
                count += pixel == color ? 1 : 0;
            }
        }
        return count;
    }
}
