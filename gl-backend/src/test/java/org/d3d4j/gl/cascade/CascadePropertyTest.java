package org.d3d4j.gl.cascade;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.d3d4j.gl.testing.Scene;

/** The evaluator and real GL agree on random cascades. */
class CascadePropertyTest {
    private static final int[] LINKING_OPS = {D3DTOP_PREMODULATE, D3DTOP_BUMPENVMAP, D3DTOP_BUMPENVMAPLUMINANCE};

    private final Scene scene = new Scene();

    @AfterProperty
    void close() {
        scene.close();
    }

    @Property(tries = 80, seed = "26")
    void onAnyStates(@ForAll("anyStates") Cascade cascade) {
        compare(cascade);
    }

    @Property(tries = 60, seed = "22")
    void onStagesThatActOnTheNext(@ForAll("linkedStages") Cascade cascade) {
        compare(cascade);
    }

    private void compare(Cascade cascade) {
        int expected = cascade.evaluate();
        Assume.that(!cascade.sampledAnEdge);
        Scene.assertColor(expected, cascade.render(scene), 1, cascade.toString());
    }

    @Provide
    Arbitrary<Cascade> anyStates() {
        return Arbitraries.randomValue(random -> cascade(random, 1 + random.nextInt(8)));
    }

    @Provide
    Arbitrary<Cascade> linkedStages() {
        return Arbitraries.randomValue(random -> {
            int last = 1 + random.nextInt(2);
            Cascade cascade = cascade(random, last + 1);
            for (int stage = 0; stage < last; stage++) {
                cascade.set(stage, D3DTSS_COLOROP, LINKING_OPS[random.nextInt(LINKING_OPS.length)]);
                if (random.nextBoolean()) {
                    cascade.set(stage, D3DTSS_ALPHAOP, D3DTOP_PREMODULATE);
                }
            }
            cascade.set(last, D3DTSS_COLORARG1, D3DTA_TEXTURE);
            cascade.set(last, D3DTSS_COLORARG2, D3DTA_CURRENT);
            return cascade;
        });
    }

    /** Now and then a texture is missing, or an op or argument is one past the last. */
    private static Cascade cascade(Random random, int stages) {
        Cascade cascade = new Cascade("DISABLE");
        cascade.diffuse = random.nextInt();
        cascade.specular = random.nextInt();
        cascade.factor = random.nextInt();
        cascade.specularEnable = random.nextInt(4) == 0;
        cascade.u = random.nextFloat();
        cascade.v = random.nextFloat();
        for (int stage = 0; stage < stages; stage++) {
            cascade.set(stage, D3DTSS_COLOROP, random.nextInt(D3DTOP_SELECTARG1, D3DTOP_LERP + 2));
            cascade.set(stage, D3DTSS_ALPHAOP, random.nextInt(D3DTOP_DISABLE, D3DTOP_LERP + 2));
            for (int i = 1; i < 4; i++) {
                cascade.set(stage, Cascade.COLOR_STATES[i], argument(random));
                cascade.set(stage, Cascade.ALPHA_STATES[i], argument(random));
            }
            cascade.set(stage, D3DTSS_RESULTARG, random.nextInt(4) == 0 ? D3DTA_TEMP : D3DTA_CURRENT);
            cascade.set(stage, D3DTSS_CONSTANT, random.nextInt());
            for (int type : Cascade.BUMP_STATES) {
                cascade.set(stage, type, FtoDW(random.nextFloat(-0.5f, 1)));
            }
            cascade.textures[stage] =
                    random.ints(random.nextInt(12) == 0 ? 0 : 16).toArray();
        }
        return cascade;
    }

    private static int argument(Random random) {
        int source = random.nextInt(3) == 0 ? D3DTA_CURRENT : random.nextInt(D3DTA_CONSTANT + 1);
        return (random.nextInt(40) == 0 ? D3DTA_CONSTANT + 1 : source)
                | (random.nextInt(4) == 0 ? D3DTA_COMPLEMENT : 0)
                | (random.nextInt(6) == 0 ? D3DTA_ALPHAREPLICATE : 0);
    }
}
