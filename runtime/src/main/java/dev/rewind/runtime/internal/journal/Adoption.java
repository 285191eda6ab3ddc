package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.CheckpointRecord;
import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.internal.journal.Owner.Role;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.FieldPath;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.Shape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gives a stored value, and all that it reaches, the owner of the place where it is stored. This keeps the invariant on
 * which the barriers rest: whatever an owned object reaches is owned or frozen.
 */
public final class Adoption implements Consumer<Object> {
    /** Immutable holders have no tag to stop a walk. After this many, they get one, which also ends cycles. */
    private static final int UNTAGGED_HOLDERS = 24;

    private final Deque<Object> waiting = new ArrayDeque<>();
    private int holders;

    private Adoption() {}

    /** Ends a walk. The path to the object is only worked out then, so that a walk need not keep paths. */
    private static final class Obstacle extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final transient Object object;
        private final boolean onlyIfLogged;

        Obstacle(Object object, String problem, boolean onlyIfLogged) {
            super(problem, null, false, false);
            this.object = object;
            this.onlyIfLogged = onlyIfLogged;
        }
    }

    public static void adopt(Checkpoint checkpoint, Object value, @Nullable Object place) {
        Owner owner = checkpoint;
        if (value instanceof Journaled journaled && journaled.$OWNER() == checkpoint) {
            return;
        }
        if (owner.role != Role.USER && owner.role != Role.PROCESS) {
            return;
        }
        // Taken out while in use: a class that the walk initializes may adopt in turn.
        Journal journal = owner.journal;
        Adoption adoption = journal.adoption == null ? new Adoption() : journal.adoption;
        journal.adoption = null;
        adoption.holders = 0;
        try {
            for (Object next = value; next != null; next = adoption.waiting.poll()) {
                adoption.visit(checkpoint, next);
            }
        } catch (Obstacle obstacle) {
            FieldPath root = place == null ? FieldPath.root(value) : FieldPath.root(place, value);
            String path = place == null && obstacle.object == value
                    ? ""
                    : root.find(obstacle.object).map(FieldPath::sentence).orElse("");
            throw Refusal.of(obstacle.getMessage() + path, obstacle.onlyIfLogged);
        }
        journal.adoption = adoption;
    }

    @Override
    public void accept(Object reached) {
        if (!Shape.isInert(reached)) {
            waiting.push(reached);
        }
    }

    private void visit(Checkpoint adopter, Object object) {
        if (object instanceof Checkpoint nested) {
            if (((Owner) adopter).role == Role.PROCESS || Ownership.processAround(adopter) != null) {
                nest(nested, adopter);
            }
            return;
        }
        Shape shape = Shape.of(object.getClass());
        if (shape.isLenient()) {
            ((Owner) adopter).lenient = true;
        }
        if (shape.isMutable() ? claim(adopter, object, shape) : pass(adopter, object, shape)) {
            shape.reach(object, this);
        }
    }

    /** Takes a mutable object. Returns whether what it reaches has yet to be taken. */
    private static boolean claim(Checkpoint adopter, Object object, Shape shape) {
        Checkpoint current = Ownership.ownerOf(object);
        if (current == adopter) {
            return false;
        }
        Owner owner = adopter;
        Role role = current == null ? Role.RELEASED : ((Owner) current).role;
        if (current == null || role == Role.RELEASED || (role == Role.SHARED && !Ambient.inSimulation())) {
            if (!shape.isReversible(object)) {
                return passOver(adopter, object, shape);
            }
            take(adopter, object, null);
            return true;
        }
        if (role == Role.PROCESS && owner.role == Role.USER) {
            nest(adopter, current);
            take(adopter, object, current);
            return true;
        }
        if (role == Role.PROCESS && ((Owner) current).runner != owner.runner) {
            // Simulations that run side by side may all read it.
            Ownership.share(object);
            return true;
        }
        if (role == Role.PROCESS) {
            throw new Obstacle(
                    object,
                    "[shared-state] a " + object.getClass().getName()
                            + " belongs to another process. Send it in an event, which copies it.",
                    false);
        }
        if (role == Role.USER && owner.role == Role.PROCESS) {
            nest(current, adopter);
            // Setting it again lets a tag learn of the process around its owner.
            Ownership.set(object, current);
        } else if (role == Role.USER) {
            History.merge(current, adopter);
        } else if (object.getClass().isArray()) {
            owner.mixed = true;
        }
        return false;
    }

    /** Refuses an object that cannot be undone, or in lenient mode leaves it out. Returns false. */
    private static boolean passOver(Owner adopter, Object object, Shape shape) {
        if (!adopter.lenient) {
            throw new Obstacle(object, shape.problem(), true);
        }
        Ownership.ignore(object);
        adopter.mixed = true;
        return false;
    }

    /** Looks through an object with no mutable field, which any number of owners may share. */
    private boolean pass(Checkpoint adopter, Object object, Shape shape) {
        boolean roomForOwner = object instanceof Journaled;
        if (!shape.isReversible(object)) {
            return !Ownership.isStatic(object) && passOver(adopter, object, shape);
        }
        if (roomForOwner) {
            Checkpoint current = Ownership.ownerOf(object);
            Role role = current == null ? Role.RELEASED : ((Owner) current).role;
            if (current == adopter || role == Role.STATIC || role == Role.IGNORED) {
                return false;
            }
            if (role == Role.SHARED && Ambient.inSimulation()) {
                return false;
            }
            if (role != Role.USER && (role != Role.PROCESS || ((Owner) adopter).role == Role.USER)) {
                take(adopter, object, role == Role.PROCESS ? current : null);
                return true;
            }
        }
        return ++holders <= UNTAGGED_HOLDERS || firstVisit(adopter, object);
    }

    private static boolean firstVisit(Checkpoint adopter, Object object) {
        Tag tag = Tags.tag(object);
        Owner current = tag.owner();
        boolean frozen = current != null
                && (current.role == Role.STATIC || (current.role == Role.SHARED && Ambient.inSimulation()));
        if (current == adopter || frozen) {
            return false;
        }
        if (((Owner) adopter).role == Role.USER) {
            ((Owner) adopter).journal.log(tag, new Visit(tag, null));
        }
        tag.setOwner(adopter);
        return true;
    }

    /** A process need not log this: what it has once reached can only ever be its own. */
    private static void take(Checkpoint adopter, Object object, @Nullable Checkpoint previous) {
        Owner owner = adopter;
        if (owner.role == Role.USER && owner.journal.forWriting().logs()) {
            owner.journal.log(object, new CheckpointRecord(object, previous));
        }
        Ownership.set(object, adopter);
    }

    /** Puts a user's checkpoint under the process that {@code inside} is, or is nested in. */
    static void nest(Checkpoint user, Checkpoint inside) {
        Checkpoint process = ((Owner) inside).role == Role.PROCESS ? inside : Ownership.processAround(inside);
        Journal journal = History.of(user).journal;
        Owner previous = journal.outer;
        if (process == null || previous == process) {
            return;
        }
        if (previous != null && previous.role == Role.PROCESS) {
            throw Refusal.of("[shared-state] two processes use one Checkpoint. Give each its own.");
        }
        ((Owner) process).mixed = true;
        journal.outer = process;
        journal.begin();
        journal.updateLimit();
    }

    /** The note that an owner has been through a holder, which a rollback must take back. */
    record Visit(Tag tag, @Nullable Checkpoint previous) implements Change {
        @Override
        public Change undo() {
            Change redo = new Visit(tag, tag.owner());
            tag.setOwner(previous);
            return redo;
        }
    }
}
