package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.journal.Adapted;
import dev.rewind.runtime.internal.journal.FieldRegistry;
import dev.rewind.runtime.internal.journal.History;
import dev.rewind.runtime.internal.journal.JournalRing;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.internal.journal.Owner.Role;
import dev.rewind.runtime.internal.journal.Tag;
import dev.rewind.runtime.internal.journal.Tags;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to save and restore a user's checkpoint field by field, along with the state around it. Stamps are left
 * out: they must never be used twice, so a restored journal starts a new interval.
 */
public final class Histories {
    private static final Set<String> PASSING = Set.of(
            "weak",
            "stamp",
            "interval",
            "lastStamp",
            "outerInterval",
            "outer",
            "lastArray",
            "adoption",
            "lastAmbient",
            "runner");

    private Histories() {}

    /** Whether a field is of a checkpoint's machinery, and says nothing of its history. */
    public static boolean isPassing(Field field) {
        Class<?> holder = field.getDeclaringClass();
        return (holder == Owner.class || holder == Journal.class || holder == History.class)
                && PASSING.contains(field.getName());
    }

    /** Whether a history only points to an object, which is no part of it. */
    public static boolean isFixture(Object object) {
        return object instanceof Tag
                || object instanceof Adapter
                || object == Journal.OFF
                || (object instanceof Owner owner && owner.role != Role.USER);
    }

    /** Whether a field of one of the runtime's collections follows the JVM's identity hashes. */
    public static boolean dependsOnTheJvm(Class<?> type, Field field) {
        return CopyAware.class.isAssignableFrom(type.getNestHost())
                && Set.of("table", "hash", "next", "revision").contains(field.getName());
    }

    /** Whether an object is an owner that the engine has made, which a history may as well forget. */
    public static boolean isTheEngines(Object object) {
        return object instanceof Owner owner && owner.role != Role.USER;
    }

    /** The classes of a history's entries that hold a fixture, and so can be rebuilt only by {@link #fromParts}. */
    public static List<Class<?>> classesWithParts() {
        return List.of(Tag.class, Adapted.SavedState.class);
    }

    /** What {@link #fromParts} needs to make the like of an object of one of those classes. */
    public static List<?> partsOf(Object object) {
        return object instanceof Adapted.SavedState saved
                ? Arrays.asList(saved.object(), saved.state())
                : Stream.ofNullable(((Tag) object).get()).toList();
    }

    /** The inverse of {@link #partsOf}. */
    public static Object fromParts(List<?> parts) {
        if (parts.size() < 2) {
            return Tags.tag(parts.isEmpty() ? new Object() : parts.get(0));
        }
        Shape shape = Shape.of(parts.get(0).getClass());
        Adapter<Object> adapter = shape.adapter() != null ? shape.adapter() : shape.inheritedAdapter();
        return new Adapted.SavedState(Objects.requireNonNull(adapter), parts.get(0), parts.get(1));
    }

    /** For each entry of a journal, the field that it names, in a form that another JVM understands; else -1. */
    public static long[] portableFields(Journal journal) {
        return LongStream.range(journal.head, journal.top)
                .mapToObj(journal::get)
                .mapToLong(entry -> {
                    int kind = (int) entry.code();
                    Object target = entry.target();
                    return target != null && (kind == Journal.FIELD_BITS || kind == Journal.FIELD_REFERENCE)
                            ? FieldRegistry.portable(target.getClass(), (int) (entry.code() >> Integer.SIZE))
                            : -1;
                })
                .toArray();
    }

    /** Has the entries of a journal that came from another JVM name those fields as this one does. */
    public static void localizeFields(Journal journal, long[] fields) {
        for (int i = 0; i < fields.length; i++) {
            JournalRing.Entry entry = journal.get(journal.head + i);
            if (fields[i] >= 0) {
                int id = FieldRegistry.local(
                        Objects.requireNonNull(entry.target()).getClass(), fields[i]);
                long code = Journal.code((int) entry.code(), id);
                journal.put(journal.head + i, new JournalRing.Entry(code, entry.target(), entry.bits(), entry.old()));
            }
        }
    }

    /** The user's checkpoint that owns an object, if one does. */
    public static @Nullable Checkpoint userOf(Object object) {
        Checkpoint owner = Ownership.ownerOf(object);
        return owner != null && ((Owner) owner).role == Role.USER ? owner : null;
    }

    /** Completes an object whose fields have been put back: {@link #userOf} gave this for it then. */
    public static void resume(Object object, @Nullable Checkpoint user) {
        if (userOf(object) != user) {
            Ownership.set(object, user);
        }
        if (object instanceof History history) {
            history.resume();
        } else if (object instanceof Journal journal) {
            journal.begin();
            journal.updateLimit();
        }
    }

    /** An action that puts the count of hashes drawn outside simulations back to what it is on this thread now. */
    public static Runnable hashesNow() {
        long drawn = Ambient.current().hashes;
        return () -> Ambient.current().hashes = drawn;
    }
}
