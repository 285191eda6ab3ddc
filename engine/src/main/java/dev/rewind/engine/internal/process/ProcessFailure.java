package dev.rewind.engine.internal.process;

import org.jspecify.annotations.Nullable;

/** Carries what a process threw, in a batch that really occurs, out of an executor. */
public final class ProcessFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int process;
    public final long time;

    /** Null if the process failed as it started. */
    public final transient @Nullable Delivery delivery;

    public ProcessFailure(int process, long time, @Nullable Delivery delivery, Throwable cause) {
        super(null, cause, false, false);
        this.process = process;
        this.time = time;
        this.delivery = delivery;
    }
}
