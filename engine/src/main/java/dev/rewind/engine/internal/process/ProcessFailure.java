package dev.rewind.engine.internal.process;

/** Carries what a process threw, in a batch that really occurs, out of an executor. */
public final class ProcessFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int process;
    public final long time;

    public ProcessFailure(int process, long time, Throwable cause) {
        super(null, cause, false, false);
        this.process = process;
        this.time = time;
    }
}
