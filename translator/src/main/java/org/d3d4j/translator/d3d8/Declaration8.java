package org.d3d4j.translator.d3d8;

import static org.d3d4j.d3d8.D3D8.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.d3d4j.D3DException;
import org.d3d4j.d3d9.D3D9;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.core.Diagnostics;
import org.d3d4j.translator.glsl.Semantic;
import org.jspecify.annotations.Nullable;

/** A {@code D3DVSD_} token stream, read. */
final class Declaration8 {
    private final int[] tokens;
    private final List<D3DVERTEXELEMENT9> elements;
    private final List<Constants> constants;

    private static final class Constants {
        final int register;
        final float[] values;

        Constants(int register, float[] values) {
            this.register = register;
            this.values = values;
        }
    }

    private Declaration8(int[] tokens, List<D3DVERTEXELEMENT9> elements, List<Constants> constants) {
        this.tokens = tokens;
        this.elements = elements;
        this.constants = constants;
    }

    /** A copy, up to and including the end token. */
    int[] tokens() {
        return tokens.clone();
    }

    D3DVERTEXELEMENT9[] elements() {
        return elements.toArray(new D3DVERTEXELEMENT9[0]);
    }

    /** Sets the registers that {@code D3DVSD_CONST} names, as each {@code SetVertexShader} does. */
    void loadConstants(IDirect3DDevice9 device) {
        for (int i = 0; i < constants.size(); i++) {
            Constants run = constants.get(i);
            device.SetVertexShaderConstantF(run.register, run.values, run.values.length / 4);
        }
    }

    /**
     * Reads a declaration, which may end before the array does.
     *
     * @param fixedFunction whether there is no shader function, so that the registers have their D3DVSDE_ meanings
     */
    static Declaration8 parse(int[] tokens, boolean fixedFunction, Diagnostics diagnostics) {
        List<D3DVERTEXELEMENT9> elements = new ArrayList<>();
        List<Constants> constants = new ArrayList<>();
        int stream = -1;
        int offset = 0;
        for (int at = 0; at < tokens.length; at++) {
            int token = tokens[at];
            switch (token >>> D3DVSD_TOKENTYPESHIFT) {
                case D3DVSD_TOKEN_NOP -> {}
                case D3DVSD_TOKEN_STREAM -> {
                    stream = (token & D3DVSD_STREAMTESSMASK) != 0 ? -1 : token & D3DVSD_STREAMNUMBERMASK;
                    offset = 0;
                }
                case D3DVSD_TOKEN_STREAMDATA -> {
                    if (stream < 0) {
                        throw invalid(diagnostics, at, "vertex data must follow a D3DVSD_STREAM");
                    }
                    if ((token & D3DVSD_DATALOADTYPEMASK) != 0) {
                        offset += 4 * ((token & D3DVSD_SKIPCOUNTMASK) >>> D3DVSD_SKIPCOUNTSHIFT);
                    } else {
                        int register = token & D3DVSD_VERTEXREGMASK;
                        int type = (token & D3DVSD_DATATYPEMASK) >>> D3DVSD_DATATYPESHIFT;
                        String fault = fault(register, type, fixedFunction);
                        if (fault != null) {
                            throw invalid(diagnostics, at, fault);
                        }
                        // The eight D3DVSDT_ types have the numbers of their D3DDECLTYPE_ twins.
                        Semantic semantic = Semantic.ofD3D8Register(register);
                        elements.add(new D3DVERTEXELEMENT9(
                                stream, offset, type, D3D9.D3DDECLMETHOD_DEFAULT, semantic.usage(), semantic.index()));
                        offset += new VertexFormat.Element(stream, offset, type, semantic).size();
                    }
                }
                case D3DVSD_TOKEN_TESSELLATOR ->
                    diagnostics.warn("CreateVertexShader: there is no tessellator, so its registers read as 0");
                case D3DVSD_TOKEN_CONSTMEM -> {
                    float[] values = new float[4 * ((token & D3DVSD_CONSTCOUNTMASK) >>> D3DVSD_CONSTCOUNTSHIFT)];
                    if (at + values.length >= tokens.length) {
                        throw invalid(diagnostics, at, "the declaration ends inside the data of a D3DVSD_CONST");
                    }
                    for (int i = 0; i < values.length; i++) {
                        values[i] = Float.intBitsToFloat(tokens[++at]);
                    }
                    constants.add(new Constants(token & D3DVSD_CONSTADDRESSMASK, values));
                }
                case D3DVSD_TOKEN_EXT -> at += (token & D3DVSD_EXTCOUNTMASK) >>> D3DVSD_EXTCOUNTSHIFT;
                case D3DVSD_TOKEN_END -> {
                    return new Declaration8(Arrays.copyOf(tokens, at + 1), elements, constants);
                }
                default -> throw invalid(diagnostics, at, "6 is not a type of token");
            }
        }
        throw invalid(diagnostics, tokens.length, "D3DVSD_END() is missing");
    }

    private static @Nullable String fault(int register, int type, boolean fixedFunction) {
        if (register > D3DVSDE_NORMAL2) {
            return "there is no input register " + register;
        }
        if (type > D3DVSDT_SHORT4) {
            return type + " is not a D3DVSDT_ type";
        }
        if (fixedFunction && register == D3DVSDE_NORMAL && type != D3DVSDT_FLOAT3) {
            return "without a shader function, the normal must be D3DVSDT_FLOAT3";
        }
        return null;
    }

    private static D3DException invalid(Diagnostics diagnostics, int at, String reason) {
        return diagnostics.error(D3DERR_INVALIDCALL, "CreateVertexShader: declaration token " + at + ": " + reason);
    }
}
