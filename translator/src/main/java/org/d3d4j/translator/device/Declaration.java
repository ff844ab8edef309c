package org.d3d4j.translator.device;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.ArrayList;
import java.util.List;
import org.d3d4j.d3d9.D3DCAPS9;
import org.d3d4j.d3d9.D3DVERTEXELEMENT9;
import org.d3d4j.d3d9.IDirect3DVertexDeclaration9;
import org.d3d4j.spi.Names;
import org.d3d4j.translator.binding.BoundDeclaration;
import org.d3d4j.translator.binding.VertexFormat;
import org.d3d4j.translator.core.DeviceChild;
import org.d3d4j.translator.core.DeviceContext;
import org.d3d4j.translator.glsl.Semantic;
import org.jspecify.annotations.Nullable;

/** A vertex declaration that the program made, or that stands for an FVF code. */
public final class Declaration extends DeviceChild implements IDirect3DVertexDeclaration9, BoundDeclaration {
    private final List<D3DVERTEXELEMENT9> elements;
    private final VertexFormat format;
    private final int fvf;

    private Declaration(DeviceContext context, List<D3DVERTEXELEMENT9> elements, VertexFormat format, int fvf) {
        super(context);
        this.elements = elements;
        this.format = format;
        this.fvf = fvf;
    }

    static Declaration ofFvf(DeviceContext context, int fvf) {
        VertexFormat format = VertexFormat.ofFvf(fvf);
        List<D3DVERTEXELEMENT9> elements = new ArrayList<>();
        for (VertexFormat.Element element : format.elements()) {
            Semantic semantic = element.semantic();
            elements.add(new D3DVERTEXELEMENT9(
                    0, element.offset(), element.type(), D3DDECLMETHOD_DEFAULT, semantic.usage(), semantic.index()));
        }
        return new Declaration(context, elements, format, fvf);
    }

    static Declaration of(DeviceCore core, D3DVERTEXELEMENT9[] given) {
        List<D3DVERTEXELEMENT9> elements = new ArrayList<>();
        List<VertexFormat.Element> fetched = new ArrayList<>();
        for (int i = 0; i < given.length && given[i].Stream != 0xff; i++) {
            D3DVERTEXELEMENT9 element = new D3DVERTEXELEMENT9().set(given[i]);
            String problem =
                    i < MAXD3DDECLLENGTH ? problem(element, core.vertexHardware.caps()) : "is past MAXD3DDECLLENGTH";
            if (problem != null) {
                throw core.context.diagnostics().error(E_FAIL, "CreateVertexDeclaration: element " + i + " " + problem);
            }
            elements.add(element);
            if (element.Type != D3DDECLTYPE_UNUSED) {
                Semantic semantic = new Semantic(element.Usage, element.UsageIndex);
                fetched.add(new VertexFormat.Element(element.Stream, element.Offset, element.Type, semantic));
            }
        }
        VertexFormat format = new VertexFormat(fetched);
        return new Declaration(core.context, elements, format, FvfCodes.of(format));
    }

    @Override
    public D3DVERTEXELEMENT9[] GetDeclaration() {
        checkAlive();
        D3DVERTEXELEMENT9[] copy = new D3DVERTEXELEMENT9[elements.size() + 1];
        for (int i = 0; i < elements.size(); i++) {
            copy[i] = new D3DVERTEXELEMENT9().set(elements.get(i));
        }
        copy[elements.size()] = D3DDECL_END();
        return copy;
    }

    @Override
    public VertexFormat format() {
        return format;
    }

    /** The code that describes the same vertices, or 0. */
    public int fvf() {
        return fvf;
    }

    /** Why a device with other caps would refuse it. */
    @Nullable
    String problem(D3DCAPS9 caps) {
        for (int i = 0; i < elements.size(); i++) {
            String problem = problem(elements.get(i), caps);
            if (problem != null) {
                return "element " + i + " " + problem;
            }
        }
        return null;
    }

    /** The {@code D3DDTCAPS} bit that a {@code D3DDECLTYPE} needs; 0 if every card has it. */
    private static int capsBit(int type) {
        if (type == D3DDECLTYPE_UBYTE4) {
            return D3DDTCAPS_UBYTE4;
        }
        boolean optional = type >= D3DDECLTYPE_UBYTE4N && type <= D3DDECLTYPE_FLOAT16_4;
        return optional ? D3DDTCAPS_UBYTE4N << (type - D3DDECLTYPE_UBYTE4N) : 0;
    }

    @Override
    protected void destroy() {}

    private static @Nullable String problem(D3DVERTEXELEMENT9 element, D3DCAPS9 caps) {
        boolean generated = element.Method == D3DDECLMETHOD_UV || element.Method == D3DDECLMETHOD_LOOKUPPRESAMPLED;
        if (element.Type < 0 || element.Type > (generated ? D3DDECLTYPE_UNUSED : D3DDECLTYPE_FLOAT16_4)) {
            return "has the type " + Names.d3d9().name("D3DDECLTYPE_", element.Type) + ", which holds no data";
        }
        if ((element.Offset & ~0xfffc) != 0) {
            return "has the offset " + element.Offset + ", not a multiple of 4 below 65536";
        }
        if (element.Usage < 0 || element.Usage > MAXD3DDECLUSAGE || (element.UsageIndex & ~MAXD3DDECLUSAGEINDEX) != 0) {
            return "needs a D3DDECLUSAGE and a usage index below 16";
        }

        if (element.Stream < 0 || element.Stream >= caps.MaxStreams) {
            return "is in stream " + element.Stream + ", and MaxStreams is " + caps.MaxStreams;
        }
        if ((capsBit(element.Type) & ~caps.DeclTypes) != 0) {
            return "has the type " + Names.d3d9().name("D3DDECLTYPE_", element.Type) + ", which DeclTypes lacks";
        }
        return null;
    }
}
