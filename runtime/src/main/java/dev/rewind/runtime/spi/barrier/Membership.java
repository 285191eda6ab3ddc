package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.CheckpointRecord;
import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.internal.journal.Adoption;
import dev.rewind.runtime.internal.journal.History;
import dev.rewind.runtime.internal.journal.JournalRing.Entry;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.internal.journal.Owner.Role;
import dev.rewind.runtime.spi.FieldPath;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.Shape;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** What can be done to one object of a checkpoint. The generated methods of {@link Rollbackable} call this. */
public final class Membership {
    private Membership() {}

    /** {@code $GET$CHECKPOINT}. */
    public static Checkpoint checkpointOf(Object object) {
        Checkpoint current = Ownership.ownerOf(object);
        if (current != null && ((Owner) current).role == Role.USER) {
            return current;
        }
        // Anything else could not keep its checkpoint alive, so asking twice might give two.
        if (!(object instanceof Journaled || object instanceof Replacement)) {
            throw new IllegalArgumentException(
                    "[untransformed] a " + object.getClass().getName()
                            + " is not Rollbackable. Build its class with rewind-maven-plugin's transform goal; or, for an array or a record, add it to a new Checkpoint() and keep that.");
        }
        Checkpoint checkpoint = new Checkpoint();
        add(checkpoint, object);
        return checkpoint;
    }

    /** {@code $SET$CHECKPOINT}. Returns the object. */
    public static Object add(Checkpoint checkpoint, Object object) {
        History.of(checkpoint);
        Checkpoint current = Ownership.ownerOf(object);
        Role role = current == null ? Role.RELEASED : ((Owner) current).role;
        if (current != null && role == Role.USER) {
            History.merge(current, checkpoint);
        } else if (role == Role.STATIC && Shape.of(object.getClass()).isMutable()) {
            throw Refusal.of("[static-state] a static field reaches this "
                    + object.getClass().getName() + ", so it is frozen. Checkpoint an object of your own."
                    + Statics.pathTo(object).map(FieldPath::sentence).orElse(""));
        } else {
            Adoption.adopt(checkpoint, object, null);
            // A root keeps its checkpoint even if it is only a holder, so that asking again gives the same one.
            if (!Ownership.isConstant(object) && Ownership.ownerOf(object) != checkpoint) {
                Ownership.set(object, checkpoint);
            }
        }
        return object;
    }

    /** Takes an object out, as {@link Checkpoint#removeObject} says. */
    public static void remove(Checkpoint checkpoint, Object object) {
        History history = History.of(checkpoint);
        Journal journal = history.journal.forWriting();
        Set<Object> parts = partsOf(object);
        for (long position = journal.head; position < journal.top; position++) {
            if (parts.contains(journal.get(position).target())) {
                journal.erase(position);
            }
        }
        for (Object part : parts) {
            Checkpoint owner = Ownership.ownerOf(part);
            if (owner != null && ((Owner) owner).role == Role.USER && History.of(owner) == history) {
                journal.onOuterUndo(() -> Ownership.set(part, owner));
                Ownership.set(part, journal.outer);
                ((Owner) owner).mixed = true;
            }
        }
        journal.begin();
    }

    /** {@code $RESTORE}. */
    public static void restore(Object object, long handle) {
        Checkpoint checkpoint = checkpointOf(object);
        History history = unmerged(checkpoint, handle);
        Journal journal = history.journal.forWriting();
        long from = history.positionOf(handle);
        long top = journal.top;
        Set<Object> parts = partsAt(history, from, object);
        for (long position = top - 1; position >= from; position--) {
            Entry entry = journal.get(position);
            if (parts.contains(entry.target()) && !(entry.old() instanceof CheckpointRecord)) {
                // Swapping a copy writes the old value, and leaves the entry that undoes that write.
                journal.swap(position);
                Entry undoing = journal.get(position);
                journal.put(position, entry);
                journal.append(undoing);
            }
        }
        journal.begin();
    }

    /** {@code $COMMIT}. */
    public static void commit(Object object, long handle) {
        History history = unmerged(checkpointOf(object), handle);
        Journal journal = history.journal.forWriting();
        long to = history.positionOf(handle);
        Set<Object> parts = partsAt(history, to, object);
        for (long position = journal.head; position < to; position++) {
            Entry entry = journal.get(position);
            // Whatever joined by then may be held by this object for good, so it must stay owned.
            if (parts.contains(entry.target()) || entry.old() instanceof CheckpointRecord) {
                journal.erase(position);
            }
        }
    }

    private static History unmerged(Checkpoint checkpoint, long handle) {
        History history = History.holding(checkpoint, handle);
        if (history.isMerged()) {
            throw new IllegalArgumentException("handle " + handle
                    + " is from before a merge, so it works for the whole checkpoint but not for one object");
        }
        return history;
    }

    private static Set<Object> partsAt(History history, long position, Object object) {
        long top = history.visit(history.journal.top, position);
        Set<Object> parts = partsOf(object);
        history.visit(position, top);
        return parts;
    }

    /** The object, and what it reaches without passing through another Rollbackable. */
    private static Set<Object> partsOf(Object object) {
        Set<Object> parts = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>();
        parts.add(object);
        for (Object next = object; next != null; next = waiting.poll()) {
            Shape.of(next.getClass()).reachWithStorage(next, reached -> {
                if (!(reached instanceof Rollbackable) && !Shape.isInert(reached) && parts.add(reached)) {
                    waiting.add(reached);
                }
            });
        }
        return parts;
    }
}
