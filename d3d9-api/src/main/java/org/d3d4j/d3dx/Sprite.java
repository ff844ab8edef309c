package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.*;
import static org.d3d4j.d3dx.D3DX.*;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.d3d4j.D3DMATRIX;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.RECT;
import org.d3d4j.d3d9.D3DSURFACE_DESC;
import org.d3d4j.d3d9.IDirect3DDevice9;
import org.d3d4j.d3d9.IDirect3DStateBlock9;
import org.d3d4j.d3d9.IDirect3DTexture9;
import org.jspecify.annotations.Nullable;

final class Sprite extends DeviceHelper implements ID3DXSprite {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_DIFFUSE | D3DFVF_TEX1;
    private static final int SORTED =
            D3DXSPRITE_SORT_TEXTURE | D3DXSPRITE_SORT_DEPTH_FRONTTOBACK | D3DXSPRITE_SORT_DEPTH_BACKTOFRONT;
    private static final int MAX_TRIANGLES = 8192;
    private static final int[] CORNERS = {0, 1, 2, 2, 1, 3};
    private static final D3DVECTOR ORIGIN = new D3DVECTOR();
    private static final Comparator<Quad> ORDER =
            Comparator.<Quad>comparingDouble(quad -> quad.depthOrder).thenComparingInt(quad -> quad.textureOrder);

    private record Sheet(IDirect3DTexture9 texture, int width, int height) {}

    private static final class Quad {
        final D3DVECTOR[] corners = {new D3DVECTOR(), new D3DVECTOR(), new D3DVECTOR(), new D3DVECTOR()};
        final RECT source = new RECT();
        int sheet;
        int color;
        float depthOrder;
        int textureOrder;
    }

    private final VertexWriter vertices = VertexWriter.ofFVF(FVF);
    private final List<Sheet> sheets = new ArrayList<>();
    private final D3DXMATRIX transform = D3DXMatrixIdentity(new D3DXMATRIX());
    private final D3DXMATRIX worldView = D3DXMatrixIdentity(new D3DXMATRIX());
    private final D3DXMATRIX facing = D3DXMatrixIdentity(new D3DXMATRIX());
    private final D3DXMATRIX scratch = new D3DXMATRIX();
    private final D3DVECTOR anchor = new D3DVECTOR();
    private Quad[] queue = new Quad[0];
    private int queued;
    private int forward = 1;
    private int batchFlags;
    private boolean begun;
    private @Nullable IDirect3DStateBlock9 saved;

    Sprite(IDirect3DDevice9 device) {
        super(device);
        device.AddRef();
    }

    @Override
    void destroy() {
        dropDeviceObjects();
        device.Release();
    }

    @Override
    public D3DXMATRIX GetTransform() {
        return new D3DXMATRIX(transform);
    }

    @Override
    public int SetTransform(D3DMATRIX pTransform) {
        transform.set(pTransform);
        return D3D_OK;
    }

    @Override
    public int SetWorldViewLH(@Nullable D3DMATRIX pWorld, @Nullable D3DMATRIX pView) {
        return setWorldView(pWorld, pView, 1);
    }

    @Override
    public int SetWorldViewRH(@Nullable D3DMATRIX pWorld, @Nullable D3DMATRIX pView) {
        return setWorldView(pWorld, pView, -1);
    }

    private int setWorldView(@Nullable D3DMATRIX world, @Nullable D3DMATRIX view, int forwardZ) {
        D3DXMatrixIdentity(scratch);
        D3DXMatrixMultiply(worldView, world == null ? scratch : world, view == null ? scratch : view);
        D3DXMatrixInverse(facing, null, worldView);
        forward = forwardZ;
        return D3D_OK;
    }

    @Override
    public int Begin(int Flags) {
        checkAlive();
        if (begun) {
            return Failures.invalidCall("ID3DXSprite::Begin: the last Begin has had no End");
        }
        batchFlags = Flags;
        if (!has(D3DXSPRITE_DONOTSAVESTATE)) {
            if (saved == null) {
                saved = device.CreateStateBlock(D3DSBT_ALL);
            } else {
                saved.Capture();
            }
        }
        if (!has(D3DXSPRITE_DONOTMODIFY_RENDERSTATE)) {
            SpriteStates.apply(device, has(D3DXSPRITE_ALPHABLEND));
        }
        if (!has(D3DXSPRITE_OBJECTSPACE)) {
            SpriteStates.useScreenSpace(device, scratch);
        }
        begun = true;
        return D3D_OK;
    }

    @Override
    public int Draw(
            IDirect3DTexture9 pTexture,
            @Nullable RECT pSrcRect,
            @Nullable D3DVECTOR pCenter,
            @Nullable D3DVECTOR pPosition,
            int Color) {
        if (!begun) {
            return outsideBegin("Draw");
        }
        int index = sheetOf(pTexture);
        Sheet sheet = sheets.get(index);
        Quad quad = nextQuad();
        quad.sheet = index;
        quad.color = Color;
        quad.textureOrder = has(D3DXSPRITE_SORT_TEXTURE) ? index : 0;
        if (pSrcRect == null) {
            quad.source.set(0, 0, sheet.width, sheet.height);
        } else {
            quad.source.set(pSrcRect);
        }
        place(quad, pCenter == null ? ORIGIN : pCenter, pPosition == null ? ORIGIN : pPosition);
        return D3D_OK;
    }

    private void place(Quad quad, D3DVECTOR center, D3DVECTOR position) {
        D3DXVec3TransformCoord(anchor, position, transform);
        for (int i = 0; i < 4; i++) {
            D3DVECTOR corner = quad.corners[i].set(
                    (i & 1) == 0 ? 0 : quad.source.right - quad.source.left,
                    i < 2 ? 0 : quad.source.bottom - quad.source.top,
                    0);
            D3DXVec3Subtract(corner, corner, center);
            if (has(D3DXSPRITE_BILLBOARD)) {
                D3DXVec3TransformNormal(corner, D3DXVec3TransformNormal(corner, corner, transform), facing);
                D3DXVec3Add(corner, corner, anchor);
            } else {
                D3DXVec3TransformCoord(corner, D3DXVec3Add(corner, corner, position), transform);
            }
        }
        float depth = forward * D3DXVec3TransformCoord(anchor, anchor, worldView).z;
        quad.depthOrder =
                has(D3DXSPRITE_SORT_DEPTH_BACKTOFRONT) ? -depth : has(D3DXSPRITE_SORT_DEPTH_FRONTTOBACK) ? depth : 0;
    }

    private int sheetOf(IDirect3DTexture9 texture) {
        for (int i = sheets.size() - 1; i >= 0; i--) {
            if (sheets.get(i).texture.equals(texture)) {
                return i;
            }
        }
        D3DSURFACE_DESC desc = texture.GetLevelDesc(0);
        if (!has(D3DXSPRITE_DO_NOT_ADDREF_TEXTURE)) {
            texture.AddRef();
        }
        sheets.add(new Sheet(texture, desc.Width, desc.Height));
        return sheets.size() - 1;
    }

    private Quad nextQuad() {
        if (queued == queue.length) {
            queue = Arrays.copyOf(queue, 2 * queued + 16);
            for (int i = queued; i < queue.length; i++) {
                queue[i] = new Quad();
            }
        }
        return queue[queued++];
    }

    @Override
    public int Flush() {
        if (!begun) {
            return outsideBegin("Flush");
        }
        if (has(SORTED)) {
            Arrays.sort(queue, 0, queued, ORDER);
        }
        int result = D3D_OK;
        try {
            for (int i = 0; i < queued && result >= 0; i++) {
                Sheet sheet = sheets.get(queue[i].sheet);
                write(queue[i], sheet);
                int triangles = vertices.count() / 3;
                if (i + 1 == queued || queue[i + 1].sheet != queue[i].sheet || triangles == MAX_TRIANGLES) {
                    device.SetFVF(FVF);
                    device.SetTexture(0, sheet.texture);
                    result = device.DrawPrimitiveUP(D3DPT_TRIANGLELIST, triangles, vertices.bytes(), vertices.stride());
                    vertices.clear();
                }
            }
        } finally {
            dropQueue();
        }
        return result;
    }

    private void write(Quad quad, Sheet sheet) {
        for (int i : CORNERS) {
            D3DVECTOR corner = quad.corners[i];
            float u = (i & 1) == 0 ? quad.source.left : quad.source.right;
            float v = i < 2 ? quad.source.top : quad.source.bottom;
            vertices.vertex(corner.x, corner.y, corner.z).diffuse(quad.color).uv(u / sheet.width, v / sheet.height);
        }
    }

    @Override
    public int End() {
        if (!begun) {
            return outsideBegin("End");
        }
        try {
            return Flush();
        } finally {
            begun = false;
            if (saved != null && !has(D3DXSPRITE_DONOTSAVESTATE)) {
                saved.Apply();
            }
        }
    }

    @Override
    public int OnLostDevice() {
        checkAlive();
        dropDeviceObjects();
        return D3D_OK;
    }

    /** The state block is made again by the next {@link #Begin}. */
    @Override
    public int OnResetDevice() {
        checkAlive();
        return D3D_OK;
    }

    private void dropDeviceObjects() {
        dropQueue();
        begun = false;
        if (saved != null) {
            saved.Release();
            saved = null;
        }
    }

    private void dropQueue() {
        for (int i = 0; i < sheets.size() && !has(D3DXSPRITE_DO_NOT_ADDREF_TEXTURE); i++) {
            sheets.get(i).texture.Release();
        }
        sheets.clear();
        vertices.clear();
        queued = 0;
    }

    private int outsideBegin(String method) {
        checkAlive();
        return Failures.invalidCall("ID3DXSprite::" + method + ": call Begin first");
    }

    private boolean has(int flag) {
        return (batchFlags & flag) != 0;
    }
}
