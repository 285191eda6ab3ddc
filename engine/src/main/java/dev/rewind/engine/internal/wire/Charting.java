package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.message.MessageCopier;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Standin;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The walk that fills an {@link Atlas}. It takes fields in the order of their names, so moving one changes nothing. */
final class Charting {
    /**
     * An object that has been numbered.
     *
     * @param fixed whether nothing that it reaches can change
     * @param sum of the field that leads to it, which also takes what an array or a collection holds
     */
    private record Found(Object object, long number, boolean fixed, Survey.Sum sum) {}

    /** A tracked field, and its sum unless it is inside a collection. */
    private record Charted(Field field, Survey.@Nullable Sum sum) {}

    private static final int FEW = 32;

    private final Atlas atlas;
    private final Survey survey;
    private final boolean made;
    private final Map<Class<?>, List<Charted>> fields = new HashMap<>();
    private final Deque<Found> waiting = new ArrayDeque<>();
    private final List<Object> own = new ArrayList<>();
    private final Survey.Sum streams;
    private final Survey.Sum roots;
    private IdentityHashMap<Object, Integer> ownNumbers = new IdentityHashMap<>(FEW / 4);

    /** Null while a function is charted. */
    private @Nullable ProcessControl process;

    /** Stands for the object that is being explored, and the place in it. */
    private long place;

    Charting(Atlas atlas, Survey survey, boolean made) {
        this.atlas = atlas;
        this.survey = survey;
        this.made = made;
        streams = survey.of("the processes' random streams");
        roots = survey.of("the processes' classes");
    }

    /** Charts all that a function reaches as common. */
    void function(Object function) {
        place = atlas.common.size();
        offer(function, true, survey.of("the functions that make processes"));
        exploreAll();
    }

    /** Charts a process and what its callbacks have captured. Returns its own objects but for the root. */
    Object[] process(ProcessControl next, List<Object> callbacks) {
        process = next;
        place = scramble(next.id);
        mix(streams, next.counter);
        mix(streams, next.word);
        Object root = next.state();
        if (isFixed(root)) {
            offer(root, true, roots);
        } else {
            waiting.add(new Found(root, scramble(next.id), false, roots));
        }
        callbacks.forEach(callback -> offer(callback, false, roots));
        exploreAll();
        Object[] objects = own.toArray();
        if (objects.length > 0) {
            own.clear();
            ownNumbers = new IdentityHashMap<>(FEW / 4);
        }
        return objects;
    }

    private static boolean isFixed(Object object) {
        return !(object instanceof Checkpoint)
                && (Shape.isInert(object) || Ownership.isConstant(object) || !MessageCopier.canChange(object));
    }

    private static long scramble(long value) {
        long product = (value ^ (value >>> 31) ^ 1) * 0x9e3779b97f4a7c15L;
        return product ^ (product >>> 29);
    }

    private void mix(Survey.Sum sum, long value) {
        sum.value += scramble(scramble(++place) + value);
    }

    /** Values get no number: whether two equal ones are one object may depend on what else the JVM has done. */
    private void offer(@Nullable Object object, boolean inFixed, Survey.Sum sum) {
        if (object == null) {
            mix(sum, -1);
            return;
        }
        Class<?> type = object.getClass();
        Primitive primitive = Primitive.of(type);
        Standin<?> standin = atlas.vocabulary.standinOf(type);
        Integer common = primitive == null ? atlas.numbers.get(object) : null;
        if (primitive != null) {
            mix(sum, primitive.bits(object));
        } else if (common != null) {
            mix(sum, common);
        } else if (object instanceof Enum<?> constant) {
            mix(sum, constant.name().hashCode());
        } else if (object instanceof ProcessControl context) {
            mix(sum, context.id);
        } else if (object instanceof String
                || object instanceof Class
                || atlas.vocabulary.valueClasses().contains(type)) {
            mix(sum, object.toString().hashCode());
        } else if (standin != null && Shape.isInert(object)) {
            standin.partsOf(object).forEach(part -> offer(part, true, sum));
        } else {
            mix(sum, number(object, inFixed, sum));
        }
    }

    /** Numbers an object that is not common so far. An own one gets a negative number here. */
    private int number(Object object, boolean inFixed, Survey.Sum sum) {
        ProcessControl owner = process;
        Integer known = ownNumbers.get(object);
        if (known != null || (owner != null && !inFixed && object == owner.state())) {
            return known == null ? -2 : -2 - known;
        }
        boolean fixed = inFixed || isFixed(object);
        if (owner == null || (fixed && !made)) {
            atlas.enter(object);
            waiting.add(new Found(object, ~atlas.common.size(), true, sum));
            return atlas.common.size() - 1;
        }
        int number = own.size() + 1;
        ownNumbers.put(object, number);
        own.add(fixed || !Atlas.hasContents(object) ? object : new Atlas.Changing(object, canBeMadeAnew(object)));
        if (fixed) {
            atlas.passports.issue(owner.id, number, object);
        }
        if (!Ownership.isStatic(object)) {
            waiting.add(new Found(object, scramble(owner.id) + ((long) number << Integer.SIZE), fixed, sum));
        }
        return -2 - number;
    }

    private boolean canBeMadeAnew(Object object) {
        Class<?> type = object.getClass();
        Layout layout = Layout.of(type);
        return type.isArray()
                || (object instanceof Journaled
                        && layout.isWhole()
                        && layout.tracked().size() == layout.fields().size());
    }

    private void exploreAll() {
        for (Found found = waiting.poll(); found != null; found = waiting.poll()) {
            place = scramble(found.number());
            explore(found.object(), found.fixed(), found.sum());
        }
    }

    private void explore(Object object, boolean fixed, Survey.Sum sum) {
        Class<?> type = object.getClass();
        Shape shape = Shape.of(type);
        ProcessControl owner = process;
        if (!shape.isReversible(object) && !Ownership.isStatic(object)) {
            if (owner == null) {
                return;
            }
            throw new SimulationException(
                    owner.name() + " cannot be saved: " + shape.problem()
                            + new Unwritable(object, "").pathFrom(owner.state()),
                    null);
        }
        mix(sum, (type.isHidden() ? Lambdas.hostOf(type) : type.getName()).hashCode());
        if (atlas.types.meet(type) && !made) {
            chartConstants(type);
        }
        Checkpoint user = fixed ? null : Histories.userOf(object);
        if (user != null) {
            offer(user, false, sum);
        }
        Adapter<Object> adapter = shape.adapter();
        if (type.isArray()) {
            exploreArray(object, fixed, sum);
        } else if (!shape.fields().isEmpty()) {
            for (Charted each : fields.computeIfAbsent(type, this::fieldsOf)) {
                offer(Shape.read(each.field(), object), fixed, requireNonNullElse(each.sum(), sum));
            }
        } else if (shape.kind() == Shape.Kind.CONTAINER && (object instanceof Set || object instanceof Map)) {
            exploreUnordered(object, fixed, sum);
        } else {
            shape.reach(object, held -> offer(held, fixed, sum));
            if (adapter != null) {
                exploreSaved(adapter.save(object), sum);
            }
        }
    }

    /** What is inside a constant, such as an element of a table, can be named only by a number. */
    private void chartConstants(Class<?> type) {
        for (Class<?> level = type; level != null && Types.isTheModels(level); level = level.getSuperclass()) {
            for (Field field : Constants.declaredBy(level)) {
                Object value = Constants.valueOf(field);
                if (value != null && !Shape.isInert(value)) {
                    offer(value, true, survey.of(level.getName() + "." + field.getName()));
                }
            }
        }
    }

    /** A table by identity has its entries in other bins in each JVM, so its bins and hashes are left out. */
    private List<Charted> fieldsOf(Class<?> type) {
        String name = type.isHidden() ? "a lambda of " + Lambdas.hostOf(type) : type.getName();
        List<Charted> charted = new ArrayList<>();
        for (Field field : Layout.of(type).tracked()) {
            if (!Types.isTheRuntimes(field.getDeclaringClass())) {
                charted.add(new Charted(field, survey.of(name + "." + field.getName())));
            } else if (!Histories.dependsOnTheJvm(type, field)) {
                charted.add(new Charted(field, null));
            }
        }
        charted.sort(Comparator.comparing(each -> each.field().getName()));
        return charted;
    }

    private void exploreArray(Object array, boolean fixed, Survey.Sum sum) {
        int length = Array.getLength(array);
        mix(sum, length);
        if (array instanceof long[] longs) {
            mix(sum, Arrays.hashCode(longs));
        } else if (array instanceof double[] doubles) {
            mix(sum, Arrays.hashCode(doubles));
        } else if (array instanceof Object[] elements) {
            for (Object element : elements) {
                offer(element, fixed, sum);
            }
        } else {
            mix(sum, Arrays.deepHashCode(new Object[] {array}));
        }
    }

    /** The order of {@code Set.of} and {@code Map.of} differs from one JVM to the next. */
    private void exploreUnordered(Object container, boolean fixed, Survey.Sum sum) {
        Collection<?> keys = container instanceof Map<?, ?> map ? map.keySet() : (Set<?>) container;
        List<Object> sorted = new ArrayList<>(keys);
        sorted.sort(Comparator.comparing(String::valueOf));
        for (Object key : sorted) {
            offer(key, fixed, sum);
            offer(container instanceof Map<?, ?> map ? map.get(key) : null, fixed, sum);
        }
    }

    private void exploreSaved(@Nullable Object saved, Survey.Sum sum) {
        Class<?> element = saved == null ? null : saved.getClass().getComponentType();
        if (saved != null && element != null && element.isPrimitive()) {
            exploreArray(saved, true, sum);
        } else if (saved instanceof EnumSet
                || saved instanceof String
                || saved instanceof Number
                || saved instanceof Boolean) {
            offer(saved.toString(), true, sum);
        }
    }
}
