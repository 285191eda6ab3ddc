package dev.rewind.runtime.spi.collections;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.rewind.runtime.Checkpoint;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Calls random methods of a stand-in, and of its views and iterators, between random checkpoints and rollbacks. The
 * oracle is the JDK's class, given only the calls that survived: results, exceptions and order must be its.
 */
class ReplayTest {
    private static final Set<String> SKIPPED = Set.of(
            "wait",
            "notify",
            "notifyAll",
            "getClass",
            "hashCode",
            "capacity",
            "ensureCapacity",
            "trimToSize",
            "take",
            "takeFirst",
            "transfer",
            "takeLast",
            "drainTo",
            "spliterator",
            "parallelStream",
            "ints",
            "longs",
            "doubles",
            "stream",
            "elements",
            "keys",
            "comparator",
            "toByteArray",
            "equiDoubles",
            "toString");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ArrayList",
                "LinkedList",
                "Vector",
                "Stack",
                "ArrayDeque",
                "PriorityQueue",
                "HashMap",
                "LinkedHashMap",
                "Hashtable",
                "TreeMap",
                "EnumMap",
                "HashSet",
                "LinkedHashSet",
                "TreeSet",
                "BitSet",
                "Random",
                "ConcurrentLinkedQueue",
                "ConcurrentLinkedDeque",
                "LinkedBlockingQueue",
                "LinkedBlockingDeque",
                "PriorityBlockingQueue",
                "CopyOnWriteArrayList",
                "CopyOnWriteArraySet",
                "ConcurrentSkipListMap",
                "ConcurrentSkipListSet",
                "ConcurrentHashMap",
                "LinkedTransferQueue"
            })
    void behavesAsTheJdksClassWouldAfterOnlyTheCallsThatSurvived(String name) throws Exception {
        Class<?> ours = SpecifiedDetailsTest.standIn(name);
        for (int seed = 0; seed < Integer.getInteger("seeds", 5); seed++) {
            replay(ours, new Random(seed));
        }
    }

    private static void replay(Class<?> ours, Random random) throws Exception {
        long settings = random.nextLong();
        Object actual = create(ours, settings);
        Object expected = create(ours.getSuperclass(), settings);
        Checkpoint checkpoint = new Checkpoint();
        checkpoint.addObject(actual);
        List<Long> calls = new ArrayList<>();
        List<long[]> marks = new ArrayList<>();
        for (int step = 0; step < 500; step++) {
            int choice = random.nextInt(100);
            if (choice < 90) {
                calls.add(random.nextLong());
                long call = calls.get(calls.size() - 1);
                assertEquals(call(expected, ours, call), call(actual, ours, call));
            } else if (choice < 97 || marks.isEmpty()) {
                marks.add(new long[] {checkpoint.createCheckpoint(), calls.size()});
            } else {
                marks.subList(1 + random.nextInt(marks.size()), marks.size()).clear();
                long[] mark = marks.get(marks.size() - 1);
                checkpoint.rollback(mark[0]);
                calls.subList((int) mark[1], calls.size()).clear();
                expected = create(ours.getSuperclass(), settings);
                for (long call : calls) {
                    call(expected, ours, call);
                }
            }
            assertEquals(show(expected), show(actual));
        }
    }

    private static Object create(Class<?> type, long settings) throws Exception {
        String name = type.getSimpleName();
        if (EnumMap.class.isAssignableFrom(type)) {
            return type.getConstructor(Class.class).newInstance(DayOfWeek.class);
        } else if (Random.class.isAssignableFrom(type)) {
            return type.getConstructor(long.class).newInstance(settings);
        } else if (name.endsWith("LinkedHashMap")) {
            return type.getConstructor(int.class, float.class, boolean.class).newInstance(4, 0.75f, settings % 2 == 0);
        } else if (name.contains("Hash") && settings % 3 == 0) {
            return type.getConstructor(int.class, float.class).newInstance((int) (settings & 31), 1.25f);
        } else if (name.endsWith("BitSet") && settings % 2 == 0) {
            return type.getConstructor(int.class).newInstance((int) (settings & 8191));
        } else if (name.endsWith("PriorityQueue")) {
            return type.getConstructor(Comparator.class).newInstance((Comparator<Integer>) (a, b) -> a / 40 - b / 40);
        }
        return type.getConstructor().newInstance();
    }

    /** One call, or a few on a view that the first returns; gives all that they returned or threw. */
    private static String call(Object root, Class<?> ours, long seed) throws Exception {
        Random random = new Random(seed);
        boolean enums = root instanceof EnumMap;
        StringBuilder seen = new StringBuilder();
        Object target = root;
        Class<?> type = ours.getSuperclass();
        for (int depth = 0; depth < 6; depth++) {
            List<Method> methods = methodsOf(type, random.nextInt(3) == 0 && depth == 0, random.nextInt(20) == 0);
            Method method = methods.get(random.nextInt(methods.size()));
            if (type.getName().contains("LinkedHash") && method.getName().matches("reversed|sequenced.*")) {
                return "refused by the transformer";
            }
            Object[] arguments = new Object[method.getParameterCount()];
            for (int i = 0; i < arguments.length; i++) {
                arguments[i] = argument(method.getParameterTypes()[i], random, enums, root instanceof BitSet);
            }
            if (root instanceof ConcurrentHashMap && method.getName().matches("(search|reduce).*")) {
                // In parallel, the JDK's own answer is not always the same.
                arguments[0] = Long.MAX_VALUE;
            }
            seen.append(method.getName()).append(' ');
            try {
                Object result = method.invoke(target, arguments);
                Class<?> declared = method.getReturnType();
                if (result != null
                        && (declared.isInterface() || Set.class.isAssignableFrom(declared))
                        && !(result instanceof Map.Entry)) {
                    target = result;
                    type = declared.isInterface() ? declared : Set.class;
                } else {
                    seen.append(show(result));
                }
            } catch (InvocationTargetException e) {
                Throwable cause = e.getCause();
                return seen
                        + (cause instanceof IndexOutOfBoundsException
                                ? "index"
                                : cause.getClass().getName());
            }
            if (target == root) {
                break;
            }
        }
        return seen.toString();
    }

    private static final Map<List<Object>, List<Method>> METHODS = new HashMap<>();

    private static List<Method> methodsOf(Class<?> type, boolean adding, boolean emptying) {
        return METHODS.computeIfAbsent(
                List.of(type, adding, emptying),
                key -> Arrays.stream(type.getMethods())
                        .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
                        .filter(method -> !SKIPPED.contains(method.getName()))
                        .filter(method ->
                                !(type == Set.class && method.getName().startsWith("add")))
                        .filter(method ->
                                emptying || !method.getName().matches("clear|retainAll|removeAllElements|and"))
                        .filter(method ->
                                !adding || method.getName().matches("add|put|putAll|addAll|merge|set|nextInt"))
                        .filter(method -> Arrays.stream(method.getParameterTypes())
                                .allMatch(parameter -> argument(parameter, new Random(0), false, false) != null))
                        .sorted(Comparator.comparing(Method::toString))
                        .toList());
    }

    private static Object argument(Class<?> type, Random random, boolean enums, boolean bits) {
        int number = random.nextInt(300);
        if (type == Object.class || type == Enum.class) {
            // Crowds the bins of a small hash table, but never those of one large enough to turn them into trees.
            return enums ? DayOfWeek.of(1 + number % 7) : (Object) (random.nextInt(3) == 0 ? number & -16 : number);
        } else if (type == int.class) {
            return bits ? number * 20 : number % 12;
        } else if (type == long.class) {
            return (long) number;
        } else if (type == boolean.class) {
            return number % 2 == 0;
        } else if (type == BitSet.class) {
            return BitSet.valueOf(random.longs(3).toArray());
        } else if (type == Collection.class || type == Map.class) {
            List<Object> some = new ArrayList<>();
            for (int i = number % 9; i > 0; i--) {
                some.add(argument(Object.class, random, enums, bits));
            }
            return type == Map.class ? some.stream().distinct().collect(Collectors.toMap(x -> x, x -> x)) : some;
        } else if (type == Predicate.class) {
            return (Predicate<Object>) x -> (x.toString().hashCode() + number) % 9 == 0;
        } else if (type == UnaryOperator.class || type == Function.class) {
            return (UnaryOperator<Object>) x -> number % 5 == 0 && type == Function.class ? null : number;
        } else if (type == BiFunction.class) {
            return (BiFunction<Object, Object, Object>) (x, y) -> number % 5 == 0 ? null : number;
        } else if (type == Comparator.class) {
            return Comparator.comparing(String::valueOf);
        }
        return null;
    }

    private static String show(Object object) {
        if (object instanceof Random || object instanceof Iterator) {
            return "";
        }
        return Arrays.deepToString(new Object[] {object}) + (object instanceof BitSet bits ? bits.size() : "");
    }
}
