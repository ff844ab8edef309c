package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.List;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.binding.VertexFormat.Element;
import org.d3d4j.translator.glsl.Semantic;

/** Finds the FVF code of a declaration: it guesses the code from the elements, then checks by converting it back. */
final class FvfCodes {
    private FvfCodes() {}

    /** Returns 0 if no code has a position and describes exactly these elements. */
    static int of(VertexFormat format) {
        int fvf = position(format);
        if (fvf == 0) {
            return 0;
        }
        fvf |= format.find(Semantic.NORMAL) != null ? D3DFVF_NORMAL : 0;
        fvf |= format.find(Semantic.POINT_SIZE) != null ? D3DFVF_PSIZE : 0;
        fvf |= format.find(Semantic.DIFFUSE) != null ? D3DFVF_DIFFUSE : 0;
        fvf |= format.find(Semantic.SPECULAR) != null ? D3DFVF_SPECULAR : 0;
        for (int set = 0; set < 8; set++) {
            Element coordinates = format.find(Semantic.texcoord(set));
            if (coordinates != null) {
                fvf += D3DFVF_TEX1;
                fvf |= ((coordinates.type() - D3DDECLTYPE_FLOAT2) & 3) << (16 + 2 * set);
            }
        }
        return same(VertexFormat.ofFvf(fvf).elements(), format.elements()) ? fvf : 0;
    }

    private static int position(VertexFormat format) {
        Element position = format.find(Semantic.POSITION);
        if (position == null) {
            return format.find(Semantic.POSITION_T) != null ? D3DFVF_XYZRHW : 0;
        }
        Element weights = format.find(Semantic.BLEND_WEIGHT);
        Element indices = format.find(Semantic.BLEND_INDICES);
        int betas = (weights == null ? 0 : weights.size() / 4) + (indices == null ? 0 : 1);
        if (betas == 0) {
            return position.type() == D3DDECLTYPE_FLOAT4 ? D3DFVF_XYZW : D3DFVF_XYZ;
        }
        int fvf = D3DFVF_XYZB1 + 2 * (betas - 1);
        if (indices == null || indices.type() == D3DDECLTYPE_FLOAT1) {
            return fvf;
        }
        boolean color =
                indices.type() == D3DDECLTYPE_D3DCOLOR || (weights != null && weights.type() == D3DDECLTYPE_D3DCOLOR);
        return fvf | (color ? D3DFVF_LASTBETA_D3DCOLOR : D3DFVF_LASTBETA_UBYTE4);
    }

    /** Spelled out: a record's generated {@code equals} costs tens of milliseconds of start-up. */
    private static boolean same(List<Element> first, List<Element> second) {
        boolean same = first.size() == second.size();
        for (int i = 0; same && i < first.size(); i++) {
            Element a = first.get(i);
            Element b = second.get(i);
            same = a.stream() == b.stream()
                    && a.offset() == b.offset()
                    && a.type() == b.type()
                    && a.semantic().equals(b.semantic());
        }
        return same;
    }
}
