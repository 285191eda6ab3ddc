package dev.rewind.engine.spi;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a process threw on another node: its text and its stack, in the guise of its class. */
public final class Thrown extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String className;
    private final String text;

    private Thrown(String className, String text, @Nullable String message) {
        super(message);
        this.className = className;
        this.text = text;
    }

    /** Writes what {@link #read} reads. */
    public static void write(Throwable thrown, Packet packet) {
        packet.putString(thrown.getClass().getName()).putString(thrown.toString());
        packet.putStrings(Stream.ofNullable(thrown.getMessage()).toList());
        packet.putInt(thrown.getStackTrace().length);
        for (StackTraceElement frame : thrown.getStackTrace()) {
            packet.putString(frame.getClassName()).putString(frame.getMethodName());
            packet.putStrings(Stream.ofNullable(frame.getFileName()).toList()).putInt(frame.getLineNumber());
        }
    }

    /** A stand-in for what was written. */
    public static Thrown read(Packet packet) {
        Thrown thrown = new Thrown(packet.getString(), packet.getString(), optional(packet));
        StackTraceElement[] stack = new StackTraceElement[packet.getCount()];
        for (int i = 0; i < stack.length; i++) {
            stack[i] = new StackTraceElement(packet.getString(), packet.getString(), optional(packet), packet.getInt());
        }
        thrown.setStackTrace(stack);
        return thrown;
    }

    private static @Nullable String optional(Packet packet) {
        return packet.getStrings().stream().findAny().orElse(null);
    }

    /** Whether the original was of exactly this class. */
    public boolean was(Class<? extends Throwable> type) {
        return className.equals(type.getName());
    }

    @Override
    @SuppressWarnings("OverrideThrowableToString") // It must read as the original did.
    public String toString() {
        return text;
    }
}
