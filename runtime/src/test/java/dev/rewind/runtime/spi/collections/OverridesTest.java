package dev.rewind.runtime.spi.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A method that is not overridden would read the JDK's own empty fields. Run on the newest JDK too. */
class OverridesTest {
    /** Inherited on purpose: they only call other public methods, or the transformer rewrites or refuses the call. */
    private static final Map<Class<?>, Set<String>> INHERITED = Map.of(
            LinkedList.class,
            Set.of("reversed"),
            PriorityQueue.class,
            Set.of("spliterator"),
            LinkedHashMap.class,
            Set.of("removeEldestEntry", "reversed", "sequencedKeySet", "sequencedValues", "sequencedEntrySet"),
            LinkedHashSet.class,
            Set.of("reversed"),
            TreeMap.class,
            Set.of("putFirst", "putLast"),
            TreeSet.class,
            Set.of("addFirst", "addLast"),
            Vector.class,
            Set.of("containsAll", "equals", "hashCode", "toString"),
            Stack.class,
            Set.of("push", "pop", "peek", "empty", "search"),
            Hashtable.class,
            Set.of("toString"));

    @ParameterizedTest
    @ValueSource(
            classes = {
                ReversibleArrayList.class,
                ReversibleLinkedList.class,
                ReversibleVector.class,
                ReversibleStack.class,
                ReversibleArrayDeque.class,
                ReversiblePriorityQueue.class,
                ReversibleHashMap.class,
                ReversibleLinkedHashMap.class,
                ReversibleIdentityHashMap.class,
                ReversibleHashtable.class,
                ReversibleTreeMap.class,
                ReversibleHashSet.class,
                ReversibleLinkedHashSet.class,
                ReversibleTreeSet.class
            })
    void everyMethodOfTheConcreteJdkClassesIsOverridden(Class<?> ours) {
        List<String> missed = Stream.<Class<?>>iterate(ours.getSuperclass(), Class::getSuperclass)
                .takeWhile(type -> !Modifier.isAbstract(type.getModifiers()))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(method -> !Modifier.isStatic(method.getModifiers()) && !method.isBridge())
                .filter(method -> !INHERITED
                        .getOrDefault(method.getDeclaringClass(), Set.of())
                        .contains(method.getName()))
                .filter(method -> !overrides(ours, method))
                .map(Method::toString)
                .toList();
        assertThat(missed).isEmpty();
    }

    private static boolean overrides(Class<?> ours, Method method) {
        return Arrays.stream(ours.getDeclaredMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && own.getReturnType() == method.getReturnType()
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }
}
