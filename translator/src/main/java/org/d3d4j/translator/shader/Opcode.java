package org.d3d4j.translator.shader;

import static org.d3d4j.translator.shader.Profile.*;

import org.jspecify.annotations.Nullable;

/**
 * Every instruction: its code, name, operands and the profiles that have it. An instruction whose operands depend on
 * the profile has a row for each form. A name that ends in an underscore takes a {@link Comparison}.
 *
 * <p>Operands are one letter each. Destination tokens: {@code d} a register that is written, {@code t} a temporary or
 * texture register of a texture instruction, {@code D} a register that is declared. Source tokens: {@code s} a value,
 * {@code m} the first row of a matrix, {@code S} a sampler, {@code i} an integer constant, {@code b} a Boolean constant
 * or the predicate, {@code l} a label, {@code L} the loop counter. Plain tokens: {@code u} a usage, {@code #} a
 * literal.
 */
enum Opcode {
    NOP(0, "nop", "", ALL),
    MOV(1, "mov", "ds", ALL),
    ADD(2, "add", "dss", ALL),
    SUB(3, "sub", "dss", ALL),
    MAD(4, "mad", "dsss", ALL),
    MUL(5, "mul", "dss", ALL),
    RCP(6, "rcp", "ds", VS | PS2_UP),
    RSQ(7, "rsq", "ds", VS | PS2_UP),
    DP3(8, "dp3", "dss", ALL),
    DP4(9, "dp4", "dss", VS | PS12_UP),
    MIN(10, "min", "dss", VS | PS2_UP),
    MAX(11, "max", "dss", VS | PS2_UP),
    SLT(12, "slt", "dss", VS),
    SGE(13, "sge", "dss", VS),
    EXP(14, "exp", "ds", VS | PS2_UP),
    LOG(15, "log", "ds", VS | PS2_UP),
    LIT(16, "lit", "ds", VS),
    DST(17, "dst", "dss", VS),
    LRP(18, "lrp", "dsss", VS2_UP | PS),
    FRC(19, "frc", "ds", VS | PS2_UP),
    M4X4(20, "m4x4", "dsm", VS | PS2_UP),
    M4X3(21, "m4x3", "dsm", VS | PS2_UP),
    M3X4(22, "m3x4", "dsm", VS | PS2_UP),
    M3X3(23, "m3x3", "dsm", VS | PS2_UP),
    M3X2(24, "m3x2", "dsm", VS | PS2_UP),
    CALL(25, "call", "l", VS2_UP | PS2X_UP),
    CALLNZ(26, "callnz", "lb", VS2_UP | PS2X_UP),
    LOOP(27, "loop", "Li", VS2_UP | PS3),
    RET(28, "ret", "", VS2_UP | PS2X_UP),
    ENDLOOP(29, "endloop", "", VS2_UP | PS3),
    LABEL(30, "label", "l", VS2_UP | PS2X_UP),
    DCL(31, "dcl", "uD", VS | PS2_UP),
    POW(32, "pow", "dss", VS2_UP | PS2_UP),
    CRS(33, "crs", "dss", VS2_UP | PS2_UP),
    SGN(34, "sgn", "dsss", VS2_UP),
    ABS(35, "abs", "ds", VS2_UP | PS2_UP),
    NRM(36, "nrm", "ds", VS2_UP | PS2_UP),
    SINCOS_2(37, "sincos", "dsss", VS2 | PS2),
    SINCOS(37, "sincos", "ds", VS3 | PS3),
    REP(38, "rep", "i", VS2_UP | PS2X_UP),
    ENDREP(39, "endrep", "", VS2_UP | PS2X_UP),
    IF(40, "if", "b", VS2_UP | PS2X_UP),
    IFC(41, "if_", "ss", VS2X_UP | PS2X_UP),
    ELSE(42, "else", "", VS2_UP | PS2X_UP),
    ENDIF(43, "endif", "", VS2_UP | PS2X_UP),
    BREAK(44, "break", "", VS2X_UP | PS2X_UP),
    BREAKC(45, "break_", "ss", VS2X_UP | PS2X_UP),
    MOVA(46, "mova", "ds", VS2_UP),
    DEFB(47, "defb", "D#", VS2_UP | PS2X_UP),
    DEFI(48, "defi", "D####", VS2_UP | PS2X_UP),
    TEXCOORD(64, "texcoord", "t", PS11_13),
    TEXCRD(64, "texcrd", "ds", PS14),
    TEXKILL(65, "texkill", "t", PS),
    TEX(66, "tex", "t", PS11_13),
    TEXLD_1_4(66, "texld", "ds", PS14),
    TEXLD(66, "texld", "dsS", PS2_UP),
    TEXLDP(66 | 1 << Tokens.CONTROL_SHIFT, "texldp", "dsS", PS2_UP),
    TEXLDB(66 | 2 << Tokens.CONTROL_SHIFT, "texldb", "dsS", PS2_UP),
    TEXBEM(67, "texbem", "ts", PS11_13),
    TEXBEML(68, "texbeml", "ts", PS11_13),
    TEXREG2AR(69, "texreg2ar", "ts", PS11_13),
    TEXREG2GB(70, "texreg2gb", "ts", PS11_13),
    TEXM3X2PAD(71, "texm3x2pad", "ts", PS11_13),
    TEXM3X2TEX(72, "texm3x2tex", "ts", PS11_13),
    TEXM3X3PAD(73, "texm3x3pad", "ts", PS11_13),
    TEXM3X3TEX(74, "texm3x3tex", "ts", PS11_13),
    TEXM3X3SPEC(76, "texm3x3spec", "tss", PS11_13),
    TEXM3X3VSPEC(77, "texm3x3vspec", "ts", PS11_13),
    EXPP_1(78, "expp", "ds", VS1),
    EXPP(78, "expp", "ds", VS2_UP),
    LOGP(79, "logp", "ds", VS),
    CND(80, "cnd", "dsss", PS1),
    DEF(81, "def", "D####", ALL),
    TEXREG2RGB(82, "texreg2rgb", "ts", PS12_13),
    TEXDP3TEX(83, "texdp3tex", "ts", PS12_13),
    TEXM3X2DEPTH(84, "texm3x2depth", "ts", PS13),
    TEXDP3(85, "texdp3", "ts", PS12_13),
    TEXM3X3(86, "texm3x3", "ts", PS12_13),
    TEXDEPTH(87, "texdepth", "d", PS14),
    CMP(88, "cmp", "dsss", PS12_UP),
    BEM(89, "bem", "dss", PS14),
    DP2ADD(90, "dp2add", "dsss", PS2_UP),
    DSX(91, "dsx", "ds", PS2X_UP),
    DSY(92, "dsy", "ds", PS2X_UP),
    TEXLDD(93, "texldd", "dsSss", PS2X_UP),
    SETP(94, "setp_", "dss", VS2X_UP | PS2X_UP),
    TEXLDL(95, "texldl", "dsS", VS3 | PS3),
    BREAKP(96, "breakp", "b", VS2X_UP | PS2X_UP),
    PHASE(0xfffd, "phase", "", PS14);

    private static final Opcode[] TABLE = values();

    /** The low 16 bits of the token and, for the forms of {@code texld}, its control bits. */
    final int code;

    final String mnemonic;
    final String operands;
    private final int profiles;

    Opcode(int code, String mnemonic, String operands, int profiles) {
        this.code = code;
        this.mnemonic = mnemonic;
        this.operands = operands;
        this.profiles = profiles;
    }

    /** The row for an instruction token: this profile's if it has one, else another's. */
    static @Nullable Opcode of(int token, Profile profile) {
        int code = token & 0xffff;
        if (code == TEXLD.code && TEXLD.isIn(profile)) {
            code |= token & 3 << Tokens.CONTROL_SHIFT;
        }
        Opcode found = null;
        for (Opcode opcode : TABLE) {
            if (opcode.code == code && (found == null || opcode.isIn(profile))) {
                found = opcode;
            }
        }
        return found;
    }

    /** The row for a name: this profile's if it has one, else another's. */
    static @Nullable Opcode named(String mnemonic, Profile profile) {
        Opcode found = null;
        for (Opcode opcode : TABLE) {
            if (opcode.mnemonic.equals(mnemonic) && (found == null || opcode.isIn(profile))) {
                found = opcode;
            }
        }
        return found;
    }

    static boolean isDestination(char operand) {
        return operand == 'd' || operand == 't' || operand == 'D';
    }

    static boolean isPlain(char operand) {
        return operand == 'u' || operand == '#';
    }

    boolean isIn(Profile profile) {
        return profile.isIn(profiles);
    }

    boolean compares() {
        return mnemonic.endsWith("_");
    }

    /** Whether it computes something, as opposed to declaring or steering. */
    boolean computes() {
        return operands.startsWith("d") || operands.startsWith("t");
    }

    /** For {@code m4x3} and its kin, how many registers the matrix takes. */
    int matrixRows() {
        return mnemonic.charAt(3) - '0';
    }

    /** For {@code m4x3} and its kin, the length of each dot product. */
    int matrixColumns() {
        return mnemonic.charAt(1) - '0';
    }

    @Override
    public String toString() {
        return compares() ? mnemonic + "comp" : mnemonic;
    }
}
