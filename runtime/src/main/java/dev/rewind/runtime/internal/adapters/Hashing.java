package dev.rewind.runtime.internal.adapters;

import dev.rewind.runtime.spi.barrier.Identities;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How the objects of a class get a hash that is the same in every run. Where the JDK's is, it is that one. */
public enum Hashing {
    OWN,
    ENUM,
    CLASS,
    /** Arrays, lambdas, and those objects of the JDK's that hash by identity have nothing to go by, and share one hash. */
    NONE,
    LIST,
    SET,
    MAP,
    ENTRY,
    OPTIONAL;

    private static final ClassValue<Hashing> BY_CLASS = new ClassValue<>() {
        @Override
        protected Hashing computeValue(Class<?> type) {
            return choose(type);
        }
    };

    public static int of(Object object) {
        return switch (BY_CLASS.get(object.getClass())) {
            case OWN -> object.hashCode();
            case ENUM -> ((Enum<?>) object).name().hashCode();
            case CLASS -> ((Class<?>) object).getName().hashCode();
            case NONE -> 0;
            case LIST -> fold((List<?>) object, 1, 31);
            case SET -> fold((Set<?>) object, 0, 1);
            case MAP -> fold(((Map<?, ?>) object).entrySet(), 0, 1);
            case ENTRY ->
                Identities.hashOrZero(((Map.Entry<?, ?>) object).getKey())
                        ^ Identities.hashOrZero(((Map.Entry<?, ?>) object).getValue());
            case OPTIONAL -> Identities.hashOrZero(((Optional<?>) object).orElse(null));
        };
    }

    private static int fold(Iterable<?> elements, int first, int factor) {
        int hash = first;
        for (Object element : elements) {
            hash = factor * hash + Identities.hashOrZero(element);
        }
        return hash;
    }

    private static Hashing choose(Class<?> type) {
        if (Enum.class.isAssignableFrom(type)) {
            return ENUM;
        } else if (type == Class.class) {
            return CLASS;
        } else if (type.isArray() || type.isHidden() || hashesByIdentity(type)) {
            return NONE;
        } else if (type == Optional.class) {
            return OPTIONAL;
        }
        Hashing kind = List.class.isAssignableFrom(type)
                ? LIST
                : Set.class.isAssignableFrom(type)
                        ? SET
                        : Map.class.isAssignableFrom(type) ? MAP : Map.Entry.class.isAssignableFrom(type) ? ENTRY : OWN;
        return kind != OWN && followsContract(type) ? kind : OWN;
    }

    /** Whether its hashCode is the JDK's or the runtime's, which hashes what it holds as the JVM would. */
    private static boolean followsContract(Class<?> type) {
        Class<?> home = homeOfHash(type);
        return home != Object.class && !home.getName().contains("Identity") && isJdksOrOurs(home);
    }

    /** A deque, a builder or an atomic, say. */
    private static boolean hashesByIdentity(Class<?> type) {
        return isJdksOrOurs(type) && homeOfHash(type) == Object.class;
    }

    private static boolean isJdksOrOurs(Class<?> type) {
        return type.getClassLoader() == null || type.getName().startsWith("dev.rewind.runtime.");
    }

    private static Class<?> homeOfHash(Class<?> type) {
        try {
            return type.getMethod("hashCode").getDeclaringClass();
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
