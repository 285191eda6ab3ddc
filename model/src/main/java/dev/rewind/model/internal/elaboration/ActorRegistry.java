package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.LibraryDescription;
import dev.rewind.model.Actor;
import dev.rewind.model.ActorLibrary;
import dev.rewind.model.ModelException;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.spi.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The only way from a class name in a model to Java code. */
public final class ActorRegistry {
    /** The class names that begin so are those of the actors that Backtrack restores. */
    public static final String BACKTRACKING = LibraryDescription.DEFAULT_PREFIX + ".";

    private final Map<String, ActorLibrary> libraries = new HashMap<>();
    private final ClassLoader loader;
    private @Nullable Map<String, Supplier<Actor>> providers;

    public ActorRegistry(ClassLoader loader) {
        this.loader = loader;
        try {
            for (ActorLibrary library : ServiceLoader.load(ActorLibrary.class, loader)) {
                library.classNames().forEach(name -> libraries.put(name, library));
            }
        } catch (ServiceConfigurationError broken) {
            throw misconfigured(broken);
        }
    }

    /** Listing these loads every one of their classes, so it waits until a name needs it. */
    private Map<String, Supplier<Actor>> providers() {
        if (providers == null) {
            try {
                providers = ServiceLoader.load(Actor.class, loader).stream()
                        .collect(Collectors.toMap(provider -> provider.type().getName(), provider -> provider));
            } catch (ServiceConfigurationError broken) {
                throw misconfigured(broken);
            }
        }
        return providers;
    }

    private static Fault misconfigured(ServiceConfigurationError broken) {
        return new Fault("rewind: error: a list of actors on the class path is wrong: " + broken.getMessage(), broken);
    }

    public boolean knows(String className) {
        return Containers.classNames().contains(className)
                || libraries.containsKey(plain(className))
                || (isJavaClass(plain(className)) && providers().containsKey(plain(className)));
    }

    /** Spares the listing of all providers where a name is that of a class written in MoML. */
    private boolean isJavaClass(String name) {
        return loader.getResource(name.replace('.', '/') + ".class") != null;
    }

    public Actor create(String className, PtolemyVersion version) {
        String name = plain(className);
        ActorLibrary library = libraries.get(name);
        try {
            return library != null
                    ? library.create(name, version)
                    : requireNonNull(providers().get(name)).get();
        } catch (ServiceConfigurationError failure) {
            throw failure.getCause() instanceof RuntimeException cause
                    ? cause
                    : new ModelException(String.valueOf(failure.getMessage()), failure);
        }
    }

    List<String> names() {
        return Stream.of(
                        Containers.classNames(), libraries.keySet(), providers().keySet())
                .flatMap(Set::stream)
                .toList();
    }

    private static String plain(String className) {
        return className.startsWith(BACKTRACKING) ? className.substring(BACKTRACKING.length()) : className;
    }
}
