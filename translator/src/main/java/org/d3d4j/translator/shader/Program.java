package org.d3d4j.translator.shader;

import java.util.List;

/**
 * A decoded shader.
 *
 * @param length how many tokens it takes, with the end token
 */
record Program(int version, Profile profile, List<Instruction> instructions, int length) {
    /** The version as assembly spells it. */
    String name() {
        return Profile.spell(version);
    }

    /** Whether a {@code dcl} gives this file's registers their meaning; for the others, the index does. */
    static boolean takesSemantics(RegisterFile file, Profile profile) {
        return file == RegisterFile.OUTPUT || (file == RegisterFile.INPUT && profile.isIn(Profile.VS | Profile.PS3));
    }

    /** Whether this is a vertex shader in the manner of Direct3D 8, which declares nothing. */
    boolean lacksDeclarations() {
        for (Instruction instruction : instructions) {
            if (instruction.opcode() == Opcode.DCL) {
                return false;
            }
        }
        return profile == Profile.VS_1_1;
    }
}
