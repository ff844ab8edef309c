package org.d3d4j.d3dx;

import org.d3d4j.D3DMATRIX;

/** Each thread's temporaries, so that the maths allocates nothing. A function uses none that its callees use. */
final class Scratch {
    private static final ThreadLocal<Scratch> CURRENT = ThreadLocal.withInitial(Scratch::new);

    final D3DXVECTOR4 vector = new D3DXVECTOR4();
    final D3DXVECTOR3 xAxis = new D3DXVECTOR3();
    final D3DXVECTOR3 yAxis = new D3DXVECTOR3();
    final D3DXVECTOR3 zAxis = new D3DXVECTOR3();
    final D3DXQUATERNION rotation = new D3DXQUATERNION();
    final D3DXPLANE plane = new D3DXPLANE();
    final D3DXMATRIX product = new D3DXMATRIX();
    final D3DXMATRIX factor = new D3DXMATRIX();
    final float[] inverse = new float[16];
    private final float[] elements = new float[16];

    private Scratch() {}

    static Scratch get() {
        return CURRENT.get();
    }

    float[] elements(D3DMATRIX matrix) {
        return matrix.get(elements, 0);
    }
}
