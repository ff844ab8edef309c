package org.d3d4j.replay.trace;

/** Copies of calls, for playing them more than once. */
public final class CallList {
    private final Batch batch = new Batch();
    private final Call view = new Call(batch);

    public void add(Call call) {
        call.copyTo(batch);
    }

    public int size() {
        return batch.callCount;
    }

    /** Valid until the next {@code get}. */
    public Call get(int index) {
        view.moveTo(index);
        return view;
    }
}
