package org.d3d4j.d3d9;

/** What 2D, cube and volume textures have in common. */
public interface IDirect3DBaseTexture9 extends IDirect3DResource9 {
    int SetLOD(int LODNew);

    int GetLOD();

    int GetLevelCount();

    int SetAutoGenFilterType(int FilterType);

    int GetAutoGenFilterType();

    void GenerateMipSubLevels();
}
