package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.process.Roster;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the objects that a model has at its start. JVMs that have built the same model number them alike, so a
 * number stands for the same object in each, and equal surveys show that they have.
 *
 * <p>What cannot change, or is frozen, is <em>common</em>, and numbered through the model. The rest is one process's
 * <em>own</em>, and numbered within it. So is all that a function has made for a process, since other nodes lack it.
 * One thread charts an atlas; after that any may read it.
 */
public final class Atlas {
    /**
     * An own object whose contents can change. It is held weakly if a reader could make it anew, for an object that
     * has left the state, such as the first link of a queue, may lead to all that came after it.
     */
    static final class Changing extends WeakReference<Object> {
        @SuppressWarnings("unused") // It keeps the object from being collected.
        private final @Nullable Object held;

        Changing(Object object, boolean weakly) {
            super(object);
            held = weakly ? null : object;
        }
    }

    private static final Object[] NONE = {};

    final Vocabulary vocabulary;
    final Roster roster;
    final Types types;
    final Constants constants;
    final List<Object> common = new ArrayList<>();
    final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    Passports passports = new Passports();

    /** By process, its own objects but for the root, which is number 0. Those that can change are wrapped. */
    private final Object[] @Nullable [] own;

    private final Survey given = new Survey();
    private Survey made = new Survey();

    /** An atlas of a vocabulary's landmarks. */
    public Atlas(Vocabulary vocabulary, Roster roster) {
        this.vocabulary = vocabulary;
        this.roster = roster;
        own = new Object[roster.size()][];
        types = new Types(vocabulary);
        constants = new Constants(types);
        vocabulary.landmarks().forEach(this::enter);
        vocabulary.valueClasses().forEach(types::meet);
    }

    /**
     * Charts the processes that every node has, and all that the functions reach.
     *
     * @param callbacks those that are pending, by process
     * @throws SimulationException if some of it cannot be saved
     */
    public void chartGiven(Map<Integer, List<Object>> callbacks) {
        vocabulary.filesRead().forEach((name, digest) -> given.of("the file " + name).value = digest.hashCode());
        Charting charting = new Charting(this, given, false);
        roster.functions().forEach(charting::function);
        for (int id = 0; id < roster.size(); id++) {
            if (!roster.isMade(id)) {
                setOwn(id, charting.process(roster.get(id), callbacks.getOrDefault(id, List.of())));
            }
        }
    }

    /** Charts the processes that functions have made on this node, in place of any that they had made before. */
    public void chartMade() {
        made = new Survey();
        passports = new Passports();
        Charting charting = new Charting(this, made, true);
        for (int id = 0; id < roster.size(); id++) {
            if (roster.isMade(id)) {
                setOwn(id, roster.has(id) ? charting.process(roster.get(id), List.of()) : NONE);
            }
        }
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Roster roster() {
        return roster;
    }

    /** The survey of what every node has. */
    public Survey given() {
        return given;
    }

    /** The survey of what functions have made on this node. */
    public Survey made() {
        return made;
    }

    @SuppressWarnings("NullAway") // It does not follow the nullness of a nested array.
    private void setOwn(int process, Object[] objects) {
        own[process] = objects.length == 0 ? null : objects;
    }

    /** A process's own objects from number 1 on. */
    @SuppressWarnings("NullAway") // It does not follow the nullness of a nested array.
    Object[] ownOf(int process) {
        return requireNonNullElse(own[process], NONE);
    }

    /** The object in an entry of {@link #ownOf}; null if it has been collected. */
    static @Nullable Object unwrap(Object entry) {
        return entry instanceof Changing changing ? changing.get() : entry;
    }

    /** Whether an object that is not common has contents to write. */
    static boolean hasContents(Object object) {
        return object instanceof Checkpoint || (Shape.of(object.getClass()).isMutable() && !Ownership.isStatic(object));
    }

    /** Makes an object common, and returns whether it was not yet. */
    boolean enter(Object object) {
        return numbers.putIfAbsent(object, common.size()) == null && common.add(object);
    }
}
