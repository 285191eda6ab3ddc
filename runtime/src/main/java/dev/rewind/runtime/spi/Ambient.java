package dev.rewind.runtime.spi;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** What transformed code takes from its surroundings: identity hashes and the standard streams. Each thread has its own. */
public final class Ambient {
    /** The simulation whose event a thread is running. */
    public interface Host {
        /** A number that depends on the running process and its history alone. */
        long nextIdentity();

        /** As {@link #nextIdentity}, and depending on the simulation's seed too. */
        default long nextSeed() {
            return nextIdentity();
        }

        /** Runs an action when the present event commits. */
        void onCommit(Runnable action);
    }

    /** Code that runs once, in whichever event comes first, and is never undone. It counts hashes for itself. */
    private static final class Once {
        final @Nullable Once outer;
        final boolean loading;
        int lastHash;

        Once(@Nullable Once outer, int seed, boolean loading) {
            this.outer = outer;
            this.loading = loading;
            lastHash = seed;
        }
    }

    /** Sets the seeds of one run of the JVM apart from those of the next. */
    private static final long SALT = System.nanoTime();

    private static final ThreadLocal<Ambient> CURRENT = ThreadLocal.withInitial(Ambient::new);

    private final Thread thread = Thread.currentThread();

    /** How many hashes have been drawn outside simulations. */
    public long hashes;

    private @Nullable Host host;

    private @Nullable Once once;
    private @Nullable PrintStream out;
    private @Nullable PrintStream err;

    private Ambient() {}

    /** Sets the calling thread's host, and returns the one that it had. */
    public static @Nullable Host enter(@Nullable Host host) {
        Ambient ambient = CURRENT.get();
        Host previous = ambient.host;
        ambient.host = host;
        // A static initializer that threw never said that it had ended.
        ambient.once = null;
        return previous;
    }

    /** Starts the calling thread's hashes afresh, so that building a model twice gives it the same ones. */
    public static void resetHashes() {
        CURRENT.get().hashes = 0;
    }

    /** A hash for a new identity, never 0, from a counter that rolls back. */
    public static int nextHash() {
        Ambient ambient = CURRENT.get();
        Once once = ambient.once;
        if (once != null) {
            once.lastHash += 0x9e3779b9;
            return once.lastHash >>> 1;
        }
        long identity;
        if (ambient.host != null) {
            identity = ambient.host.nextIdentity();
        } else {

            identity = ++ambient.hashes;
        }
        int hash = (int) ((identity * 0x9e3779b97f4a7c15L) >>> 33);
        return hash == 0 ? 1 : hash;
    }

    /** A seed for a generator that was given none. It comes again after a rollback, and on every engine. */
    public static long nextSeed() {
        Ambient ambient = CURRENT.get();
        Host host = ambient.host;
        long count = host == null ? SALT + nextHash() : ambient.once == null ? host.nextSeed() : nextHash();
        return new SplittableRandom(count).nextLong();
    }

    /** Begins a class's static initialization. The objects that it makes count their hashes from the class's name. */
    public static void beginLoading(String className) {
        CURRENT.get().beginOnce(className.hashCode(), true);
    }

    /** Ends what {@link #beginLoading} began. */
    public static void endLoading() {
        CURRENT.get().endOnce();
    }

    /** Whether the calling thread is initializing a class. */
    public static boolean isLoading() {
        Once once = CURRENT.get().once;
        return once != null && once.loading;
    }

    public void beginOnce(int seed, boolean loading) {
        once = new Once(once, seed, loading);
    }

    public void endOnce() {
        once = once == null ? null : once.outer;
    }

    /** Whether output waits for a commit now. That of code which runs only once cannot wait, for it might be lost. */
    public static boolean defersOutput() {
        Ambient ambient = CURRENT.get();
        return ambient.host != null && ambient.once == null;
    }

    /** Gives output when the present event commits, or at once where {@link #defersOutput} is false. */
    public static void emit(Runnable output) {
        Ambient ambient = CURRENT.get();
        if (ambient.host == null || ambient.once != null) {
            output.run();
        } else {
            ambient.host.onCommit(output);
        }
    }

    /** Stands for {@code System.out}: in a simulation, it prints on commit. */
    public static PrintStream out() {
        Ambient ambient = CURRENT.get();
        if (ambient.host == null) {
            return System.out;
        }
        if (ambient.out == null) {
            ambient.out = new PrintStream(new Deferred(false), false, StandardCharsets.UTF_8);
        }
        return ambient.out;
    }

    /** Stands for {@code System.err}: in a simulation, it prints on commit. */
    public static PrintStream err() {
        Ambient ambient = CURRENT.get();
        if (ambient.host == null) {
            return System.err;
        }
        if (ambient.err == null) {
            ambient.err = new PrintStream(new Deferred(true), false, StandardCharsets.UTF_8);
        }
        return ambient.err;
    }

    /** Whether the calling thread is running a simulation's event. */
    public static boolean inSimulation() {
        return CURRENT.get().host != null;
    }

    public static Ambient current() {
        return CURRENT.get();
    }

    public boolean isCurrent() {
        return thread == Thread.currentThread();
    }

    /** Hands text to whichever host the writing thread has. The real stream then encodes it in its own charset. */
    private static final class Deferred extends OutputStream {
        private final boolean error;

        Deferred(boolean error) {
            this.error = error;
        }

        @Override
        public void write(int value) {
            emit(new Bytes(error, new byte[] {(byte) value}));
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
            String text = new String(copy, StandardCharsets.UTF_8);
            boolean isText = Arrays.equals(copy, text.getBytes(StandardCharsets.UTF_8));
            emit(isText ? new Text(error, text) : new Bytes(error, copy));
        }

        /** A record, not a lambda, so that it can go to the calling node of a cluster. */
        private record Text(boolean error, String text) implements Runnable {
            @Override
            public void run() {
                real(error).print(text);
            }
        }

        @SuppressWarnings("ArrayRecordComponent") // Never compared.
        private record Bytes(boolean error, byte[] bytes) implements Runnable {
            @Override
            public void run() {
                real(error).write(bytes, 0, bytes.length);
            }
        }

        private static PrintStream real(boolean error) {
            return error ? System.err : System.out;
        }
    }
}
