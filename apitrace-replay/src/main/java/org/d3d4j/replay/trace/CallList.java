package org.d3d4j.replay.trace;

/** Copies of calls, for playing them more than once. */
public final class CallList {
    private final Batch batch = new Batch();
    private final Call view = new Call(batch);

    public void add(Call call) {
        call.copyTo(batch);
    }

    /** Changes an argument of a copy. Only one that was recorded as a plain integer can be changed. */
    public void setInteger(int index, int argument, int value) {
        Kind kind = get(index).valueAt(argument).kind();
        if (kind == Kind.UINT || kind == Kind.SINT) {
            batch.bits[batch.slots[batch.calls[index] + Batch.ARGUMENTS + argument]] = value;
        }
    }

    public int size() {
        return batch.callCount;
    }

    /** Valid until the next {@code get}. */
    public Call get(int index) {
        view.moveTo(batch);
        view.moveTo(index);
        return view;
    }
}
