package org.d3d4j.samples;

import static org.d3d4j.d3d9.D3D9.*;

import java.util.Arrays;
import java.util.List;

/** One line of the playground: a call whose last argument steps through named choices. */
final class Setting {
    /** The state that stands for {@code SetTexture}; its values are places in the playground's list of textures. */
    static final int TEXTURE = 0;

    record Choice(String name, int value) {}

    static final List<Choice> OPERATIONS = Arrays.stream(Operation.values())
            .map(operation -> new Choice("D3DTOP_" + operation.name(), operation.value))
            .toList();

    static final List<Choice> ARGUMENTS = List.of(
            new Choice("D3DTA_TEXTURE", D3DTA_TEXTURE),
            new Choice("D3DTA_CURRENT", D3DTA_CURRENT),
            new Choice("D3DTA_DIFFUSE", D3DTA_DIFFUSE),
            new Choice("D3DTA_TFACTOR", D3DTA_TFACTOR),
            new Choice("D3DTA_TEMP", D3DTA_TEMP));

    static final List<Choice> RESULTS = List.of(ARGUMENTS.get(1), ARGUMENTS.get(4));

    final int stage;
    final int state;
    private final String stateName;
    private final List<Choice> choices;
    private int index;
    private int modifiers;

    Setting(int stage, int state, String stateName, List<Choice> choices, int value) {
        this.stage = stage;
        this.state = state;
        this.stateName = stateName;
        this.choices = choices;
        while (choices.get(index).value != value) {
            index++;
        }
    }

    int value() {
        return choices.get(index).value | modifiers;
    }

    void step(int by) {
        index = Math.floorMod(index + by, choices.size());
    }

    /** Only arguments have modifiers. */
    void toggle(int modifier) {
        if (choices.equals(ARGUMENTS)) {
            modifiers ^= modifier;
        }
    }

    /** What an operation computes; nothing for other settings. */
    String formula() {
        for (Operation operation : Operation.values()) {
            if (choices.equals(OPERATIONS) && operation.value == value()) {
                return operation.formula;
            }
        }
        return "";
    }

    String java() {
        String value = choices.get(index).name
                + ((modifiers & D3DTA_COMPLEMENT) != 0 ? " | D3DTA_COMPLEMENT" : "")
                + ((modifiers & D3DTA_ALPHAREPLICATE) != 0 ? " | D3DTA_ALPHAREPLICATE" : "");
        return state == TEXTURE
                ? "device.SetTexture(" + stage + ", " + value + ");"
                : "device.SetTextureStageState(" + stage + ", D3DTSS_" + stateName + ", " + value + ");";
    }
}
