package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.Ambient;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The JDK's methods that print without being given a stream. */
public final class OutputCalls {
    /** What a method reference binds in place of {@code System.out}: it finds the right stream at each call. */
    public static final PrintStream OUT = new Standard(Ambient::out);

    /** As {@link #OUT}, for {@code System.err}. */
    public static final PrintStream ERR = new Standard(Ambient::err);

    private OutputCalls() {}

    @Untracked
    private static final class Standard extends PrintStream {
        Standard(Supplier<PrintStream> target) {
            super(
                    new OutputStream() {
                        @Override
                        public void write(int value) {
                            target.get().write(value);
                        }

                        @Override
                        public void write(byte[] bytes, int offset, int length) {
                            target.get().print(new String(bytes, offset, length, StandardCharsets.UTF_8));
                        }
                    },
                    false,
                    StandardCharsets.UTF_8);
        }
    }

    @Replaces(Throwable.class)
    @SuppressWarnings("CatchAndPrintStackTrace")
    public static void printStackTrace(Throwable failure) {
        if (Ambient.inSimulation()) {
            failure.printStackTrace(Ambient.err());
        } else {
            failure.printStackTrace();
        }
    }

    @Replaces(newerClass = "java.lang.IO")
    public static void println(@Nullable Object text) {
        Ambient.out().println(text);
    }

    @Replaces(newerClass = "java.lang.IO")
    public static void println() {
        Ambient.out().println();
    }

    @Replaces(newerClass = "java.lang.IO")
    public static void print(@Nullable Object text) {
        Ambient.out().print(text);
        Ambient.out().flush();
    }

    @Replaces(Thread.class)
    public static void dumpStack() {
        printStackTrace(new Exception("Stack trace"));
    }
}
