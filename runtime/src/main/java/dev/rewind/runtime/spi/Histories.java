package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.journal.History;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.internal.journal.Owner.Role;
import dev.rewind.runtime.internal.journal.Tag;
import java.lang.reflect.Field;
import java.util.Set;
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
        if (object instanceof Journal journal) {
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
