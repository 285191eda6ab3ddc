package dev.rewind.transformer.internal.jdk;

import dev.rewind.runtime.spi.barrier.Identities;
import dev.rewind.runtime.spi.calls.ArrayCalls;
import dev.rewind.runtime.spi.calls.CollectorCalls;
import dev.rewind.runtime.spi.calls.CreationCalls;
import dev.rewind.runtime.spi.calls.FactoryCalls;
import dev.rewind.runtime.spi.calls.GeneratorCalls;
import dev.rewind.runtime.spi.calls.IteratorCalls;
import dev.rewind.runtime.spi.calls.OutputCalls;
import dev.rewind.runtime.spi.calls.Replaces;
import dev.rewind.runtime.spi.calls.ViewCalls;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The runtime's methods that stand in for the JDK's. */
final class Redirects {
    private static final Map<String, List<Method>> BY_NAME = Stream.of(
                    ArrayCalls.class,
                    CollectorCalls.class,
                    CreationCalls.class,
                    FactoryCalls.class,
                    GeneratorCalls.class,
                    Identities.class,
                    IteratorCalls.class,
                    OutputCalls.class,
                    ViewCalls.class)
            .flatMap(home -> Arrays.stream(home.getMethods()))
            .filter(method -> method.isAnnotationPresent(Replaces.class))
            .collect(Collectors.groupingBy(Redirects::replacedName));

    private Redirects() {}

    /** Of two that fit, the one for a class comes before the one for an interface. */
    static Optional<Method> of(JdkMember call) {
        return BY_NAME.getOrDefault(call.name(), List.of()).stream()
                .filter(method -> replaces(method, call))
                .min(Comparator.comparing(
                        method -> method.getAnnotation(Replaces.class).value().isInterface()));
    }

    private static String replacedName(Method method) {
        String name = method.getAnnotation(Replaces.class).name();
        return name.isEmpty() ? method.getName() : name;
    }

    private static boolean replaces(Method method, JdkMember call) {
        Replaces mark = method.getAnnotation(Replaces.class);
        Class<?> replaced = JdkMember.jdkClass(mark.newerClass()).orElse(mark.value());
        List<Class<?>> parameters = List.of(method.getParameterTypes());
        if (call.isStatic()) {
            return replaced == call.executable().getDeclaringClass() && parameters.equals(call.parameters());
        }
        // Only these can be an enum or a class at run time, or hash one that they hold.
        boolean ownHash = replaced == Object.class
                && !call.owner().isAssignableFrom(Thread.State.class)
                && call.owner() != Class.class
                && Stream.of(Collection.class, Map.class, Map.Entry.class, Optional.class)
                        .noneMatch(call::is)
                && !(call.owner().isInterface() && call.executable().getDeclaringClass() == Object.class);
        // The JDK's wrappers and immutable collections are known by their interfaces alone.
        boolean wrapsOnly =
                method.getDeclaringClass() == ViewCalls.class && !call.owner().isInterface();
        return !call.isConstructor()
                && replaced.isAssignableFrom(call.owner())
                && !wrapsOnly
                && !ownHash
                && !parameters.isEmpty()
                && call.result().isAssignableFrom(method.getReturnType())
                && parameters.subList(1, parameters.size()).equals(call.parameters());
    }
}
