package dev.rewind.engine.internal.wire;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A public method of the JDK's by which an object that an event has made is made again. Bytes name the method and not
 * the object's class, which may be another in the next JDK.
 *
 * @param name snapshots have it, so it never changes
 * @param fits whether the method makes objects like this one
 * @param arguments what it has to be given to make this one
 */
record JdkFactory(String name, Predicate<Object> fits, Function<Object, List<?>> arguments, Function<List<?>, ?> make) {
    /** Made on first use, since few models need any. */
    private static final class Known {
        static final List<JdkFactory> ALL = Stream.of(
                        JdkValues.factories(), JdkHolders.factories(), JdkContainers.factories())
                .flatMap(some -> some)
                .toList();
        static final Map<String, JdkFactory> BY_NAME =
                ALL.stream().collect(Collectors.toMap(JdkFactory::name, factory -> factory));
    }

    /** The one for an object, if there is one. */
    static @Nullable JdkFactory of(Object object) {
        return Known.ALL.stream()
                .filter(factory -> factory.fits.test(object))
                .findFirst()
                .orElse(null);
    }

    /** @throws IllegalArgumentException if there is none */
    static JdkFactory named(String name) {
        JdkFactory factory = Known.BY_NAME.get(name);
        if (factory == null) {
            throw new IllegalArgumentException("it holds the result of " + name + ", which this Rewind cannot make");
        }
        return factory;
    }

    /** The same, for only those of its objects that pass a test. */
    JdkFactory when(Predicate<Object> test) {
        return new JdkFactory(name, fits.and(test), arguments, make);
    }
}
