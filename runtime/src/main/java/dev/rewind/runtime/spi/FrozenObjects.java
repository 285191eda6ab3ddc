package dev.rewind.runtime.spi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * The objects that one run of a simulation has frozen, and those that it reaches. Runs that go on side by side know of
 * each other: an object that two of them reach is frozen, and neither thaws what the other relies on.
 */
public final class FrozenObjects {
    private static final List<FrozenObjects> RUNNING = new CopyOnWriteArrayList<>();

    private final IdentityHashMap<Object, FieldPath> paths = new IdentityHashMap<>();
    private final List<Object> thawing = new ArrayList<>();
    private Set<Object> reached = Set.of();

    /** Freezes an object when the run begins, so that an event which writes it is refused. */
    public void add(FieldPath path) {
        paths.putIfAbsent(path.object(), path);
    }

    /** The paths of all that were added. */
    public Collection<FieldPath> paths() {
        return paths.values();
    }

    /** Thaws, when the run begins, an object that an earlier one froze; unless this one freezes it, or another reaches it. */
    public void thaw(Object object) {
        if (Ownership.ownerOf(object) == Ownership.SHARED) {
            thawing.add(object);
        }
    }

    /** Begins the run, which reaches these objects by identity. Neither they nor this may be added to afterwards. */
    public void open(Set<Object> objects) {
        List<FrozenObjects> others;
        synchronized (RUNNING) {
            reached = objects;
            others = List.copyOf(RUNNING);
            RUNNING.add(this);
            for (Object object : thawing) {
                if (!paths.containsKey(object) && !isReached(others, object)) {
                    Ownership.set(object, null);
                }
            }
        }
        // From here on no other run thaws them.
        paths.keySet().forEach(Ownership::share);
        if (!others.isEmpty()) {
            for (Object object : objects) {
                if (isReached(others, object) && Shape.of(object.getClass()).isMutable()) {
                    Ownership.share(object);
                }
            }
        }
    }

    /** Ends the run. */
    public void close() {
        RUNNING.remove(this);
    }

    private static boolean isReached(List<FrozenObjects> runs, Object object) {
        for (FrozenObjects run : runs) {
            if (run.reached.contains(object)) {
                return true;
            }
        }
        return false;
    }

    /** The path by which a running simulation froze an object, or the object whose private array it is. */
    public static Optional<FieldPath> pathTo(Object target) {
        for (FrozenObjects run : RUNNING) {
            Optional<FieldPath> found = Optional.ofNullable(run.paths.get(target))
                    .or(() -> run.paths.values().stream()
                            .filter(path -> Shape.of(path.object().getClass()).stores(path.object(), target))
                            .findAny());
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
