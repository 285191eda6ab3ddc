package dev.rewind.runtime.internal.adapters;

import dev.rewind.runtime.internal.journal.Adapted;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The state that every exception has: its cause and what it has suppressed. Its stack trace is no part of that. */
public final class Throwables implements Adapter<Throwable> {
    /** The adapter for the JDK's own exceptions. */
    public static final Throwables ADAPTER = new Throwables();

    private static final RawFields MESSAGE =
            new RawFields(Throwable.class, field -> field.getName().equals("detailMessage"));
    private static final RawFields CAUSE =
            new RawFields(Throwable.class, field -> field.getName().equals("cause"));
    private static final RawFields SUPPRESSED =
            new RawFields(Throwable.class, field -> field.getName().equals("suppressedExceptions"));

    private Throwables() {}

    /** The message, then the cause, then the suppressed exceptions. */
    @Override
    public @Nullable Object[] save(Throwable failure) {
        List<@Nullable Object> parts = new ArrayList<>();
        parts.add(JdkTypes.isJdk(failure.getClass()) ? failure.getMessage() : null);
        parts.add(failure.getCause());
        Collections.addAll(parts, failure.getSuppressed());
        return parts.toArray();
    }

    /** Most exceptions never change, and then this needs no access to their fields. */
    @Override
    public void restore(Throwable failure, @Nullable Object saved) {
        List<Object> parts = Arrays.asList((Object[]) Objects.requireNonNull(saved));
        if (failure.getMessage() == null && parts.get(0) != null) {
            // It is a blank one, which stands for an exception on another node.
            MESSAGE.write(failure, new Object[] {parts.get(0)});
        }
        Object cause = parts.get(1);
        if (failure.getCause() != cause) {
            // An exception is its own cause until it is given one.
            CAUSE.write(failure, new Object[] {cause == null ? failure : cause});
        }
        List<Object> suppressed = parts.subList(2, parts.size());
        if (!suppressed.equals(Arrays.<Object>asList((Object[]) failure.getSuppressed()))) {
            SUPPRESSED.write(failure, new Object[] {new ArrayList<>(suppressed)});
        }
    }

    /** Serialization copies the JDK's fields, and the copier all that they hold of the program's. */
    @Override
    @SuppressWarnings("BanSerializableRead") // It reads only what it has just written.
    public Throwable copy(Throwable failure, UnaryOperator<@Nullable Object> copier) {
        List<@Nullable Object> held = new ArrayList<>();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            try (ObjectOutputStream out = new Writer(bytes, failure, part -> {
                held.add(copier.apply(part));
                return new Held(held.size() - 1);
            })) {
                out.writeObject(failure);
            }
            return (Throwable) new Reader(bytes.toByteArray(), failure.getClass(), held).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw Refusal.of("[payload] a " + failure.getClass().getName() + " could not be copied: " + e);
        }
    }

    @Override
    public void reach(Throwable failure, Consumer<Object> visitor) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            visitor.accept(cause);
        }
        for (Throwable suppressed : failure.getSuppressed()) {
            visitor.accept(suppressed);
        }
    }

    /** Saves an exception of any class before a call that gives it a cause or a suppressed exception. */
    public static void touch(Throwable failure) {
        Adapted.logAlways(failure, "a " + failure.getClass().getName(), () -> Adapted.saved(ADAPTER, failure));
    }

    private record Held(int index) implements Serializable {}

    private static final class Writer extends ObjectOutputStream {
        private final Throwable root;
        private final UnaryOperator<Object> holder;

        Writer(OutputStream out, Throwable root, UnaryOperator<Object> holder) throws IOException {
            super(out);
            this.root = root;
            this.holder = holder;
            enableReplaceObject(true);
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // Only that very object is written field by field.
        protected Object replaceObject(Object part) {
            return part != root
                            && (part instanceof Throwable
                                    || !(part instanceof Serializable)
                                    || !JdkTypes.isJdk(part.getClass()))
                    ? holder.apply(part)
                    : part;
        }
    }

    private static final class Reader extends ObjectInputStream {
        private final Class<?> root;
        private final List<@Nullable Object> held;

        Reader(byte[] bytes, Class<?> root, List<@Nullable Object> held) throws IOException {
            super(new ByteArrayInputStream(bytes));
            this.root = root;
            this.held = held;
            enableResolveObject(true);
        }

        @Override
        protected Class<?> resolveClass(java.io.ObjectStreamClass type) throws IOException, ClassNotFoundException {
            return type.getName().equals(Held.class.getName())
                    ? Held.class
                    : Class.forName(
                            type.getName(),
                            false,
                            root.getClassLoader() == null
                                    ? ClassLoader.getPlatformClassLoader()
                                    : root.getClassLoader());
        }

        @Override
        protected @Nullable Object resolveObject(Object part) {
            return part instanceof Held place ? held.get(place.index()) : part;
        }
    }
}
