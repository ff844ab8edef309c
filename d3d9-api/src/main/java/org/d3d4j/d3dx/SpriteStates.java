package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;

import org.d3d4j.d3d9.D3DVIEWPORT9;
import org.d3d4j.d3d9.IDirect3DDevice9;

/** The state that sprites are drawn with. As on Windows, depth testing stays as the caller has it. */
final class SpriteStates {
    private static final int[][] RENDER = {
        {D3DRS_ALPHAFUNC, D3DCMP_GREATER},
        {D3DRS_ALPHAREF, 0},
        {D3DRS_BLENDOP, D3DBLENDOP_ADD},
        {D3DRS_SRCBLEND, D3DBLEND_SRCALPHA},
        {D3DRS_DESTBLEND, D3DBLEND_INVSRCALPHA},
        {D3DRS_SEPARATEALPHABLENDENABLE, FALSE},
        {D3DRS_CLIPPING, TRUE},
        {D3DRS_CLIPPLANEENABLE, 0},
        {D3DRS_COLORWRITEENABLE, 0xf},
        {D3DRS_CULLMODE, D3DCULL_NONE},
        {D3DRS_FILLMODE, D3DFILL_SOLID},
        {D3DRS_FOGENABLE, FALSE},
        {D3DRS_INDEXEDVERTEXBLENDENABLE, FALSE},
        {D3DRS_VERTEXBLEND, D3DVBF_DISABLE},
        {D3DRS_LIGHTING, FALSE},
        {D3DRS_SHADEMODE, D3DSHADE_GOURAUD},
        {D3DRS_SPECULARENABLE, FALSE},
        {D3DRS_SRGBWRITEENABLE, FALSE},
        {D3DRS_STENCILENABLE, FALSE},
        {D3DRS_WRAP0, 0}
    };
    private static final int[][] STAGE = {
        {D3DTSS_COLOROP, D3DTOP_MODULATE},
        {D3DTSS_COLORARG1, D3DTA_TEXTURE},
        {D3DTSS_COLORARG2, D3DTA_DIFFUSE},
        {D3DTSS_ALPHAOP, D3DTOP_MODULATE},
        {D3DTSS_ALPHAARG1, D3DTA_TEXTURE},
        {D3DTSS_ALPHAARG2, D3DTA_DIFFUSE},
        {D3DTSS_RESULTARG, D3DTA_CURRENT},
        {D3DTSS_TEXCOORDINDEX, 0},
        {D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_DISABLE}
    };
    private static final int[][] SAMPLER = {
        {D3DSAMP_ADDRESSU, D3DTADDRESS_CLAMP},
        {D3DSAMP_ADDRESSV, D3DTADDRESS_CLAMP},
        {D3DSAMP_MAGFILTER, D3DTEXF_LINEAR},
        {D3DSAMP_MINFILTER, D3DTEXF_LINEAR},
        {D3DSAMP_MIPFILTER, D3DTEXF_LINEAR},
        {D3DSAMP_MAXMIPLEVEL, 0},
        {D3DSAMP_MIPMAPLODBIAS, 0},
        {D3DSAMP_SRGBTEXTURE, FALSE}
    };

    private SpriteStates() {}

    static void apply(IDirect3DDevice9 device, boolean blend) {
        device.SetVertexShader(null);
        device.SetPixelShader(null);
        device.SetRenderState(D3DRS_ALPHABLENDENABLE, blend ? TRUE : FALSE);
        device.SetRenderState(D3DRS_ALPHATESTENABLE, blend ? TRUE : FALSE);
        for (int[] state : RENDER) {
            device.SetRenderState(state[0], state[1]);
        }
        for (int[] state : STAGE) {
            device.SetTextureStageState(0, state[0], state[1]);
        }
        device.SetTextureStageState(1, D3DTSS_COLOROP, D3DTOP_DISABLE);
        device.SetTextureStageState(1, D3DTSS_ALPHAOP, D3DTOP_DISABLE);
        for (int[] state : SAMPLER) {
            device.SetSamplerState(0, state[0], state[1]);
        }
    }

    /** Pixel centres are at whole numbers, so the projection is half a pixel off to line texels up with them. */
    static void useScreenSpace(IDirect3DDevice9 device, D3DXMATRIX scratch) {
        D3DVIEWPORT9 view = device.GetViewport();
        float left = view.X + 0.5f;
        float top = view.Y + 0.5f;
        device.SetTransform(D3DTS_WORLD, D3DXMatrices.D3DXMatrixIdentity(scratch));
        device.SetTransform(D3DTS_VIEW, scratch);
        D3DXCameras.D3DXMatrixOrthoOffCenterLH(scratch, left, left + view.Width, top + view.Height, top, 0, 1);
        device.SetTransform(D3DTS_PROJECTION, scratch);
    }
}
