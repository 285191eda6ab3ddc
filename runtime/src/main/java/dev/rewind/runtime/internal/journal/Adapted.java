package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.barrier.Writes;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The barrier for JDK objects that have an {@link Adapter}. */
public final class Adapted {
    private Adapted() {}

    /** Saves an object, once in an interval, before a call that may change it. Anything else passes through. */
    public static <T extends @Nullable Object> T touch(T object) {
        Tag tag = object != null && Ownership.armed ? Tags.find(object) : null;
        Adapter<Object> adapter = object == null || tag == null
                ? null
                : Shape.of(object.getClass()).adapter();
        Journal journal = object == null || tag == null || adapter == null ? null : journalFor(tag, object);
        if (object != null && tag != null && adapter != null && journal != null) {
            tag.savedIn = journal.interval();
            journal.log(object, new SavedState(adapter, object, adapter.save(object)));
        }
        return object;
    }

    /** Logs one small change in place of the whole state, unless this interval has already saved the whole. */
    public static void log(Object object, Supplier<Change> change) {
        Tag tag = Ownership.armed ? Tags.find(object) : null;
        Journal journal = tag == null ? null : journalFor(tag, object);
        if (journal != null) {
            journal.log(object, change.get());
        }
    }

    /** Gives a value that is being stored in an adapted object that object's owner. Returns the value. */
    public static <V extends @Nullable Object> V keep(@Nullable Object object, V value) {
        Checkpoint owner = object != null && Ownership.armed ? Ownership.ownerOf(object) : null;
        if (owner != null) {
            Writes.adopt(owner, value);
        }
        return value;
    }

    /** The journal that has yet to save the object in its present interval, if any. */
    private static @Nullable Journal journalFor(Tag tag, Object object) {
        Owner owner = tag.owner();
        if (owner == null) {
            return null;
        }
        if (owner.journal.freeze != null) {
            owner.journal.freeze.check(object, "a " + object.getClass().getName());
            return null;
        }
        Journal journal = owner.journal.forWriting();
        return journal.logs() && tag.savedIn != journal.interval() ? journal : null;
    }

    /** An object's whole state, as it was. */
    public record SavedState(
            Adapter<Object> adapter,
            Object object,
            @Nullable Object state) implements Change {
        @Override
        public Change undo() {
            Change redo = new SavedState(adapter, object, adapter.save(object));
            adapter.restore(object, state);
            return redo;
        }
    }

    /** Logs a change that an object of any kind does not log for itself. A frozen object refuses it. */
    public static void logAlways(Object object, String what, Supplier<Change> change) {
        Owner owner = Ownership.ownerOf(object);
        if (owner != null && owner.journal.freeze != null) {
            owner.journal.freeze.check(object, what);
        } else if (owner != null && owner.journal.forWriting().logs()) {
            owner.journal.log(object, change.get());
        }
    }

    /** The change that puts an object back as it is now. */
    @SuppressWarnings("unchecked") // The adapter is only ever given this object.
    public static <T> Change saved(Adapter<T> adapter, T object) {
        return new SavedState((Adapter<Object>) adapter, object, adapter.save(object));
    }
}
