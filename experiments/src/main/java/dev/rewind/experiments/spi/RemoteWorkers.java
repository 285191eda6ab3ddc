package dev.rewind.experiments.spi;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Executor;

/** Those who make runs of a sweep beside this JVM. */
public interface RemoteWorkers {
    RemoteWorkers NONE = (subject, agenda, threads, pool) -> () -> {};

    /**
     * Has them take runs from an agenda, each at most so many at a time.
     *
     * @param pool starts a thread that is interrupted when the sweep is over
     * @return what dismisses them
     */
    Closeable enlist(Subject subject, RunQueue agenda, int threads, Executor pool)
            throws IOException, InterruptedException;
}
