package dev.rewind.transformer.realcode;

import dev.rewind.runtime.Checkpoint;
import java.util.Timer;
import java.util.TimerTask;

/** Puts each new object under one checkpoint that keeps advancing, so that a library's writes really are logged. */
public final class Joiner {
    private static final int OBJECTS_PER_INTERVAL = 8;

    /** Writes that reached the barrier, which shows that the run was live. */
    public static long writes;

    private static final Thread TESTS = Thread.currentThread();
    private static Checkpoint checkpoint;
    private static int loading;
    private static long objects;

    private static volatile boolean due;

    static {
        new Timer(true)
                .schedule(
                        new TimerTask() {
                            @Override
                            public void run() {
                                due = true;
                            }
                        },
                        0,
                        2);
    }

    private Joiner() {}

    /** Advances also while no object is made, so that the journal does not keep garbage from a test of weak references. */
    public static void tick() {
        if (due && checkpoint != null && Thread.currentThread() == TESTS) {
            due = false;
            checkpoint.commit(checkpoint.createCheckpoint());
        }
    }

    /** Gives the next test a checkpoint of its own, which it alone can spoil by using threads. */
    public static void begin() {
        checkpoint = new Checkpoint();
        checkpoint.createCheckpoint();
    }

    public static void write() {
        writes++;
    }

    /** Static objects belong to no checkpoint. */
    public static void loading(int change) {
        loading += change;
    }

    public static void join(Object object) {
        if (loading == 0 && checkpoint != null && Thread.currentThread() == TESTS) {
            checkpoint.addObject(object);
            if (++objects % OBJECTS_PER_INTERVAL == 0) {
                checkpoint.commit(checkpoint.createCheckpoint());
            }
        }
    }
}
