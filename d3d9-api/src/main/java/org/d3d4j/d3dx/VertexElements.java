package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d8.D3D8;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;

/** The elements of one vertex stream, and how their types are stored. */
final class VertexElements {
    private static final int END_STREAM = 0xff;

    private VertexElements() {}

    static List<D3DVERTEXELEMENT9> ofFvf(int fvf) {
        List<D3DVERTEXELEMENT9> elements = new ArrayList<>();
        int position = fvf & D3DFVF_POSITION_MASK;
        if (position == D3DFVF_XYZRHW) {
            append(elements, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITIONT, 0);
        } else if (position == D3DFVF_XYZW) {
            append(elements, D3DDECLTYPE_FLOAT4, D3DDECLUSAGE_POSITION, 0);
        } else if (position != 0) {
            append(elements, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_POSITION, 0);
            appendBlending(elements, ((position & D3DFVF_XYZB5) - D3DFVF_XYZRHW) / 2, fvf);
        }
        if ((fvf & D3DFVF_NORMAL) != 0) {
            append(elements, D3DDECLTYPE_FLOAT3, D3DDECLUSAGE_NORMAL, 0);
        }
        if ((fvf & D3DFVF_PSIZE) != 0) {
            append(elements, D3DDECLTYPE_FLOAT1, D3DDECLUSAGE_PSIZE, 0);
        }
        for (int index = 0; index < 2; index++) {
            if ((fvf & D3DFVF_DIFFUSE << index) != 0) {
                append(elements, D3DDECLTYPE_D3DCOLOR, D3DDECLUSAGE_COLOR, index);
            }
        }
        int sets = Math.min(8, (fvf & D3DFVF_TEXCOUNT_MASK) >> D3DFVF_TEXCOUNT_SHIFT);
        for (int set = 0; set < sets; set++) {
            // The codes 0 to 3 mean 2, 3, 4 and 1 floats.
            append(elements, ((fvf >> (16 + 2 * set)) + 1) & 3, D3DDECLUSAGE_TEXCOORD, set);
        }
        return elements;
    }

    private static void appendBlending(List<D3DVERTEXELEMENT9> elements, int betas, int fvf) {
        boolean indexed = betas == 5 || (betas > 0 && (fvf & (D3DFVF_LASTBETA_UBYTE4 | D3DFVF_LASTBETA_D3DCOLOR)) != 0);
        int weights = indexed ? betas - 1 : betas;
        if (weights > 0) {
            append(elements, D3DDECLTYPE_FLOAT1 + weights - 1, D3DDECLUSAGE_BLENDWEIGHT, 0);
        }
        if (indexed) {
            int type = (fvf & D3DFVF_LASTBETA_UBYTE4) != 0
                    ? D3DDECLTYPE_UBYTE4
                    : (fvf & D3DFVF_LASTBETA_D3DCOLOR) != 0 ? D3DDECLTYPE_D3DCOLOR : D3DDECLTYPE_FLOAT1;
            append(elements, type, D3DDECLUSAGE_BLENDINDICES, 0);
        }
    }

    private static void append(List<D3DVERTEXELEMENT9> elements, int type, int usage, int index) {
        elements.add(new D3DVERTEXELEMENT9(0, stride(elements), type, D3DDECLMETHOD_DEFAULT, usage, index));
    }

    static List<D3DVERTEXELEMENT9> ofStream(D3DVERTEXELEMENT9[] declaration, int stream) {
        List<D3DVERTEXELEMENT9> elements = new ArrayList<>();
        for (int i = 0; i < declaration.length && declaration[i].Stream != END_STREAM; i++) {
            if (declaration[i].Stream == stream && declaration[i].Type != D3DDECLTYPE_UNUSED) {
                elements.add(new D3DVERTEXELEMENT9().set(declaration[i]));
            }
        }
        return elements;
    }

    /** Adds the elements of one stream of a Direct3D 8 declaration, and returns its stride, with any skipped tail. */
    static int addStream(int[] tokens, int stream, List<D3DVERTEXELEMENT9> elements) {
        boolean inStream = false;
        int offset = 0;
        for (int i = 0; i < tokens.length && tokens[i] != D3D8.D3DVSD_END(); i++) {
            int token = tokens[i];
            int kind = token >>> D3D8.D3DVSD_TOKENTYPESHIFT;
            int field = token >> D3D8.D3DVSD_DATATYPESHIFT & 0xf;
            if (kind == D3D8.D3DVSD_TOKEN_STREAM) {
                inStream = token == D3D8.D3DVSD_STREAM(stream);
            } else if (kind == D3D8.D3DVSD_TOKEN_CONSTMEM) {
                i += 4 * (token >> D3D8.D3DVSD_CONSTCOUNTSHIFT & 0xf);
            } else if (kind == D3D8.D3DVSD_TOKEN_STREAMDATA && inStream) {
                if (token == D3D8.D3DVSD_SKIP(field)) {
                    offset += 4 * field;
                } else {
                    elements.add(ofRegister(token & D3D8.D3DVSD_VERTEXREGMASK, field, offset));
                    offset += size(field);
                }
            }
        }
        return offset;
    }

    private static D3DVERTEXELEMENT9 ofRegister(int register, int type, int offset) {
        int usage;
        int index = 0;
        if (register < D3D8.D3DVSDE_DIFFUSE) {
            usage = register; // Position to point size have the same numbers in both versions.
        } else if (register < D3D8.D3DVSDE_TEXCOORD0) {
            usage = D3DDECLUSAGE_COLOR;
            index = register - D3D8.D3DVSDE_DIFFUSE;
        } else if (register < D3D8.D3DVSDE_POSITION2) {
            usage = D3DDECLUSAGE_TEXCOORD;
            index = register - D3D8.D3DVSDE_TEXCOORD0;
        } else {
            usage = register == D3D8.D3DVSDE_POSITION2 ? D3DDECLUSAGE_POSITION : D3DDECLUSAGE_NORMAL;
            index = 1;
        }
        return new D3DVERTEXELEMENT9(0, offset, type, D3DDECLMETHOD_DEFAULT, usage, index);
    }

    static int stride(List<D3DVERTEXELEMENT9> elements) {
        int stride = 0;
        for (D3DVERTEXELEMENT9 element : elements) {
            stride = Math.max(stride, element.Offset + size(element.Type));
        }
        return stride;
    }

    static int size(int type) {
        return switch (type) {
            case D3DDECLTYPE_FLOAT4 -> 16;
            case D3DDECLTYPE_FLOAT3 -> 12;
            case D3DDECLTYPE_FLOAT2,
                    D3DDECLTYPE_SHORT4,
                    D3DDECLTYPE_SHORT4N,
                    D3DDECLTYPE_USHORT4N,
                    D3DDECLTYPE_FLOAT16_4 -> 8;
            default -> {
                if (type < 0 || type >= D3DDECLTYPE_UNUSED) {
                    throw new IllegalArgumentException(type + " is not a vertex element type");
                }
                yield 4;
            }
        };
    }

    /** Stores the value that a shader will read, or the nearest one that the type has. */
    static void put(ByteBuffer bytes, int at, int type, float[] value) {
        switch (type) {
            case D3DDECLTYPE_FLOAT1, D3DDECLTYPE_FLOAT2, D3DDECLTYPE_FLOAT3, D3DDECLTYPE_FLOAT4 -> {
                for (int i = 0; i <= type - D3DDECLTYPE_FLOAT1; i++) {
                    bytes.putFloat(at + 4 * i, value[i]);
                }
            }
            case D3DDECLTYPE_D3DCOLOR -> bytes.putInt(at, D3DXCOLOR.pack(value[0], value[1], value[2], value[3]));
            case D3DDECLTYPE_UBYTE4, D3DDECLTYPE_UBYTE4N -> {
                for (int i = 0; i < 4; i++) {
                    bytes.put(at + i, (byte) round(value[i] * (type == D3DDECLTYPE_UBYTE4 ? 1 : 255), 0, 255));
                }
            }
            case D3DDECLTYPE_UDEC3, D3DDECLTYPE_DEC3N -> {
                int packed = 0;
                for (int i = 0; i < 3; i++) {
                    int field = type == D3DDECLTYPE_UDEC3 ? round(value[i], 0, 1023) : round(value[i] * 511, -511, 511);
                    packed |= (field & 1023) << (10 * i);
                }
                bytes.putInt(at, packed);
            }
            default -> {
                for (int i = 0; i < size(type) / 2; i++) {
                    bytes.putShort(at + 2 * i, (short) toShort(type, value[i]));
                }
            }
        }
    }

    private static int toShort(int type, float value) {
        return switch (type) {
            case D3DDECLTYPE_SHORT2, D3DDECLTYPE_SHORT4 -> round(value, -32768, 32767);
            case D3DDECLTYPE_SHORT2N, D3DDECLTYPE_SHORT4N -> round(value * 32767, -32767, 32767);
            case D3DDECLTYPE_USHORT2N, D3DDECLTYPE_USHORT4N -> round(value * 65535, 0, 65535);
            default -> toHalf(value);
        };
    }

    /** Counts steps of the exponent's size, so that rounding up carries into the exponent. Too large a value saturates. */
    private static int toHalf(float value) {
        float size = Math.min(Math.abs(value), 65504);
        int exponent = Math.max(Math.getExponent(size), -14);
        int steps = (int) Math.rint(Math.scalb(size, 10 - exponent));
        return Float.isNaN(value) ? 0x7e00 : (value < 0 ? 0x8000 : 0) | (((exponent + 14) << 10) + steps);
    }

    private static int round(float value, int min, int max) {
        return Math.max(min, Math.min(max, Math.round(value)));
    }
}
