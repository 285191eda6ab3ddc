package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.journal.Adapted;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.collections.ReversibleBitSet;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Saves and restores the stand-ins that keep the JDK's storage. Their contents in order are all the state they have. */
public final class Snapshots implements Adapter<Object> {
    private static final Snapshots ADAPTER = new Snapshots();

    /** A restore goes through the same methods as any change, and must not be logged as one. */
    private static final ThreadLocal<boolean[]> RESTORING = ThreadLocal.withInitial(() -> new boolean[1]);

    /** A stand-in that keeps the JDK's storage, and calls {@link #touch} before each change. */
    @Adapter.Of(Snapshots.class)
    public interface Whole {
        /** A new one with the same settings and no contents. */
        Object emptyTwin(UnaryOperator<@Nullable Object> copier);
    }

    public Snapshots() {}

    public static boolean isRestoring() {
        return RESTORING.get()[0];
    }

    public static void touch(Whole object) {
        if (!isRestoring()) {
            Adapted.touch(object);
        }
    }

    /** Called before something that only may be a change, and so must be allowed on a frozen object. */
    public static void touchUnlessFrozen(Whole object) {
        if (!Ownership.isConstant(object)) {
            touch(object);
        }
    }

    /** Called before a change that stores these values. */
    public static void touch(Whole object, @Nullable Object first, @Nullable Object second) {
        if (!isRestoring()) {
            Adapted.touch(object);
            keep(object, first);
            keep(object, second);
        }
    }

    private static void keep(Whole object, @Nullable Object value) {
        if (value != null) {
            Adapted.keep(object, value);
        }
    }

    /** Called after a change that stored values which the caller could not name. */
    public static void keepAll(Whole object) {
        if (!isRestoring()) {
            ADAPTER.reach(object, held -> Adapted.keep(object, held));
        }
    }

    /** Runs a change that undoes another. */
    public static void unlogged(Runnable change) {
        boolean[] restoring = RESTORING.get();
        restoring[0] = true;
        try {
            change.run();
        } finally {
            restoring[0] = false;
        }
    }

    @Override
    public Object save(Object object) {
        if (object instanceof ReversibleBitSet bits) {
            return bits.save();
        }
        if (object instanceof ReversibleConcurrentHashMap<?, ?> hashed) {
            return hashed.save();
        }
        if (object instanceof Map<?, ?> map) {
            List<@Nullable Object> flat = new ArrayList<>();
            map.forEach((key, value) -> {
                flat.add(key);
                flat.add(value);
            });
            return flat.toArray();
        }
        return ((Collection<?>) object).toArray();
    }

    @Override
    public void restore(Object object, @Nullable Object saved) {
        unlogged(() -> {
            if (object instanceof ReversibleBitSet bits) {
                bits.restore(Cell.<long[]>typed(saved));
                return;
            }
            Object[] flat = Cell.typed(saved);
            if (object instanceof ReversibleConcurrentHashMap<?, ?> hashed) {
                hashed.restore(flat);
            } else if (object instanceof Map<?, ?> map) {
                map.clear();
                for (int i = 0; i + 1 < flat.length; i += 2) {
                    Cell.<Map<Object, Object>>typed(map).put(flat[i], flat[i + 1]);
                }
            } else {
                ((Collection<?>) object).clear();
                Cell.<Collection<Object>>typed(object).addAll(Arrays.asList(flat));
            }
        });
    }

    @Override
    public Object copy(Object object, UnaryOperator<@Nullable Object> copier) {
        Object saved = save(object);
        if (saved instanceof Object[] flat) {
            Arrays.asList(flat).replaceAll(copier);
        }
        Object twin = ((Whole) object).emptyTwin(copier);
        restore(twin, saved);
        return twin;
    }

    @Override
    public void reach(Object object, Consumer<Object> visitor) {
        Object comparator = object instanceof SortedMap<?, ?> map
                ? map.comparator()
                : object instanceof SortedSet<?> set
                        ? set.comparator()
                        : object instanceof PriorityBlockingQueue<?> queue ? queue.comparator() : null;
        if (comparator != null) {
            visitor.accept(comparator);
        }
        if (!(object instanceof BitSet)) {
            for (Object held : (Object[]) save(object)) {
                if (held != null) {
                    visitor.accept(held);
                }
            }
        }
    }
}
