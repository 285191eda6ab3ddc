package dev.rewind.cli.internal.run;

import dev.rewind.engine.Engine;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * A run as its user meets it: a progress line, and Ctrl-C. While this is open, Ctrl-C interrupts the thread that opened
 * it, and the JVM waits for {@link #close}.
 */
public final class Terminal extends Thread implements AutoCloseable {
    /** An event that never returns must not make the command impossible to end. */
    private static final int PATIENCE_SECONDS = 10;

    final ProgressLine progress;

    private final Thread runner = Thread.currentThread();
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);

    private final BooleanSupplier saving;

    private Terminal(double end, BooleanSupplier saving) {
        super("rewind-interrupt");
        this.saving = saving;
        progress = ProgressLine.onStandardError(end);
    }

    /** For a run that ends at this time, which is infinite if it is not known. */
    static Terminal open(double end) {
        return open(end, () -> false);
    }

    /** As {@link #open(double)}, and patient for as long as the run is writing a snapshot. */
    public static Terminal open(double end, BooleanSupplier saving) {
        Terminal terminal = new Terminal(end, saving);
        Runtime.getRuntime().addShutdownHook(terminal);
        return terminal;
    }

    Engine watch(Engine engine) {
        return engine.onProgress(progress);
    }

    /** Says that the engine has returned, and only outputs are left to write. */
    void runIsOver() {
        progress.erase();
        stopped.countDown();
    }

    @Override
    public void run() {
        if (stopped.getCount() > 0) {
            runner.interrupt();
        }
        try {
            for (int left = PATIENCE_SECONDS; left > 0 && !stopped.await(1, TimeUnit.SECONDS); ) {
                left = saving.getAsBoolean() ? PATIENCE_SECONDS : left - 1;
            }
            if (stopped.getCount() == 0) {
                closed.await();
            } else {
                System.err.println("rewind: error: the model did not stop within " + PATIENCE_SECONDS
                        + " s, so no file was written");
            }
        } catch (InterruptedException givenUp) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        runIsOver();
        System.out.flush();
        try {
            Runtime.getRuntime().removeShutdownHook(this);
        } catch (IllegalStateException shuttingDown) {
            closed.countDown();
        }
    }
}
