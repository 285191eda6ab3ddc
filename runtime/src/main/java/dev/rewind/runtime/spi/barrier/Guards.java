package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.internal.adapters.Adapters;
import dev.rewind.runtime.internal.adapters.RawFields;
import dev.rewind.runtime.internal.adapters.Throwables;
import dev.rewind.runtime.internal.adapters.VolatileFields;
import dev.rewind.runtime.internal.journal.Adapted;
import dev.rewind.runtime.internal.journal.Holders;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.collections.ReversibleLinkedHashMap;
import dev.rewind.runtime.spi.collections.ReversibleLinkedHashSet;
import java.text.Format;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.LongSummaryStatistics;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Saves the operands that a call into untransformed code may change. Each method returns its first argument. */
public final class Guards {
    /** Up to this length, saving a whole builder once is cheaper than logging each append. */
    private static final int SHORT_TEXT = 64;

    /** Deep enough for any matrix, and an end to arrays that hold themselves. */
    private static final int DEEPEST = 4;

    private Guards() {}

    /** For an array. */
    public static <T extends @Nullable Object> T array(T array) {
        return Elements.backup(array);
    }

    /** For part of an array. */
    public static <T extends @Nullable Object> T range(T array, int from, int to) {
        return Elements.backup(array, from, to);
    }

    /** For an object whose type has an adapter. */
    public static <T extends @Nullable Object> T adapted(T object) {
        if (RawFields.DENIED && object != null && Adapters.needsRawFields(object.getClass())) {
            requireSavable(object.getClass());
        }
        return Adapted.touch(object);
    }

    /** Only some engines would go on to save the object, and a model has to fail on all of them or on none. */
    private static void requireSavable(Class<?> type) {
        if (!RawFields.canSave(type) && Ambient.inSimulation()) {
            throw Refusal.of(RawFields.problem(type));
        }
    }

    /** For an exception that is about to get a cause. */
    public static <T extends @Nullable Object> T caused(T failure) {
        if (failure instanceof Throwable exception) {
            Throwables.touch(exception);
        }
        return failure;
    }

    /** For an exception that is about to suppress another. */
    public static <T extends @Nullable Object> T suppressing(T failure) {
        requireSavable(Throwable.class);
        return caused(failure);
    }

    /** For a formatter, which works in its own fields: threads that share a frozen one each get a copy to work in. */
    @SuppressWarnings("unchecked") // A clone has the class of its original.
    public static <T extends @Nullable Object> T formatter(T format) {
        return format instanceof Format shared && Ownership.isConstant(shared) ? (T) shared.clone() : format;
    }

    /** For the object whose field an updater sets. An updater only ever names a volatile field. */
    public static <T extends @Nullable Object> T updated(T target) {
        if (target instanceof Journaled journaled && journaled.$OWNER() != null) {
            Adapted.logAlways(target, "a field of a " + target.getClass().getName(), () -> VolatileFields.of(target));
        }
        return target;
    }

    /** For a collection: an EnumSet is the one kind that cannot be subclassed to log for itself. */
    public static <T extends @Nullable Object> T set(T collection) {
        return collection instanceof EnumSet ? Adapted.touch(collection) : collection;
    }

    /** For an interface that an adapted class implements. */
    public static <T extends @Nullable Object> T possible(T object) {
        boolean adapted = (Ownership.isArmed() || RawFields.DENIED)
                && (object instanceof StringBuilder
                        || object instanceof StringBuffer
                        || object instanceof RandomGenerator.StreamableGenerator
                        || isSummary(object));
        return adapted ? adapted(object) : object;
    }

    private static boolean isSummary(@Nullable Object object) {
        return object instanceof IntSummaryStatistics
                || object instanceof LongSummaryStatistics
                || object instanceof DoubleSummaryStatistics;
    }

    /** For a builder that only grows, so that the cost does not depend on its length. */
    public static <T extends @Nullable Object> T appended(T builder) {
        if (builder instanceof StringBuilder text && text.length() > SHORT_TEXT) {
            Adapted.log(text, () -> new Tail(text, text.length(), ""));
            return builder;
        }
        return Adapted.touch(builder);
    }

    /** For what the JDK is about to show through one of Java 21's views, which would find these two classes empty. */
    public static <T extends @Nullable Object> T sequenced(T source) {
        if (source instanceof ReversibleLinkedHashMap || source instanceof ReversibleLinkedHashSet) {
            throw Refusal.of("[jdk-state] a reversible LinkedHashMap or LinkedHashSet has no reversed or"
                    + " sequenced view. Copy the elements into a list.");
        }
        return source;
    }

    /** For an argument of a library that was not woven. Constants pass, for it most likely only reads them. */
    public static <T extends @Nullable Object> T exposed(T argument) {
        expose(argument, 1);
        return argument;
    }

    private static void expose(@Nullable Object argument, int depth) {
        if (argument != null && Ownership.ownerOf(argument) != null && !Ownership.isConstant(argument)) {
            Adapted.touch(Elements.backup(argument));
            if (argument instanceof Object[] rows && depth < DEEPEST) {
                for (Object row : rows) {
                    if (row != null && row.getClass().isArray()) {
                        expose(row, depth + 1);
                    }
                }
            }
        }
    }

    /** After a call: adopts what it has stored in an array of references or an atomic. */
    public static <T extends @Nullable Object> T filled(T holder) {
        if (holder instanceof Object[]) {
            Elements.adoptContents(holder, 0, Integer.MAX_VALUE);
        } else if (holder != null && Ownership.ownerOf(holder) != null) {
            Shape.of(holder.getClass()).reach(holder, held -> Adapted.keep(holder, held));
        }
        return holder;
    }

    /** After a call: adopts what it has stored in part of an array of references. */
    public static <T extends @Nullable Object> T filled(T array, int from, int to) {
        Elements.adoptContents(array, from, to);
        return array;
    }

    /** After a call: notes what a wrapper or closure of the JDK's holds, which the runtime cannot see. */
    public static <T extends @Nullable Object> T holding(T holder, @Nullable Object... held) {
        for (Object each : held) {
            if (isSummary(each)) {
                // A consumer that is composed of a summary writes it unseen: save it now, and let no state keep that
                // one.
                Adapted.touch(each);
                return holder;
            } else if (each == holder) {
                return holder;
            }
        }
        return holder == null ? holder : Holders.register(holder, held);
    }

    /** Undoes appends by giving the builder back the end that it had after a length. */
    private record Tail(StringBuilder builder, int length, String text) implements Change {
        @Override
        public Change undo() {
            Change redo = new Tail(builder, length, builder.substring(length));
            builder.replace(length, builder.length(), text);
            return redo;
        }
    }
}
