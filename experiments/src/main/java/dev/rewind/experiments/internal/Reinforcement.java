package dev.rewind.experiments.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.concurrent.Executor;

/** Those who make runs of a sweep beside this JVM. */
public interface Reinforcement {
    Reinforcement NONE = (subject, agenda, threads, crew) -> () -> {};

    /**
     * Has them take runs from an agenda, each at most so many at a time.
     *
     * @param crew starts a thread that is interrupted when the sweep is over
     * @return what dismisses them
     */
    Closeable enlist(Subject subject, Agenda agenda, int threads, Executor crew)
            throws IOException, InterruptedException;
}
