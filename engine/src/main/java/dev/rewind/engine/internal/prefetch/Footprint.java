package dev.rewind.engine.internal.prefetch;

import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the objects that an event is likely to read: those nearest to the root of a process's state, or of a message. */
final class Footprint {
    /** Few enough that the footprints of all the events that are read at once fit the smallest cache. */
    private static final int MOST_OBJECTS = 12;

    private static final int MOST_ELEMENTS = 4;
    private static final Object[] EMPTY = {};

    /** The fields worth following. Immutable objects are read too, but what an untracked one holds is not the model's. */
    private static final ClassValue<Field[]> REFERENCES = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            List<Field> references = new ArrayList<>();
            for (Field field : Shape.of(type).fields()) {
                if (!field.getType().isPrimitive() && !field.getType().isEnum()) {
                    references.add(field);
                }
            }
            return references.toArray(new Field[0]);
        }
    };

    private Footprint() {}

    /** The first few objects that a root reaches, breadth first. What is frozen is shared, and so in the cache already. */
    static Object[] of(Object root) {
        if (!holdsState(root)) {
            return EMPTY;
        }
        List<Object> found = new ArrayList<>(MOST_OBJECTS);
        for (int next = -1; next < found.size() && found.size() < MOST_OBJECTS; next++) {
            Object holder = next < 0 ? root : found.get(next);
            if (holder instanceof Object[] elements) {
                for (int i = 0; i < Math.min(elements.length, MOST_ELEMENTS); i++) {
                    add(elements[i], found);
                }
            }
            for (Field field : REFERENCES.get(holder.getClass())) {
                add(Shape.read(field, holder), found);
            }
        }
        return found.toArray(EMPTY);
    }

    /** What a process holds that cannot change, such as settings, is nearly always shared. */
    private static boolean holdsState(Object root) {
        for (Field field : REFERENCES.get(root.getClass())) {
            Object held = Shape.read(field, root);
            if (held != null && !Shape.isInert(held)) {
                return true;
            }
        }
        return false;
    }

    private static void add(@Nullable Object object, List<Object> found) {
        boolean frozen = object instanceof Journaled && Ownership.isConstant(object);
        if (object != null && !frozen && found.size() < MOST_OBJECTS) {
            found.add(object);
        }
    }

    /** What the first of an object's references leads to, if anything. */
    static @Nullable Object firstHeld(Object object) {
        Field[] references = REFERENCES.get(object.getClass());
        return references.length == 0 ? null : Shape.read(references[0], object);
    }
}
