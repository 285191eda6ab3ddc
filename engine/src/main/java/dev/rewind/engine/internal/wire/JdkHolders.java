package dev.rewind.engine.internal.wire;

import dev.rewind.engine.internal.state.Trusted;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's objects that have no state but what they were made around: composed comparators and functions, and wrappers
 * of collections. No public method gives that back. So a sample is made of each, and the fields in which it has its
 * arguments are where all of its class have theirs.
 */
final class JdkHolders {
    private JdkHolders() {}

    static Stream<JdkFactory> factories() {
        return Stream.of(comparators(), functions(), collections()).flatMap(some -> some);
    }

    private static Stream<JdkFactory> comparators() {
        Comparator<Object> order = (a, b) -> a.hashCode() - b.hashCode();
        Comparator<Object> other = (a, b) -> b.hashCode() - a.hashCode();
        Function<Object, String> key = value -> "";
        Predicate<Object> nullIsFirst =
                each -> JdkHolders.<Comparator<@Nullable Object>>typed(each).compare(null, "") < 0;
        return Stream.of(
                of("String.CASE_INSENSITIVE_ORDER", () -> String.CASE_INSENSITIVE_ORDER),
                of("Comparator.comparing", key, Comparator::comparing),
                of("Comparator.comparing by an order", key, order, Comparator::comparing),
                of("Comparator.comparingInt", (ToIntFunction<Object>) value -> 0, Comparator::comparingInt),
                of("Comparator.comparingLong", (ToLongFunction<Object>) value -> 0, Comparator::comparingLong),
                of("Comparator.comparingDouble", (ToDoubleFunction<Object>) value -> 0, Comparator::comparingDouble),
                of("Comparator.thenComparing", order, other, (first, second) -> first.thenComparing(second)),
                of("Comparator.nullsFirst", order, Comparator::nullsFirst).when(nullIsFirst),
                of("Comparator.nullsLast", order, Comparator::nullsLast).when(nullIsFirst.negate()),
                of("Collections.reverseOrder", order, Collections::reverseOrder),
                of("Entry.comparingByKey", () -> Map.Entry.<String, Object>comparingByKey()),
                of("Entry.comparingByValue", () -> Map.Entry.<Object, String>comparingByValue()),
                of("Entry.comparingByKey by an order", order, Map.Entry::comparingByKey),
                of("Entry.comparingByValue by an order", order, Map.Entry::comparingByValue));
    }

    private static Stream<JdkFactory> functions() {
        Function<Object, Object> function = value -> value;
        Function<Object, Object> next = value -> value;
        Predicate<Object> test = value -> true;
        Predicate<Object> other = value -> true;
        return Stream.of(
                of("Function.identity", Function::identity),
                of("UnaryOperator.identity", UnaryOperator::identity),
                of("Function.andThen", function, next, Function::andThen),
                of("Function.compose", function, next, Function::compose),
                of("BiFunction.andThen", (BiFunction<Object, Object, Object>) (a, b) -> a, next, BiFunction::andThen),
                of("Consumer.andThen", (Consumer<Object>) a -> {}, (Consumer<Object>) b -> {}, Consumer::andThen),
                of(
                        "IntUnaryOperator.andThen",
                        (IntUnaryOperator) a -> a,
                        (IntUnaryOperator) b -> b,
                        IntUnaryOperator::andThen),
                of(
                        "DoubleUnaryOperator.andThen",
                        (DoubleUnaryOperator) a -> a,
                        (DoubleUnaryOperator) b -> b,
                        DoubleUnaryOperator::andThen),
                of("Predicate.negate", test, Predicate::negate),
                of("Predicate.and", test, other, Predicate::and),
                of("Predicate.or", test, other, Predicate::or));
    }

    private static Stream<JdkFactory> collections() {
        List<Object> array = new ArrayList<>();
        @SuppressWarnings("JdkObsolete") // A list without random access gets a wrapper of another class.
        List<Object> chain = new LinkedList<>();
        TreeSet<Object> set = new TreeSet<>();
        TreeMap<Object, Object> map = new TreeMap<>();
        return Stream.of(
                of(
                        "Collections.unmodifiableCollection",
                        (Collection<Object>) array,
                        Collections::unmodifiableCollection),
                of("Collections.unmodifiableList", array, Collections::unmodifiableList),
                of("Collections.unmodifiableList of a chain", chain, Collections::unmodifiableList),
                of("Collections.unmodifiableSet", (Set<Object>) set, Collections::unmodifiableSet),
                of("Collections.unmodifiableSortedSet", (SortedSet<Object>) set, Collections::unmodifiableSortedSet),
                of(
                        "Collections.unmodifiableNavigableSet",
                        (NavigableSet<Object>) set,
                        Collections::unmodifiableNavigableSet),
                of("Collections.unmodifiableMap", (Map<Object, Object>) map, Collections::unmodifiableMap),
                of(
                        "Collections.unmodifiableSortedMap",
                        (SortedMap<Object, Object>) map,
                        Collections::unmodifiableSortedMap),
                of(
                        "Collections.unmodifiableNavigableMap",
                        (NavigableMap<Object, Object>) map,
                        Collections::unmodifiableNavigableMap),
                of(
                        "Collections.synchronizedCollection",
                        (Collection<Object>) array,
                        Collections::synchronizedCollection),
                of("Collections.synchronizedList", array, Collections::synchronizedList),
                of("Collections.synchronizedList of a chain", chain, Collections::synchronizedList),
                of("Collections.synchronizedSet", (Set<Object>) set, Collections::synchronizedSet),
                of("Collections.synchronizedMap", (Map<Object, Object>) map, Collections::synchronizedMap),
                of("Collections.asLifoQueue", new ArrayDeque<>(), Collections::asLifoQueue),
                of("Collections.emptyIterator", Collections::emptyIterator),
                new JdkFactory(
                        "Collections.nCopies",
                        isLike(Collections.nCopies(0, "")),
                        list -> Arrays.asList(
                                ((List<?>) list).size(), ((List<?>) list).isEmpty() ? null : ((List<?>) list).get(0)),
                        parts -> Collections.nCopies((Integer) parts.get(0), parts.get(1))),
                new JdkFactory(
                        "Collectors.partitioningBy",
                        isLike(partition(List.of("", ""))),
                        halves -> Arrays.asList(((Map<?, ?>) halves).get(false), ((Map<?, ?>) halves).get(true)),
                        JdkHolders::partition));
    }

    /** The JDK's map of false and true, with these two values. */
    private static Map<Boolean, Object> partition(List<?> halves) {
        return Stream.of(0, 1)
                .collect(Collectors.partitioningBy(
                        half -> half == 1,
                        Collectors.collectingAndThen(Collectors.summingInt(half -> half), halves::get)));
    }

    private static JdkFactory of(String name, Supplier<Object> method) {
        return sampled(name, List.of(), parts -> method.get());
    }

    private static <A> JdkFactory of(String name, A sample, Function<A, Object> method) {
        return sampled(name, List.of(sample), parts -> method.apply(typed(parts.get(0))));
    }

    private static <A, B> JdkFactory of(String name, A first, B second, BiFunction<A, B, Object> method) {
        return sampled(name, List.of(first, second), parts -> method.apply(typed(parts.get(0)), typed(parts.get(1))));
    }

    private static JdkFactory sampled(String name, List<?> arguments, Function<List<?>, Object> make) {
        Object sample = make.apply(arguments);
        List<Function<Object, ?>> getters = new ArrayList<>();
        for (Object argument : arguments) {
            Function<Object, ?> getter = argumentOf(sample, argument);
            if (getter == null) {
                // Its objects are then refused, and those in a snapshot can still be made.
                return new JdkFactory(name, object -> false, object -> List.of(), make);
            }
            getters.add(getter);
        }
        return new JdkFactory(
                name,
                isLike(sample),
                holder -> getters.stream().map(getter -> getter.apply(holder)).toList(),
                make);
    }

    /** Reads the field in which a sample has an argument. Null if it has none, or the JVM keeps it closed. */
    @SuppressWarnings("ReferenceEquality") // It looks for that very object.
    static @Nullable Function<Object, ?> argumentOf(Object sample, Object argument) {
        try {
            for (Class<?> level = sample.getClass(); level != null; level = level.getSuperclass()) {
                for (Field field : level.getDeclaredFields()) {
                    MethodHandle getter = Modifier.isStatic(field.getModifiers())
                            ? null
                            : Trusted.lookup().unreflectGetter(field);
                    if (getter != null && read(getter, sample) == argument) {
                        return holder -> read(getter, holder);
                    }
                }
            }
            return null;
        } catch (ReflectiveOperationException denied) {
            return null;
        }
    }

    private static @Nullable Object read(MethodHandle getter, Object holder) {
        try {
            return getter.invoke(holder);
        } catch (Throwable impossible) {
            throw new IllegalStateException("a field that was opened is closed", impossible);
        }
    }

    private static Predicate<Object> isLike(Object sample) {
        return object -> object.getClass() == sample.getClass();
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"
    }) // The JDK's method checks its argument.
    private static <T> T typed(@Nullable Object argument) {
        return (T) argument;
    }
}
