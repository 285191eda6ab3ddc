package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.internal.adapters.Adapters;
import dev.rewind.runtime.spi.Shape.Kind;
import dev.rewind.runtime.spi.barrier.Frameworks;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EventObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Shape} of one class, by reflection. */
final class ShapeAnalysis {
    private static final String FIX_THE_BUILD = " Build it with rewind-maven-plugin's transform goal (an IDE may"
            + " compile without it: run mvn package), weave its jar, or mark it @Untracked.";

    private final Class<?> type;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> references = new ArrayList<>();
    private boolean mutable;

    /** Whether a subclass of the level at hand has a field for its owner, which hides any that this level has. */
    private boolean ownerHidden;

    private @Nullable String problem;

    ShapeAnalysis(Class<?> type) {
        this.type = type;
    }

    @SuppressWarnings("unchecked") // An adapter is only ever given objects of its own class.
    Shape shape() {
        if (type.isArray()) {
            return simple(Kind.ARRAY, true, null);
        }
        if (type == Checkpoint.class) {
            return simple(Kind.OPAQUE, false, null);
        }
        if (isExempt(type) || Frameworks.isUntracked(type)) {
            return simple(Kind.INERT, false, null);
        }
        if (JdkTypes.isContainer(type)) {
            return simple(Kind.CONTAINER, false, null);
        }
        Adapter<Object> adapter = JdkTypes.isJdk(type) ? (Adapter<Object>) Adapters.forClass(type) : declaredAdapter();
        if (adapter != null) {
            return new Shape(type, Kind.ADAPTED, true, false, List.of(), List.of(), adapter, null);
        }
        boolean lenient = Frameworks.isLenient(type);
        for (Class<?> level = type; level != null && !Frameworks.isUntracked(level); level = level.getSuperclass()) {
            if (JdkTypes.isValue(level) || (lenient && level != type && !isUndone(level))) {
                break;
            } else if (!(JdkTypes.isJdk(level) ? admitJdk(level) : admit(level))) {
                return simple(Kind.OPAQUE, false, problem);
            }
        }
        Kind kind = mutable || !references.isEmpty() || holdsInJdkFields(type) ? Kind.FIELDS : Kind.INERT;
        return new Shape(type, kind, mutable, lenient, List.copyOf(fields), references, null, problem);
    }

    /** Whether what a class inherits from this level can be undone. */
    private boolean isUndone(Class<?> level) {
        ShapeAnalysis trial = new ShapeAnalysis(type);
        return (JdkTypes.isJdk(level) ? trial.admitJdk(level) : trial.admit(level)) && trial.problem == null;
    }

    private static boolean holdsInJdkFields(Class<?> type) {
        return Throwable.class.isAssignableFrom(type) || EventObject.class.isAssignableFrom(type);
    }

    /** The adapter that an interface of just this class names. A subclass, which may add state, has none. */
    private @Nullable Adapter<Object> declaredAdapter() {
        for (Class<?> implemented : type.getInterfaces()) {
            Adapter.Of named = implemented.getAnnotation(Adapter.Of.class);
            if (named != null) {
                try {
                    return named.value().getConstructor().newInstance();
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("cannot make the adapter of " + type.getName(), e);
                }
            }
        }
        return null;
    }

    private boolean admitJdk(Class<?> level) {
        if (instanceFields(level).isEmpty()
                || JdkTypes.isLock(level)
                || level == EventObject.class
                || capturesOnlyValues(level)
                || Replacement.class.isAssignableFrom(type)
                || Throwable.class.isAssignableFrom(level)) {
            return true;
        }
        problem = "[jdk-state] a " + type.getName() + " cannot be undone: "
                + (level == type ? "it is the JDK's own" : "it extends the JDK's own " + level.getName())
                + ". Create it in a transformed class, which gets a reversible one; or make it immutable, as"
                + " List.copyOf does; or mark the field that holds it @Untracked.";
        return false;
    }

    /** A lambda of the JDK's, such as a pattern's predicate. */
    private static boolean capturesOnlyValues(Class<?> level) {
        return level.isHidden()
                && instanceFields(level).stream()
                        .allMatch(field -> Modifier.isFinal(field.getModifiers())
                                && isInertType(field.getType(), new HashSet<>()));
    }

    private boolean admit(Class<?> level) {
        if (ownerHidden
                && Arrays.stream(level.getDeclaredFields())
                        .anyMatch(field -> field.getName().startsWith("$STAMP$"))) {
            problem = "[untransformed] " + type.getName() + " was built against a " + level.getName()
                    + " that was not woven. Weave or transform it again, with the woven jar on the class path.";
            return false;
        }
        ownerHidden |= Arrays.stream(level.getDeclaredFields())
                .anyMatch(field -> field.getName().equals("$CHECKPOINT"));
        // A program's own list logs the count of changes that it inherits.
        mutable |= AbstractList.class.isAssignableFrom(level) && !JdkTypes.isRuntimes(level) && logsItsWrites(level);
        for (Field field : instanceFields(level)) {
            boolean tracked = !field.isAnnotationPresent(Untracked.class);
            boolean changes = tracked && !Modifier.isFinal(field.getModifiers()) && !isReplacement(level);
            boolean leads = tracked && !isInertType(field.getType(), new HashSet<>());
            if (!field.trySetAccessible()) {
                if (changes || leads) {
                    problem = "[untransformed] the fields of " + level.getName() + " are closed to Rewind."
                            + FIX_THE_BUILD;
                    return false;
                }
                continue;
            }
            fields.add(field);
            mutable |= changes || field.isAnnotationPresent(Storage.class);
            if (leads) {
                references.add(field);
            }
            if (changes && !logsItsWrites(level)) {
                problem = "[untransformed] " + level.getName() + " was compiled without Rewind, so writes to its field "
                        + field.getName() + " could not be undone." + FIX_THE_BUILD;
            }
        }
        return true;
    }

    /** The runtime's own, whose fields are set only as it is made, cloned or deserialized. */
    private static boolean isReplacement(Class<?> level) {
        return JdkTypes.isRuntimes(level)
                && Arrays.asList(level.getInterfaces()).contains(Replacement.class);
    }

    /** A subclass of a transformed class may itself have been compiled without the transformer. */
    private static boolean logsItsWrites(Class<?> level) {
        return Journaled.class.isAssignableFrom(level)
                && (JdkTypes.isRuntimes(level)
                        || Arrays.stream(level.getDeclaredFields())
                                .anyMatch(field -> field.getName().startsWith("$STAMP$")));
    }

    /** Whether every value of a declared type is inert. A type that is being examined counts as inert meanwhile. */
    private static boolean isInertType(Class<?> declared, Set<Class<?>> examining) {
        // A program's own subtype of one of the JDK's values may well change.
        boolean open = JdkTypes.isJdk(declared) && !JdkTypes.hasOnlyValues(declared);
        if (declared.isPrimitive() || (isExempt(declared) && !open) || !examining.add(declared)) {
            return true;
        }
        if (declared.isArray() || JdkTypes.isJdk(declared) || holdsInJdkFields(declared)) {
            return false;
        }
        if (declared.isSealed()) {
            for (Class<?> permitted : declared.getPermittedSubclasses()) {
                if (!isInertType(permitted, examining)) {
                    return false;
                }
            }
        } else if (!Modifier.isFinal(declared.getModifiers())) {
            return false;
        }
        for (Class<?> level = declared; level != null; level = level.getSuperclass()) {
            for (Field field : instanceFields(level)) {
                if (!field.isAnnotationPresent(Untracked.class)
                        && !(Modifier.isFinal(field.getModifiers()) && isInertType(field.getType(), examining))) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean isExempt(Class<?> type) {
        return Enum.class.isAssignableFrom(type)
                || JdkTypes.isValue(type)
                || inheritsExemption(type)
                || (JdkTypes.isLogger(type) && !Journaled.class.isAssignableFrom(type));
    }

    private static boolean inheritsExemption(@Nullable Class<?> type) {
        return type != null
                && (type.isAnnotationPresent(Untracked.class)
                        || inheritsExemption(type.getSuperclass())
                        || Arrays.stream(type.getInterfaces()).anyMatch(ShapeAnalysis::inheritsExemption));
    }

    private static List<Field> instanceFields(Class<?> level) {
        return Arrays.stream(level.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .filter(field -> !field.getName().equals("$CHECKPOINT")
                        && !field.getName().startsWith("$STAMP$"))
                .toList();
    }

    private Shape simple(Kind kind, boolean mutable, @Nullable String problem) {
        return new Shape(type, kind, mutable, false, List.of(), List.of(), null, problem);
    }
}
