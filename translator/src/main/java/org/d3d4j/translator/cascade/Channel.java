package org.d3d4j.translator.cascade;

import static org.d3d4j.d3d9.D3D9.*;

/** The two halves of a stage, and the states that set each. */
public enum Channel {
    COLOR(D3DTSS_COLOROP, D3DTSS_COLORARG0, D3DTSS_COLORARG1),
    ALPHA(D3DTSS_ALPHAOP, D3DTSS_ALPHAARG0, D3DTSS_ALPHAARG1);

    private final int opState;
    private final int arg0State;
    private final int arg1State;

    Channel(int opState, int arg0State, int arg1State) {
        this.opState = opState;
        this.arg0State = arg0State;
        this.arg1State = arg1State;
    }

    int opState() {
        return opState;
    }

    int argumentState(int argument) {
        return argument == 0 ? arg0State : arg1State + argument - 1;
    }

    String opStateName() {
        return "D3DTSS_" + name() + "OP";
    }

    String argumentStateName(int argument) {
        return "D3DTSS_" + name() + "ARG" + argument;
    }
}
