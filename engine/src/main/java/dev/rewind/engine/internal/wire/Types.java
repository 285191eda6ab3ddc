package dev.rewind.engine.internal.wire;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Packet;
import dev.rewind.runtime.spi.Journaled;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The registered types: the only ones whose objects are written or made. They are the vocabulary's values, the classes
 * in the jars and folders that the model's own come from, Rewind's collections, and any transformed class, enum, or
 * record that is not the JDK's. Once the model has been met, any thread may call it.
 */
final class Types {
    private static final String RUNTIME = "dev.rewind.runtime.";
    private static final Pattern REWIND = Pattern.compile("dev\\.rewind\\.(runtime|engine\\.internal|math|model)\\..*");

    private final Set<Class<?>> values;
    private final List<Class<?>> met = new ArrayList<>();
    private final Map<Class<?>, Integer> numbers = new HashMap<>();
    private final Set<String> sources = new HashSet<>();
    private final Set<ClassLoader> loaders = new LinkedHashSet<>();
    private final Map<String, Class<?>> named = new ConcurrentHashMap<>();
    private final Map<Class<?>, Boolean> verdicts = new ConcurrentHashMap<>();

    Types(Set<Class<?>> values) {
        this.values = values;
        loaders.add(Types.class.getClassLoader());
    }

    /** Whether a class is neither the JDK's nor part of Rewind's machinery. */
    static boolean isTheModels(Class<?> type) {
        return !type.isArray()
                && !Layout.isJdk(type)
                && !REWIND.matcher(type.getName()).matches();
    }

    /** Numbers the class of an object that the model has at the start. Returns whether it is new. */
    boolean meet(Class<?> type) {
        if (numbers.putIfAbsent(type, met.size()) != null) {
            return false;
        }
        met.add(type);
        if (isTheModels(type)) {
            sources.add(sourceOf(type));
            loaders.add(type.getClassLoader());
        }
        return true;
    }

    List<Class<?>> met() {
        return met;
    }

    /** A lambda's class has no name that another JVM knows, so it can cross only if it has a number. */
    boolean isRegistered(Class<?> type) {
        return verdicts.computeIfAbsent(
                type,
                key -> type.isHidden()
                        ? numbers.containsKey(type) && !Layout.isJdk(type)
                        : type.isEnum()
                                || values.contains(type)
                                || (!Layout.isJdk(type)
                                        && (type.isRecord()
                                                || Journaled.class.isAssignableFrom(type)
                                                || type.getName().startsWith(RUNTIME)
                                                || sources.contains(sourceOf(type)))));
    }

    void write(Class<?> type, Packet packet) {
        int number = numbers.getOrDefault(type, -1);
        packet.putInt(number);
        if (number < 0) {
            packet.putString(type.getName());
        }
    }

    /** A class, which is loaded but not initialized, and may not be registered. */
    Class<?> read(Packet packet) {
        int number = packet.getInt();
        return number >= 0 ? met.get(number) : named.computeIfAbsent(packet.getString(), this::load);
    }

    Class<?> readRegistered(Packet packet) {
        return requireRegistered(read(packet));
    }

    Class<?> requireRegistered(Class<?> type) {
        if (!isRegistered(type)) {
            throw new IllegalArgumentException(
                    "[cluster] a node sent a " + type.getName() + ", which is not registered");
        }
        return type;
    }

    private Class<?> load(String name) {
        IllegalArgumentException missing = new IllegalArgumentException(
                "[cluster] a node lacks the class " + name + ". Give every node the same class path.");
        for (ClassLoader loader : loaders) {
            try {
                return Class.forName(name, false, loader);
            } catch (ClassNotFoundException notThere) {
                missing.addSuppressed(notThere);
            }
        }
        throw missing;
    }

    /** The URL of the jar or folder that a class is from, or nothing. */
    static String sourceOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? ""
                : source.getLocation().toString();
    }
}
