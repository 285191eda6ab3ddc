package dev.rewind.engine.internal.state;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What each object of a state held at one moment, from which those same objects can be put back any number of times.
 * Unlike a journal, it costs nothing while the state runs on, and does not grow.
 */
public final class Image {
    /** Each saved object, followed by the references that it held, or by a copy of its contents. */
    private final List<@Nullable Object> references = new ArrayList<>();

    /** The primitive fields of the saved objects, in the same order. */
    private long[] bits = new long[64];

    private int bitCount;

    /** The objects that belonged to a user's checkpoint. */
    private final IdentityHashMap<Object, Checkpoint> users = new IdentityHashMap<>();

    private Image() {}

    /** Puts every object back as it was. */
    public void restore() {
        List<Object> restored = new ArrayList<>();
        List<Runnable> adapted = new ArrayList<>();
        int bit = 0;
        try {
            for (int at = 0; at < references.size(); ) {
                Object object = requireNonNull(references.get(at++));
                SavedFields fields = SavedFields.of(object);
                Adapter<Object> adapter = fields.adapter;
                if (adapter != null) {
                    // It may compare or hash what it holds, so that must be back first.
                    Object contents = references.get(at++);
                    adapted.add(() -> adapter.restore(object, contents));
                } else if (object.getClass().isArray()) {
                    System.arraycopy(requireNonNull(references.get(at++)), 0, object, 0, Array.getLength(object));
                }
                for (Field field : fields.primitives) {
                    SavedFields.setBits(field, object, bits[bit++]);
                }
                if (fields.modCount != null) {
                    fields.modCount.set(object, (int) bits[bit++]);
                }
                for (int i = 0; i < fields.firstFinal; i++) {
                    Object value = references.get(at++);
                    fields.references[i].set(object, value);
                    if (value != null && i < fields.firstShareable) {
                        System.arraycopy(requireNonNull(references.get(at++)), 0, value, 0, Array.getLength(value));
                    }
                }
                restored.add(object);
            }
        } catch (IllegalAccessException e) {
            throw closed(e);
        }
        adapted.forEach(Runnable::run);
        restored.forEach(object -> Histories.resume(object, users.isEmpty() ? null : users.get(object)));
    }

    private static IllegalStateException closed(IllegalAccessException cause) {
        return new IllegalStateException("a field that was opened is closed", cause);
    }

    /** Makes an image from its roots. Builders on different threads must reach no mutable object in common. */
    public static final class Builder {
        /**
         * An identity set costs more than saving a small object twice, which does no harm. So an object with no mark
         * enters the set only if it is larger than this, or its root has already led to this many.
         */
        private static final int SMALL = 64;

        /** Counts down, so that no value is the stamp of a journal's interval. */
        private static final AtomicLong MARKS = new AtomicLong();

        private final Image image = new Image();
        private final boolean withShared;
        private final long visited = MARKS.decrementAndGet();
        private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        private final Deque<Object> waiting = new ArrayDeque<>();

        private int unmarked;

        /** With or without the objects that several processes reach. */
        public Builder(boolean withShared) {
            this.withShared = withShared;
        }

        /** Records all that a root reaches. Returns why some of that could not be put back, or null. */
        public @Nullable String add(Object root) {
            unmarked = 0;
            try {
                for (Object object = root; object != null; object = waiting.poll()) {
                    SavedFields fields = SavedFields.of(object);
                    if (!fields.shape.isInert() && isFirstVisit(object, fields)) {
                        if (fields.shape.isOpaque() && !fields.shape.isReversible(object)) {
                            return fields.shape.problem();
                        }
                        save(object, fields);
                    }
                }
            } catch (IllegalAccessException e) {
                throw closed(e);
            }
            return null;
        }

        /** The image of all the roots. */
        public Image build() {
            return image;
        }

        private boolean isFirstVisit(Object object, SavedFields fields) throws IllegalAccessException {
            Checkpoint owner = Ownership.ownerOf(object);
            boolean outside = owner != null && (withShared ? Ownership.isStatic(object) : Ownership.isConstant(object));
            if (outside || Histories.isFixture(object)) {
                return false;
            }
            if (fields.mark != null) {
                if (fields.mark.getLong(object) == visited) {
                    return false;
                }
                fields.mark.setLong(object, visited);
            } else if (!(isSmall(object, fields) && ++unmarked <= SMALL) && !seen.add(object)) {
                return false;
            }
            Checkpoint user = owner == null ? null : Histories.userOf(object);
            if (user != null) {
                image.users.put(object, user);
                waiting.push(user);
            }
            return true;
        }

        private static boolean isSmall(Object object, SavedFields fields) {
            return fields.shape.kind() == Shape.Kind.FIELDS
                    || (fields.shape.kind() == Shape.Kind.ARRAY && Array.getLength(object) <= SMALL);
        }

        /** It has few calls, each in one place, since the JIT compiler works on it while the model's own code waits. */
        private void save(Object object, SavedFields fields) throws IllegalAccessException {
            image.references.add(object);
            if (fields.shape.kind() == Shape.Kind.ARRAY) {
                saveElements(object);
            } else if (fields.shape.kind() != Shape.Kind.FIELDS || fields.shape.inheritsState()) {
                OutOfLine.run(() -> saveOfTheJdks(object, fields));
            }
            if (image.bitCount + fields.primitives.length >= image.bits.length) {
                image.bits = Arrays.copyOf(image.bits, 2 * (image.bitCount + fields.primitives.length));
            }
            for (Field field : fields.primitives) {
                image.bits[image.bitCount++] = SavedFields.bits(field, object);
            }
            if (fields.modCount != null) {
                image.bits[image.bitCount++] = fields.modCount.get(object);
            }
            for (int i = 0; i < fields.references.length; i++) {
                Object value = fields.references[i].get(object);
                if (i < fields.firstFinal) {
                    image.references.add(value);
                }
                if (value != null && i < fields.firstShareable) {
                    saveElements(value);
                } else if (value != null) {
                    waiting.push(value);
                }
            }
        }

        private void saveOfTheJdks(Object object, SavedFields fields) {
            if (fields.adapter != null) {
                image.references.add(fields.adapter.save(object));
            }
            if (fields.shape.kind() == Shape.Kind.FIELDS) {
                Shape.reachInherited(object, waiting::push);
            } else {
                fields.shape.reach(object, waiting::push);
            }
        }

        private void saveElements(Object array) {
            image.references.add(Instances.copyOfArray(array));
            if (array instanceof Object[] elements) {
                for (Object element : elements) {
                    if (element != null) {
                        waiting.push(element);
                    }
                }
            }
        }
    }
}
