package org.d3d4j.d3dx;

import static org.d3d4j.d3d9.D3D9Constants.D3DFVF_NORMAL;
import static org.d3d4j.d3d9.D3D9Constants.D3DFVF_XYZ;
import static org.d3d4j.d3dx.D3DXConstants.D3DXMESH_MANAGED;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.d3d4j.d3d9.IDirect3DDevice9;

/** The geometry of the built-in meshes. Faces are clockwise from outside. */
final class Shape {
    private static final int FVF = D3DFVF_XYZ | D3DFVF_NORMAL;

    private final VertexWriter vertices = VertexWriter.ofFVF(FVF);
    private final IntBuffer indices;

    private Shape(long vertexCount) {
        if (vertexCount > Mesh.MAX_SHORT_VERTICES) {
            throw Failures.invalid("the shape would have " + vertexCount + " vertices; the most is 65535");
        }
        indices = IntBuffer.allocate(6 * (int) vertexCount);
    }

    static Shape box(float width, float height, float depth) {
        require(width >= 0 && height >= 0 && depth >= 0, "D3DXCreateBox: no side may be negative");
        Shape box = new Shape(24);
        for (int face = 0; face < 6; face++) {
            int axis = face / 2;
            float[] normal = new float[3];
            normal[axis] = face % 2 == 0 ? -1 : 1;
            for (int corner = 0; corner < 4; corner++) {
                float[] at = normal.clone();
                at[(axis + 1) % 3] = (corner == 1 || corner == 2 ? 1 : -1) * normal[axis];
                at[(axis + 2) % 3] = corner >= 2 ? 1 : -1;
                box.vertices
                        .vertex(at[0] * width / 2, at[1] * height / 2, at[2] * depth / 2)
                        .normal(normal[0], normal[1], normal[2]);
            }
            box.quad(4 * face, 4 * face + 1, 4 * face + 2, 4 * face + 3);
        }
        return box;
    }

    static Shape sphere(float radius, int slices, int stacks) {
        require(
                radius >= 0 && slices >= 2 && stacks >= 2,
                "D3DXCreateSphere: it needs a radius of 0 or more, 2 slices and 2 stacks");
        Shape sphere = new Shape(2 + (long) slices * (stacks - 1));
        for (int stack = 0; stack <= stacks; stack++) {
            boolean pole = stack == 0 || stack == stacks;
            for (int slice = 0; slice < (pole ? 1 : slices); slice++) {
                sphere.addOnTube(0, radius, 2 * Math.PI * slice / slices, Math.PI * stack / stacks);
            }
        }
        int lastPole = sphere.vertices.count() - 1;
        for (int stack = 0; stack < stacks; stack++) {
            for (int slice = 0; slice < slices; slice++) {
                int here = 1 + stack * slices + slice;
                int next = 1 + stack * slices + (slice + 1) % slices;
                sphere.quad(
                        Math.max(0, here - slices),
                        Math.min(lastPole, here),
                        Math.min(lastPole, next),
                        Math.max(0, next - slices));
            }
        }
        return sphere;
    }

    static Shape torus(float tubeRadius, float ringRadius, int sides, int rings) {
        require(
                tubeRadius >= 0 && ringRadius >= 0 && sides >= 3 && rings >= 3,
                "D3DXCreateTorus: it needs radii of 0 or more, 3 sides and 3 rings");
        Shape torus = new Shape((long) sides * rings);
        for (int ring = 0; ring < rings; ring++) {
            int here = ring * sides;
            int next = (ring + 1) % rings * sides;
            for (int side = 0; side < sides; side++) {
                torus.addOnTube(ringRadius, tubeRadius, 2 * Math.PI * ring / rings, 2 * Math.PI * side / sides);
                torus.quad(here + side, here + (side + 1) % sides, next + (side + 1) % sides, next + side);
            }
        }
        return torus;
    }

    ID3DXMesh toMesh(IDirect3DDevice9 device) {
        Mesh mesh = new Mesh(device, indices.position() / 3, vertices.count(), D3DXMESH_MANAGED, FVF);
        mesh.LockVertexBuffer(0).put(vertices.bytes());
        mesh.UnlockVertexBuffer();
        ByteBuffer locked = mesh.LockIndexBuffer(0);
        for (int i = 0; i < indices.position(); i++) {
            mesh.putIndex(locked, i, indices.get(i));
        }
        mesh.UnlockIndexBuffer();
        return mesh;
    }

    /** A sphere is half of a tube around a ring of radius 0. */
    private void addOnTube(float ringRadius, float tubeRadius, double aroundZ, double fromZ) {
        float cos = (float) Math.cos(aroundZ);
        float sin = (float) Math.sin(aroundZ);
        float out = (float) Math.sin(fromZ);
        float up = (float) Math.cos(fromZ);
        float reach = ringRadius + tubeRadius * out;
        vertices.vertex(reach * cos, reach * sin, tubeRadius * up).normal(out * cos, out * sin, up);
    }

    /** At a pole two corners are one, and one triangle is left. */
    private void quad(int a, int b, int c, int d) {
        if (b != c) {
            indices.put(a).put(b).put(c);
        }
        if (a != d) {
            indices.put(a).put(c).put(d);
        }
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw Failures.invalid(reason);
        }
    }
}
