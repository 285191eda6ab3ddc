package dev.rewind.engine.internal.kernel;

/** Carries what a process threw, in a batch that really occurs, out of an executor. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int process;
    final long time;

    Failure(int process, long time, Throwable cause) {
        super(null, cause, false, false);
        this.process = process;
        this.time = time;
    }
}
