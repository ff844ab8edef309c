package org.d3d4j.d3d8;

import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.Struct;

/** The material that lighting uses. */
public final class D3DMATERIAL8 extends Struct {
    public final D3DCOLORVALUE Diffuse = new D3DCOLORVALUE();
    public final D3DCOLORVALUE Ambient = new D3DCOLORVALUE();
    public final D3DCOLORVALUE Specular = new D3DCOLORVALUE();
    public final D3DCOLORVALUE Emissive = new D3DCOLORVALUE();
    public float Power;

    /** Starts with every field at zero. */
    public D3DMATERIAL8() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DMATERIAL8 set(D3DMATERIAL8 other) {
        Diffuse.set(other.Diffuse);
        Ambient.set(other.Ambient);
        Specular.set(other.Specular);
        Emissive.set(other.Emissive);
        Power = other.Power;
        return this;
    }
}
