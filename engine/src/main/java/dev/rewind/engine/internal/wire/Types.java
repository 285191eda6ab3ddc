package dev.rewind.engine.internal.wire;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Journaled;
import dev.rewind.runtime.spi.barrier.Rewritten;
import java.lang.reflect.Field;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The registered types: the only ones whose objects are written or made. They are the vocabulary's values, the classes
 * in the jars and folders that the model's own come from, Rewind's collections, any transformed class, enum, or record
 * that is not the JDK's, and the lambdas of those. Once the model has been met, any thread may call it.
 */
final class Types {
    private static final String RUNTIME = "dev.rewind.runtime.";
    private static final Pattern REWIND = Pattern.compile("dev\\.rewind\\.(runtime|engine\\.internal|math|model)\\..*");

    private final Vocabulary vocabulary;
    private final Set<Class<?>> met = new LinkedHashSet<>();
    private final Set<String> sources = new HashSet<>();
    private final Set<ClassLoader> loaders = new LinkedHashSet<>();
    private final Map<Class<?>, Boolean> verdicts = new ConcurrentHashMap<>();
    private final Map<Object, Definition> written = new ConcurrentHashMap<>();
    private final Map<String, Definition> read = new ConcurrentHashMap<>();

    Types(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Whether a class is neither the JDK's nor part of Rewind's machinery. */
    static boolean isTheModels(Class<?> type) {
        return !type.isArray()
                && !Layout.isJdk(type)
                && !REWIND.matcher(type.getName()).matches();
    }

    /** Whether a class is part of the runtime. */
    static boolean isTheRuntimes(Class<?> type) {
        return type.getName().startsWith(RUNTIME);
    }

    /** Notes the class of an object that the model has at the start. Returns whether it is new. */
    boolean meet(Class<?> type) {
        if (!met.add(type)) {
            return false;
        }
        if (isTheModels(type)) {
            loaders.add(type.getClassLoader());
            if (sources.add(sourceOf(type))) {
                verdicts.clear();
            }
        }
        return true;
    }

    Set<Class<?>> met() {
        return met;
    }

    boolean isRegistered(Class<?> type) {
        return verdicts.computeIfAbsent(
                type, key -> type.isHidden() ? mayHaveLambdas(type.getNestHost()) : isListed(type));
    }

    Set<Class<?>> valueClasses() {
        return vocabulary.valueClasses();
    }

    private boolean isListed(Class<?> type) {
        return type.isEnum()
                || vocabulary.valueClasses().contains(type)
                || (!Layout.isJdk(type)
                        && (type.isRecord()
                                || Journaled.class.isAssignableFrom(type)
                                || type.getNestHost().isAnnotationPresent(Rewritten.class)
                                || isTheRuntimes(type)
                                || sources.contains(sourceOf(type))));
    }

    private boolean mayHaveLambdas(Class<?> host) {
        return !Layout.isJdk(host) && isListed(host);
    }

    /** Whether the static final fields of a class may be named, so that their values keep their identity. */
    boolean mayHaveConstants(Class<?> type) {
        return isRegistered(type) || JdkTypes.isValue(type);
    }

    Class<?> requireRegistered(Class<?> type) {
        if (!isRegistered(type)) {
            throw new IllegalArgumentException("it holds a " + type.getName() + ", which is not registered");
        }
        return type;
    }

    /** How a class is written. */
    Definition definitionOf(Class<?> type) {
        return written.computeIfAbsent(
                type,
                key -> new Definition(
                        type,
                        type.isHidden() ? Lambdas.nameOf(type) : type.getName(),
                        vocabulary.standinOf(type) == null && isRegistered(type)));
    }

    /** How the value of a static final field is written. */
    Definition definitionOf(Field constant) {
        return written.computeIfAbsent(constant, key -> new Definition(constant));
    }

    /** How to read a class that was written with this text. The class is loaded, and need not be registered. */
    Definition definitionBy(String text) {
        Definition known = read.get(text);
        if (known == null) {
            String name = text.substring(0, (text + " ").indexOf(' '));
            known = name.contains("#")
                    ? definitionOf(constant(name.split("#", 2)))
                    : definitionOf(Lambdas.isName(name) ? lambda(name) : load(name))
                            .as(text);
            read.put(text, known);
        }
        return known;
    }

    private Field constant(String[] names) {
        Class<?> type = load(names[0]);
        return Constants.declaredBy(mayHaveConstants(type) ? type : requireRegistered(type)).stream()
                .filter(field -> field.getName().equals(names[1]))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(
                        "the class " + names[0] + " no longer has the constant " + names[1]));
    }

    private Class<?> lambda(String name) {
        Class<?> host = load(Lambdas.hostIn(name));
        if (!mayHaveLambdas(host.getNestHost())) {
            throw new IllegalArgumentException("it holds a lambda of " + host.getName() + ", which is not registered");
        }
        return Lambdas.classOf(host, name);
    }

    /** A class by its name. It is not initialized. The model may have its own form of a library that Rewind has too. */
    Class<?> load(String name) {
        IllegalArgumentException missing = new IllegalArgumentException("the class " + name + " is missing");
        List<ClassLoader> inTurn = new ArrayList<>(loaders);
        inTurn.remove(Types.class.getClassLoader());
        inTurn.add(Types.class.getClassLoader());
        for (ClassLoader loader : inTurn) {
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
