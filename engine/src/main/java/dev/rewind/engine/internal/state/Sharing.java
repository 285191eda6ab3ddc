package dev.rewind.engine.internal.state;

import dev.rewind.engine.SimulationException;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.spi.FieldPath;
import dev.rewind.runtime.spi.FrozenObjects;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.barrier.Statics;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Freezes every object that several processes of one simulation reach, so that no mutable object belongs to two. What
 * it has frozen stays so in later runs, for the answer must not depend on where a run was paused.
 */
public final class Sharing {
    private static final int SEVERAL = -1;
    private static final int ELEMENTS_AN_OBJECT = 16;

    private long size;

    /** The paths of the objects that earlier runs have frozen. */
    private List<FieldPath> kept = List.of();

    private @Nullable FrozenObjects running;
    private @Nullable String refusal;

    /**
     * Begins a run of the processes with these roots. It has to be followed by {@link #close}.
     *
     * @param functions those that make processes. What they reach is frozen even if one process alone has it, for
     *     a node that makes only some of the processes could not tell.
     * @throws SimulationException if one process reaches another, or holds what this JVM lets no engine save
     */
    public void freeze(List<Object> roots, List<Object> functions, IntFunction<String> names) {
        Walk walk = new Walk(roots, names);
        kept.forEach(path -> walk.from(SEVERAL, path));
        functions.forEach(walk::fromFunction);
        for (int process = 0; process < roots.size(); process++) {
            walk.process(process);
        }
        kept = List.copyOf(walk.frozen.paths());
        Statics.settableValues(true).forEach(path -> walk.fromStatic(path, true));
        Statics.settableValues(false).forEach(path -> walk.fromStatic(path, false));

        walk.frozen.open(walk.reachedBy.keySet());
        running = walk.frozen;
        refusal = walk.refusal;
        size = walk.reachedBy.size() + walk.elements / ELEMENTS_AN_OBJECT;
    }

    /** About how many objects the state had when the run began, where a long array counts as several. */
    public long size() {
        return size;
    }

    /** Ends the run. */
    public void close() {
        if (running != null) {
            running.close();
        }
        running = null;
    }

    /** Why the state cannot be undone, if it holds an object whose writes would go unnoticed. */
    public Optional<String> irreversible() {
        return Optional.ofNullable(refusal);
    }

    /** Refuses an object whose writes would go unnoticed. */
    public void requireReversible() {
        if (refusal != null) {
            throw new SimulationException(refusal, null);
        }
    }

    /** One pass over all the state. What a second process reaches is walked a second time, as shared. */
    private static final class Walk {
        final FrozenObjects frozen = new FrozenObjects();

        /** For each object seen, the process that reaches it. */
        final IdentityHashMap<Object, Integer> reachedBy;

        @Nullable
        String refusal;

        private final List<Object> roots;
        private final IntFunction<String> names;
        private final Deque<FieldPath> waiting = new ArrayDeque<>();
        private final Consumer<FieldPath> offer = waiting::push;
        private @Nullable Object refused;
        private boolean lenient;
        private long elements;

        Walk(List<Object> roots, IntFunction<String> names) {
            this.roots = roots;
            this.names = names;
            reachedBy = new IdentityHashMap<>(roots.size());
            for (int process = 0; process < roots.size(); process++) {
                Object root = roots.get(process);
                Integer other = Shape.isInert(root) ? null : reachedBy.put(root, process);
                if (other != null) {
                    throw new SimulationException(
                            "[shared-state] " + names.apply(other) + " and " + names.apply(process)
                                    + " are the same object. Make one for each.",
                            null);
                }
            }
        }

        void process(int process) {
            FieldPath root = FieldPath.root(roots.get(process));
            Shape shape = Shape.of(root.object().getClass());
            if (root.object() instanceof Rollbackable) {
                frozen.thaw(root.object());
            }
            lenient = false;
            check(process, root, shape);
            root.extend(shape, offer);
            from(process, waiting.poll());
        }

        void from(int process, @Nullable FieldPath first) {
            for (FieldPath path = first; path != null; path = waiting.poll()) {
                Shape shape = Shape.of(path.object().getClass());
                if (visit(process, path, shape)) {
                    path.extend(shape, offer);
                }
            }
        }

        /** A function may also hold what no process takes from it, so what cannot be frozen is passed over here. */
        void fromFunction(Object function) {
            for (FieldPath path = FieldPath.root("the function", function); path != null; path = waiting.poll()) {
                Object object = path.object();
                Shape shape = Shape.of(object.getClass());
                Integer other = reachedBy.get(object);
                if (other != null && other != SEVERAL) {
                    throw new SimulationException(
                            "[shared-state] the function that makes a group of processes holds the object of "
                                    + names.apply(other) + ". Have it make a new object each time, and gather the"
                                    + " results." + path.sentence(),
                            null);
                } else if (other == null && !Ownership.isStatic(object) && shape.isReversible(object)) {
                    reachedBy.put(object, SEVERAL);
                    frozen.add(path);
                    path.extend(shape, offer);
                }
            }
        }

        /** What a field holds that events are known to read is frozen. Any other field may also list state. */
        void fromStatic(FieldPath first, boolean read) {
            for (FieldPath path = first; path != null; path = waiting.poll()) {
                Object object = path.object();
                Integer other = reachedBy.get(object);
                if (read && other != null && other != SEVERAL && roots.get(other) == object) {
                    throw new SimulationException(
                            "[static-state] a static field that events read holds the object of " + names.apply(other)
                                    + ". Keep its Address there, and send it events." + path.sentence(),
                            null);
                } else if ((other == null || (read && other != SEVERAL)) && !Ownership.isStatic(object)) {
                    reachedBy.put(object, SEVERAL);
                    frozen.add(path);
                    path.extend(Shape.of(object.getClass()), offer);
                }
            }
        }

        /** Returns whether the object is state. */
        private boolean check(int process, FieldPath path, Shape shape) {
            Object object = path.object();
            lenient |= shape.isLenient();
            String denied = JdkTypes.whyDenied(object.getClass());
            if (denied != null) {
                throw new SimulationException(denied + path.sentence(), null);
            } else if (object instanceof Checkpoint || shape.isReversible(object)) {
                return true;
            } else if (lenient) {
                Ownership.ignore(object);
                return false;
            } else if (refusal == null) {
                refused = object;
                refusal = (process == SEVERAL ? "several processes" : names.apply(process)) + ": " + shape.problem()
                        + path.sentence();
            }
            return true;
        }

        /** Returns whether to go on into the object. */
        private boolean visit(int process, FieldPath path, Shape shape) {
            Object object = path.object();
            Integer other = reachedBy.get(object);
            if (other == null) {
                if (Ownership.isStatic(object) || !check(process, path, shape)) {
                    return false;
                }
                reachedBy.put(object, process);
                if (process == SEVERAL) {
                    frozen.add(path);
                } else {
                    frozen.thaw(object);
                    elements += shape.kind() == Shape.Kind.ARRAY ? Array.getLength(object) : 0;
                }
                return true;
            }
            if (other == process || other == SEVERAL) {
                return false;
            }
            String holder = process == SEVERAL ? "a frozen object" : names.apply(process);
            if (roots.get(other) == object) {
                throw new SimulationException(
                        "[shared-state] " + holder + " holds the object of " + names.apply(other) + ", a "
                                + object.getClass().getName() + ", which is at another time than itself."
                                + " Hold its Address, and send it events." + path.sentence(),
                        null);
            }
            reachedBy.put(object, SEVERAL);
            frozen.add(path);
            if (object == refused || (refusal == null && !shape.isReversible(object))) {
                refusal = names.apply(other) + " and " + holder + " share an object that cannot be frozen: "
                        + shape.problem() + path.sentence();
            }
            return true;
        }
    }
}
