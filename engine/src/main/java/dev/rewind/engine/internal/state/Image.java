package dev.rewind.engine.internal.state;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.Adapter;
import dev.rewind.runtime.internal.Histories;
import dev.rewind.runtime.internal.Ownership;
import dev.rewind.runtime.internal.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What each object of a state held at one moment, from which those same objects can be put back any number of times.
 * Unlike a journal, it costs nothing while the state runs on, and does not grow.
 */
public final class Image {
    private record Kept(
            Object object,
            @Nullable Object contents,
            @Nullable Checkpoint user) {}

    private final List<Kept> kept = new ArrayList<>();
    private final Runnable hashes = Histories.hashesNow();

    private Image() {}

    /**
     * Records all that some roots reach.
     *
     * @param names what an error calls the root at each place
     * @throws SimulationException if one reaches an object that could not be put back
     */
    public static Image of(List<Object> roots, IntFunction<String> names) {
        Image image = new Image();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> waiting = new ArrayDeque<>();
        Consumer<@Nullable Object> offer = object -> {
            if (object != null
                    && !Shape.isInert(object)
                    && !Histories.isFixture(object)
                    && !Ownership.isStatic(object)
                    && seen.add(object)) {
                waiting.push(object);
            }
        };
        for (int root = 0; root < roots.size(); root++) {
            offer.accept(roots.get(root));
            while (!waiting.isEmpty()) {
                Object object = waiting.pop();
                Shape shape = Shape.of(object.getClass());
                if (shape.isOpaque() && !shape.isReversible(object)) {
                    throw new SimulationException(names.apply(root) + ": " + shape.problem(), null);
                }
                Checkpoint user = Histories.userOf(object);
                offer.accept(user);
                image.kept.add(new Kept(object, contents(object, shape, offer), user));
            }
        }
        return image;
    }

    private static @Nullable Object contents(Object object, Shape shape, Consumer<@Nullable Object> offer) {
        if (hasFields(object, shape)) {
            List<Field> fields = Layout.of(object.getClass()).tracked();
            @Nullable Object[] values = new Object[fields.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = Shape.read(fields.get(i), object);
                offer.accept(values[i]);
            }
            return values;
        }
        shape.reach(object, offer);
        Adapter<Object> adapter = shape.adapter();
        if (adapter != null) {
            return adapter.save(object);
        }
        if (shape.kind() != Shape.Kind.ARRAY) {
            return null;
        }
        Object copy = Array.newInstance(object.getClass().getComponentType(), Array.getLength(object));
        System.arraycopy(object, 0, copy, 0, Array.getLength(object));
        return copy;
    }

    private static boolean hasFields(Object object, Shape shape) {
        return shape.kind() == Shape.Kind.FIELDS || object instanceof Checkpoint;
    }

    /** Puts every object back as it was. */
    public void restore() {
        List<Runnable> adapted = new ArrayList<>();
        for (Kept each : kept) {
            Object object = each.object();
            Shape shape = Shape.of(object.getClass());
            Adapter<Object> adapter = shape.adapter();
            if (hasFields(object, shape)) {
                restoreFields(object, (Object[]) requireNonNull(each.contents()));
            } else if (adapter != null) {
                // It may compare or hash what it holds, so that must be back first.
                adapted.add(() -> adapter.restore(object, each.contents()));
            } else if (each.contents() != null) {
                System.arraycopy(each.contents(), 0, object, 0, Array.getLength(object));
            }
        }
        adapted.forEach(Runnable::run);
        kept.forEach(each -> Histories.resume(each.object(), each.user()));
        hashes.run();
    }

    private static void restoreFields(Object object, Object[] values) {
        List<Field> fields = Layout.of(object.getClass()).tracked();
        for (int i = 0; i < values.length; i++) {
            if (!Modifier.isFinal(fields.get(i).getModifiers())) {
                Layout.write(fields.get(i), object, values[i]);
            }
        }
    }
}
