package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.journal.Freeze;
import dev.rewind.runtime.internal.journal.History;
import dev.rewind.runtime.internal.journal.Owner;
import dev.rewind.runtime.internal.journal.Owner.Role;
import dev.rewind.runtime.internal.journal.Tags;
import org.jspecify.annotations.Nullable;

/** Reads and sets the owner of any object, and makes the owners that the engine needs. */
public final class Ownership {
    static final Checkpoint SHARED = create(Role.SHARED, new Journal(Freeze.SHARED));
    public static final Checkpoint STATIC = create(Role.STATIC, new Journal(Freeze.STATIC));
    public static final Checkpoint LIBRARY = create(Role.STATIC, new Journal(Freeze.LIBRARY));
    public static final Checkpoint IGNORED = create(Role.IGNORED, Journal.OFF);

    /**
     * False until the first checkpoint or simulation that may own an array; until then an array store costs one branch.
     * Not volatile: it is set before the objects that it matters for are handed to another thread. Threads of several
     * simulations set it, so none may ever write back a value that it has read.
     */
    public static boolean armed;

    /** Whether a static field reaches an array or an adapted object. */
    private static volatile boolean staticTags;

    private Ownership() {}

    /** Whether any array or adapted object may have an owner. */
    public static boolean isArmed() {
        return armed;
    }

    /** The object's owner, if it has one. */
    public static @Nullable Checkpoint ownerOf(Object object) {
        return object instanceof Journaled journaled ? journaled.$OWNER() : Tags.ownerOf(object);
    }

    /** Whether the object belongs to no state, so that it is neither copied nor compared. */
    public static boolean isConstant(Object object) {
        Owner owner = ownerOf(object);
        return owner != null && (owner.role == Role.STATIC || owner.role == Role.IGNORED || owner.role == Role.SHARED);
    }

    /** Whether a static field reaches the object. */
    public static boolean isStatic(Object object) {
        Owner owner = ownerOf(object);
        return owner != null && (owner.role == Role.STATIC || owner.role == Role.IGNORED);
    }

    /** Undoes a change of owner, and returns the owner that the object had until now. */
    public static @Nullable Checkpoint handBack(Object object, @Nullable Checkpoint previous) {
        Checkpoint current = ownerOf(object);
        // What leaves a nested checkpoint may still be reached by the process around it.
        set(object, previous == null && current != null ? processAround(current) : previous);
        return current;
    }

    /** An owner for the state of one process, which logs to its worker's journal. */
    public static Checkpoint forProcess(Journal journal) {
        armed = true;
        Checkpoint process = create(Role.PROCESS, journal);
        ((Owner) process).runner = Thread.currentThread();
        return process;
    }

    /** Moves a process to another worker. Its entries in the old journal must all be committed. */
    public static void move(Checkpoint process, Journal journal) {
        ((Owner) process).journal = journal;
    }

    /** The position of the next entry in the journal to which a process logs. */
    public static long position(Checkpoint process) {
        return ((Owner) process).journal.top;
    }

    /** Ends a process's hold on its objects. */
    public static void release(Checkpoint process) {
        Owner owner = process;
        owner.role = Role.RELEASED;
        owner.journal = Journal.OFF;
        owner.runner = null;
        owner.mixed = true;
    }

    /** Freezes one object that several processes reach. */
    public static void share(Object object) {
        if (!(object instanceof Journaled)) {
            armed = true;
        }
        set(object, SHARED);
    }

    /** Leaves an object that cannot be undone out of all state, as lenient mode promises. */
    public static void ignore(Object object) {
        set(object, IGNORED);
    }

    /** Notes that an array or adapted object was frozen. If an event did that, its engine has to notice writes. */
    public static void noteFrozenTag() {
        staticTags = true;
        if (Ambient.inSimulation()) {
            armed = true;
        }
    }

    /** Makes writes to static arrays errors also in a simulation that logs nothing. */
    public static void guardStatics() {
        if (staticTags) {
            armed = true;
        }
    }

    public static @Nullable Checkpoint processAround(Checkpoint checkpoint) {
        return ((Owner) checkpoint).role == Role.USER ? History.of(checkpoint).journal.outer : null;
    }

    public static void set(Object object, @Nullable Checkpoint owner) {
        if (object instanceof Journaled journaled) {
            journaled.$OWNER(owner);
        } else {
            Tags.tag(object).setOwner(owner);
        }
    }

    private static Checkpoint create(Role role, Journal journal) {
        Checkpoint checkpoint = new Checkpoint();
        Owner owner = checkpoint;
        owner.role = role;
        owner.journal = journal;
        return checkpoint;
    }
}
