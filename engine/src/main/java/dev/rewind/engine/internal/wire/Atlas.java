package dev.rewind.engine.internal.wire;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the objects that a model has when a run starts. Nodes that have built the same model number them alike, so a
 * number stands for the same object on each, and equal fingerprints show that they have. One thread charts it; after
 * that any may read it.
 */
public final class Atlas {
    /** The home of what no process can change. */
    private static final int NOWHERE = -1;

    final Vocabulary vocabulary;
    final Types types;
    final Constants constants;
    final Passports passports;
    final List<Object> objects = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
    /** For each object, the process that has it. */
    private int[] homes = new int[64];

    private int explored;
    private long fingerprint;

    /** An atlas of a vocabulary's landmarks, for the node with this number. */
    public Atlas(Vocabulary vocabulary, int node) {
        this.vocabulary = vocabulary;
        types = new Types(vocabulary.valueClasses());
        constants = new Constants(types);
        passports = new Passports(node);
        vocabulary.landmarks().forEach(landmark -> enter(landmark, NOWHERE));
        for (Class<?> type : vocabulary.valueClasses()) {
            types.meet(type);
            Constants.declaredBy(type).stream()
                    .map(Constants::valueOf)
                    .filter(Objects::nonNull)
                    .forEach(constant -> enter(constant, NOWHERE));
        }
        explored = objects.size();
        mix(explored);
        vocabulary.source().chars().forEach(this::mix);
    }

    /** Adds all that a process, or an event for it, reaches. A process with a checkpoint of its own is kept. */
    public void chart(int process, Object root) {
        offer(root, process);
        for (; explored < objects.size(); explored++) {
            Object object = objects.get(explored);
            int home = homes[explored];
            if (home != NOWHERE && (object instanceof Checkpoint || Histories.userOf(object) != null)) {
                vocabulary.keep(home);
            }
            explore(object, home);
        }
    }

    /** Adds a number to the fingerprint. */
    public void mix(long value) {
        fingerprint = scramble(fingerprint + value);
    }

    /** A mixing function that loses nothing. */
    public static long scramble(long value) {
        long product = (value ^ (value >>> 31) ^ 1) * 0x9e3779b97f4a7c15L;
        return product ^ (product >>> 29);
    }

    /** A hash of the classes, values and links of all that was charted. */
    public long fingerprint() {
        return fingerprint;
    }

    /** The number of an object, or -1. */
    int numberOf(Object object) {
        return numbers.getOrDefault(object, -1);
    }

    /** The process that may change the object with a number, or -1. */
    int writerOf(int number) {
        return Shape.of(objects.get(number).getClass()).isMutable() ? homes[number] : NOWHERE;
    }

    private void enter(Object object, int home) {
        if (numbers.putIfAbsent(object, objects.size()) == null) {
            homes = objects.size() < homes.length ? homes : Arrays.copyOf(homes, 2 * homes.length);
            homes[objects.size()] = home;
            objects.add(object);
        }
    }

    /** Values get no number: whether two equal ones are one object may depend on what else the JVM has done. */
    @SuppressWarnings("EnumOrdinal") // Every node has the same code.
    private void offer(@Nullable Object object, int home) {
        if (object == null) {
            mix(-1);
            return;
        }
        Class<?> type = object.getClass();
        Primitive primitive = Primitive.of(type);
        int standin = vocabulary.standinOf(type);
        if (primitive != null) {
            mix(primitive.bits(object));
        } else if (object instanceof Enum<?> constant) {
            mix(constant.ordinal());
        } else if (object instanceof String || vocabulary.valueClasses().contains(type)) {
            object.toString().chars().forEach(this::mix);
        } else if (standin >= 0 && Shape.isInert(object)) {
            vocabulary.standins().get(standin).partsOf(object).forEach(part -> offer(part, NOWHERE));
        } else {
            enter(object, home == NOWHERE || Ownership.isConstant(object) ? NOWHERE : home);
            mix(numberOf(object));
        }
    }

    private void explore(Object object, int home) {
        Class<?> type = object.getClass();
        mix((type.isHidden() ? type.getNestHost() : type).getName().hashCode());
        if (types.meet(type)) {
            for (Class<?> level = type; level != null && Types.isTheModels(level); level = level.getSuperclass()) {
                Constants.declaredBy(level).forEach(field -> offer(Constants.valueOf(field), NOWHERE));
            }
        }
        Shape shape = Shape.of(type);
        Adapter<Object> adapter = shape.adapter();
        if (type.isArray()) {
            exploreArray(object, home);
        } else if (!shape.fields().isEmpty()) {
            Layout.of(type).tracked().forEach(field -> offer(Shape.read(field, object), home));
        } else if (shape.kind() == Shape.Kind.CONTAINER && (object instanceof Set || object instanceof Map)) {
            exploreUnordered(object, home);
        } else {
            shape.reach(object, held -> offer(held, home));
            if (adapter != null) {
                exploreSaved(adapter.save(object));
            }
        }
    }

    private void exploreArray(Object array, int home) {
        int length = Array.getLength(array);
        mix(length);
        for (int i = 0; i < length; i++) {
            offer(Array.get(array, i), home);
        }
    }

    /** The order of {@code Set.of} and {@code Map.of} differs from one JVM to the next. */
    private void exploreUnordered(Object container, int home) {
        Collection<?> keys = container instanceof Map<?, ?> map ? map.keySet() : (Set<?>) container;
        List<Object> sorted = new ArrayList<>(keys);
        sorted.sort(Comparator.comparing(String::valueOf));
        for (Object key : sorted) {
            offer(key, home);
            offer(container instanceof Map<?, ?> map ? map.get(key) : null, home);
        }
    }

    private void exploreSaved(@Nullable Object saved) {
        Class<?> element = saved == null ? null : saved.getClass().getComponentType();
        if (saved != null && element != null && element.isPrimitive()) {
            exploreArray(saved, NOWHERE);
        } else if (saved instanceof EnumSet
                || saved instanceof String
                || saved instanceof Number
                || saved instanceof Boolean) {
            offer(saved.toString(), NOWHERE);
        }
    }
}
