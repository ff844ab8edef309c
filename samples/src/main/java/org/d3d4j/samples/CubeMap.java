package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;
import static org.d3d4j.d3dx.D3DX.*;

import org.d3d4j.D3DOptions;
import org.d3d4j.HWND;
import org.d3d4j.d3d9.IDirect3DCubeTexture9;
import org.d3d4j.d3dx.D3DXMATRIX;
import org.d3d4j.d3dx.D3DXVECTOR3;
import org.d3d4j.d3dx.ID3DXMesh;

/** A sky box, and metal that reflects it through generated texture coordinates. */
final class CubeMap extends Sample9 {
    private static final int EDGE = 256;

    private final D3DXMATRIX viewToWorld = new D3DXMATRIX();
    private final IDirect3DCubeTexture9 environment;
    private final ID3DXMesh skyBox;
    private final ID3DXMesh ring;
    private final ID3DXMesh ball;

    CubeMap(HWND window, D3DOptions options) {
        super(window, options, D3DMULTISAMPLE_4_SAMPLES);
        environment = own(device.CreateCubeTexture(EDGE, 0, 0, D3DFMT_X8R8G8B8, D3DPOOL_MANAGED));
        for (int i = 0; i < 6; i++) {
            int face = i;
            Art.paint(
                    environment.LockRect(face, 0, null, 0),
                    EDGE,
                    (u, v) -> scenery(direction(face, 2 * u - 1, 2 * v - 1)));
            environment.UnlockRect(face, 0);
        }
        D3DXFilterTexture(environment, 0, D3DX_DEFAULT);
        skyBox = own(D3DXCreateBox(device, 400, 400, 400));
        ring = own(D3DXCreateTorus(device, 0.3f, 1.35f, 40, 96));
        ball = own(D3DXCreateSphere(device, 0.85f, 64, 48));
    }

    private static D3DXVECTOR3 direction(int face, float s, float t) {
        return switch (face) {
            case D3DCUBEMAP_FACE_POSITIVE_X -> new D3DXVECTOR3(1, -t, -s);
            case D3DCUBEMAP_FACE_NEGATIVE_X -> new D3DXVECTOR3(-1, -t, s);
            case D3DCUBEMAP_FACE_POSITIVE_Y -> new D3DXVECTOR3(s, 1, t);
            case D3DCUBEMAP_FACE_NEGATIVE_Y -> new D3DXVECTOR3(s, -1, -t);
            case D3DCUBEMAP_FACE_POSITIVE_Z -> new D3DXVECTOR3(s, -t, 1);
            default -> new D3DXVECTOR3(-s, -t, -1);
        };
    }

    /** Clouds above and a chequered plain below, both fading into haze. */
    private static int scenery(D3DXVECTOR3 ray) {
        D3DXVec3Normalize(ray, ray);
        float rise = Math.abs(ray.y) + 0.001f;
        float x = ray.x / rise;
        float z = ray.z / rise;
        int color;
        if (ray.y > 0) {
            color = Art.mix(0xff2860c0, 0xffffffff, Art.step(0.5f, 0.8f, Art.noise(x / 8, z / 8, 8, 4)));
        } else {
            float blur = 0.03f / (rise * rise);
            color = Art.mix(0xff403038, 0xffe0a868, Art.step(-blur, blur, sin(3 * x) * sin(3 * z)));
        }
        return Art.mix(0xffdce4ec, color, Art.step(0, 0.4f, rise));
    }

    @Override
    protected void render(float seconds) {
        clear(0);
        setCamera(5 * sin(seconds / 4), 0.8f, -5 * cos(seconds / 4), 0);
        device.SetRenderState(D3DRS_LIGHTING, FALSE);

        // Generated coordinates are in camera space; the cube map is in world space.
        D3DXMatrixInverse(viewToWorld, null, view);
        viewToWorld._41 = viewToWorld._42 = viewToWorld._43 = 0;
        device.SetTransform(D3DTS_TEXTURE0, viewToWorld);
        device.SetTextureStageState(0, D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_COUNT3);
        setTexture(0, environment, D3DTADDRESS_CLAMP);
        setColorOp(0, D3DTOP_MODULATE, D3DTA_TEXTURE, D3DTA_TFACTOR);

        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEPOSITION);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, 0xffffffff);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_CW);
        skyBox.DrawSubset(0);

        device.SetTextureStageState(0, D3DTSS_TEXCOORDINDEX, D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR);
        device.SetRenderState(D3DRS_CULLMODE, D3DCULL_CCW);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, 0xffd0d8e0);
        ball.DrawSubset(0);
        device.SetRenderState(D3DRS_TEXTUREFACTOR, 0xffffc860);
        device.SetTransform(D3DTS_WORLD, D3DXMatrixRotationYawPitchRoll(world, seconds, 0.8f, 0));
        ring.DrawSubset(0);
    }
}
