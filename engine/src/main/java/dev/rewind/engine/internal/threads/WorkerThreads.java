package dev.rewind.engine.internal.threads;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads of one run. The thread that made it is number 0; the others are started when they are first needed. */
public final class WorkerThreads implements AutoCloseable {
    private final Thread caller = Thread.currentThread();
    private final int cores = Runtime.getRuntime().availableProcessors();
    private final List<Member> members = new ArrayList<>();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> breakdown = new AtomicReference<>();
    private volatile boolean closed;

    /**
     * Runs a job on some threads at once, each with its number, and returns when all have finished. If one throws, the
     * others should give up, as {@link #isBroken} tells them; the first exception is then thrown here.
     */
    public void run(int threads, IntConsumer job) {
        while (members.size() < threads - 1) {
            members.add(new Member(members.size() + 1));
        }
        unfinished.set(threads - 1);
        for (int i = 0; i < threads - 1; i++) {
            members.get(i).job = job;
            LockSupport.unpark(members.get(i).thread);
        }
        guarded(job, 0);
        for (long began = System.nanoTime(); unfinished.get() > 0; ) {
            Backoff.pause(System.nanoTime() - began, areCrowded(threads));
        }
        Throwable thrown = breakdown.getAndSet(null);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(thrown);
        }
    }

    /** Whether the present job has thrown on some thread, so that nobody should wait for that one. */
    public boolean isBroken() {
        return breakdown.get() != null;
    }

    /** Whether so many threads cannot have a core each. */
    public boolean areCrowded(int threads) {
        return threads > cores;
    }

    /** Ends the threads, and waits for that. An interrupt is kept for the caller. */
    @Override
    public void close() {
        closed = true;
        members.forEach(member -> LockSupport.unpark(member.thread));
        boolean interrupted = false;
        for (Member member : members) {
            while (member.thread.isAlive()) {
                try {
                    member.thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        if (interrupted) {
            caller.interrupt();
        }
    }

    private void guarded(IntConsumer job, int number) {
        try {
            job.accept(number);
        } catch (Throwable thrown) {
            breakdown.compareAndSet(null, thrown);
        }
    }

    private final class Member implements Runnable {
        private final int number;
        private final Thread thread;
        private volatile @Nullable IntConsumer job;

        Member(int number) {
            this.number = number;
            thread = new Thread(this, "rewind-worker-" + number);
            thread.setDaemon(true);
            thread.start();
        }

        @Override
        public void run() {
            long idleSince = System.nanoTime();
            while (!closed) {
                IntConsumer next = job;
                if (next != null) {
                    job = null;
                    guarded(next, number);
                    if (Thread.interrupted()) {
                        // An event that interrupts its own thread means the run.
                        caller.interrupt();
                    }
                    unfinished.decrementAndGet();
                    idleSince = System.nanoTime();
                } else if (areCrowded(number + 1) || Backoff.isLong(System.nanoTime() - idleSince)) {
                    // The next phase usually follows at once. If it has not, this thread may not be needed for long.
                    LockSupport.park();
                } else {
                    Backoff.pause(System.nanoTime() - idleSince, false);
                }
            }
        }
    }
}
