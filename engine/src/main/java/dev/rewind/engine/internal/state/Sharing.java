package dev.rewind.engine.internal.state;

import dev.rewind.engine.SimulationException;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.internal.Ownership;
import dev.rewind.runtime.internal.Shape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Freezes every object that several processes reach, so that no mutable object belongs to two. */
public final class Sharing {
    private static final int SEVERAL = -1;

    private final List<Object> roots;
    private final IntFunction<String> names;

    /** For each object seen, the process that reaches it. */
    private final IdentityHashMap<Object, Integer> reachedBy;

    private final Deque<Object> waiting = new ArrayDeque<>();
    private @Nullable String refusal;
    private @Nullable Object refused;

    private Sharing(List<Object> roots, IntFunction<String> names) {
        this.roots = roots;
        this.names = names;
        reachedBy = new IdentityHashMap<>(roots.size());
    }

    /**
     * Looks at the state of the processes with these roots.
     *
     * @param tracked which processes to look into
     * @throws SimulationException if one process reaches another
     */
    public static Sharing freeze(List<Object> roots, IntFunction<String> names, IntPredicate tracked) {
        Sharing sharing = new Sharing(roots, names);
        for (int process = 0; process < roots.size(); process++) {
            sharing.addRoot(process);
        }
        for (int process = 0; process < roots.size(); process++) {
            if (tracked.test(process)) {
                sharing.walk(process);
            }
        }
        return sharing;
    }

    /** Refuses an object whose writes would go unnoticed. */
    public void requireReversible() {
        if (refusal != null) {
            throw new SimulationException(refusal, null);
        }
    }

    private void addRoot(int process) {
        Object root = roots.get(process);
        Integer other = Shape.isInert(root) ? null : reachedBy.put(root, process);
        if (other != null) {
            throw new SimulationException(
                    "[shared-state] " + names.apply(other) + " and " + names.apply(process)
                            + " are the same object. Make one for each.",
                    null);
        }
    }

    private void walk(int process) {
        Object root = roots.get(process);
        if (root instanceof Rollbackable) {
            Ownership.unshare(root);
        }
        check(process, root, Shape.of(root.getClass()));
        Shape.of(root.getClass()).reach(root, waiting::push);
        while (!waiting.isEmpty()) {
            Object object = waiting.pop();
            Shape shape = Shape.of(object.getClass());
            if (!shape.isInert() && visit(process, object, shape)) {
                shape.reach(object, waiting::push);
            }
        }
    }

    private void check(int process, Object object, Shape shape) {
        if (refusal == null && !(object instanceof Checkpoint) && !shape.isReversible(object)) {
            refused = object;
            refusal = names.apply(process) + ": " + shape.problem();
        }
    }

    /** Returns whether to go on into the object. What a second process reaches is walked a second time, as shared. */
    private boolean visit(int process, Object object, Shape shape) {
        Integer other = reachedBy.get(object);
        if (other == null) {
            if (Ownership.isStatic(object)) {
                return false;
            }
            reachedBy.put(object, process);
            Ownership.unshare(object);
            check(process, object, shape);
            return true;
        }
        if (other == process || other == SEVERAL) {
            return false;
        }
        if (roots.get(other) == object) {
            throw new SimulationException(
                    "[shared-state] " + names.apply(process) + " holds the object of " + names.apply(other) + ", a "
                            + object.getClass().getName() + ", which is at another time than itself."
                            + " Hold its Address, and send it events.",
                    null);
        }
        reachedBy.put(object, SEVERAL);
        Ownership.share(object);
        if (object == refused || (refusal == null && !shape.isReversible(object))) {
            refusal = names.apply(other) + " and " + names.apply(process) + " share an object that cannot be frozen: "
                    + shape.problem();
        }
        return true;
    }
}
