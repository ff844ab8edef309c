package org.d3d4j.translator.cascade;

/** One operation with its arguments, of which only those that it {@linkplain TextureOp#reads reads} mean anything. */
public record Combine(TextureOp op, int arg0, int arg1, int arg2) {
    public int argument(int index) {
        return index == 0 ? arg0 : index == 1 ? arg1 : arg2;
    }

    /** Whether an argument or the blend factor comes from that register. */
    boolean uses(int source) {
        return op.blendSource() == source || hasArgument(source);
    }

    boolean hasArgument(int source) {
        for (int i = 0; i < 3; i++) {
            if (op.reads(i) && Argument.source(argument(i)) == source) {
                return true;
            }
        }
        return false;
    }

    /** Such as {@code MODULATE(TEXTURE, DIFFUSE|COMPLEMENT)}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(op.name());
        String separator = "(";
        for (int i = 0; i < 3; i++) {
            if (op.reads(i)) {
                text.append(separator).append(Argument.name("", argument(i)));
                separator = ", ";
            }
        }
        return text.append(op.writes() ? ")" : "").toString();
    }
}
