package org.d3d4j.d3d9;

import org.d3d4j.D3DCOLORVALUE;
import org.d3d4j.D3DVECTOR;
import org.d3d4j.Struct;

/** A point, spot or directional light. */
public final class D3DLIGHT9 extends Struct {
    public int Type;
    public final D3DCOLORVALUE Diffuse = new D3DCOLORVALUE();
    public final D3DCOLORVALUE Specular = new D3DCOLORVALUE();
    public final D3DCOLORVALUE Ambient = new D3DCOLORVALUE();
    public final D3DVECTOR Position = new D3DVECTOR();
    public final D3DVECTOR Direction = new D3DVECTOR();
    public float Range;
    public float Falloff;
    public float Attenuation0;
    public float Attenuation1;
    public float Attenuation2;
    public float Theta;
    public float Phi;

    /** Starts with every field at zero. */
    public D3DLIGHT9() {}

    /** Copies every field, as assignment does in C, and returns this struct. */
    public D3DLIGHT9 set(D3DLIGHT9 other) {
        Type = other.Type;
        Diffuse.set(other.Diffuse);
        Specular.set(other.Specular);
        Ambient.set(other.Ambient);
        Position.set(other.Position);
        Direction.set(other.Direction);
        Range = other.Range;
        Falloff = other.Falloff;
        Attenuation0 = other.Attenuation0;
        Attenuation1 = other.Attenuation1;
        Attenuation2 = other.Attenuation2;
        Theta = other.Theta;
        Phi = other.Phi;
        return this;
    }
}
