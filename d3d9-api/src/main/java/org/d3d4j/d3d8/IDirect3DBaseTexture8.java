package org.d3d4j.d3d8;

/** What 2D, cube and volume textures have in common. */
public interface IDirect3DBaseTexture8 extends IDirect3DResource8 {
    int SetLOD(int LODNew);

    int GetLOD();

    int GetLevelCount();
}
