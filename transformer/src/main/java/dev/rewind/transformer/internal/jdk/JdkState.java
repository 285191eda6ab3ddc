package dev.rewind.transformer.internal.jdk;

import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.transformer.internal.ProblemKind;
import java.io.Closeable;
import java.io.Flushable;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.AbstractSequentialList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Dictionary;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.Timer;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import java.util.concurrent.atomic.AtomicLongFieldUpdater;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.BaseStream;

/** Which JDK classes can be part of the state. The runtime is the authority: this only asks it. */
public final class JdkState {
    private static final List<String> HOMES =
            List.of("dev.rewind.runtime.spi.collections.Reversible", "dev.rewind.runtime.spi.concurrent.Reversible");
    private static final Map<Class<?>, Optional<Class<?>>> REVERSIBLE = new ConcurrentHashMap<>();

    /** Bases whose only fields are a count of changes, which a subclass logs, or stateless views. */
    private static final Set<Class<?>> SKELETONS =
            Set.of(AbstractList.class, AbstractSequentialList.class, AbstractMap.class);

    /** Methods of collections, builders and atomics that change them. */
    private static final List<String> MUTATORS = List.of(
            "add",
            "put",
            "remove",
            "retain",
            "clear",
            "set",
            "sort",
            "replace",
            "compute",
            "merge",
            "offer",
            "poll",
            "push",
            "pop",
            "take",
            "drain",
            "insert",
            "append",
            "delete",
            "reverse",
            "flip",
            "and",
            "or",
            "xor",
            "getAnd",
            "compareAnd",
            "weakCompareAnd",
            "increment",
            "decrement",
            "updateAnd",
            "accumulate",
            "lazySet",
            "reset",
            "sumThenReset",
            "accept",
            "combine",
            "repeat",
            "next",
            "split",
            "ints",
            "longs",
            "doubles");

    /** The methods that only read a generator, or an object that has an adapter. All others are taken to change it. */
    private static final Pattern READERS =
            Pattern.compile("get(?!And).*|(is|has|to|contains|intersects|create|format|parse"
                    + "|codePoint|distance|ptSegDist|ptLineDist|notify).*|(byte|short|int|long|float|double)Value|equals|hashCode"
                    + "|clone|wait|compare|compareTo|length|size|charAt|chars|indexOf|lastIndexOf|offsetByCodePoints|substring"
                    + "|subSequence|sum|capacity|ensureCapacity|trimToSize|intersection|union|inside|outcode|relativeCCW|after"
                    + "|before|iterator|spliterator|stream|parallelStream|forEach|copy|jumpDistance|leapDistance");

    /** Classes with no reversible form that methods of those names, and those of {@link #INVOCATIONS}, only read. */
    private static final Set<String> SETTLED = JdkTypes.names(
            "java.lang: ClassLoader StackWalker",
            "java.lang.invoke: MethodHandle VarHandle",
            "java.text: Collator DecimalFormatSymbols DateFormatSymbols",
            "java.util: TimeZone ResourceBundle",
            "java.awt: Polygon Insets",
            "java.awt.geom: AffineTransform Path2D Area",
            "java.awt.image: BufferedImage");

    private static final Pattern INVOCATIONS =
            Pattern.compile("invoke.*|walk|transform|inverseTransform|keySet|useDaylightTime");

    private JdkState() {}

    /** The runtime's subclass that stands in for a JDK class. */
    public static Optional<Class<?>> reversible(Class<?> type) {
        return REVERSIBLE.computeIfAbsent(type, unused -> {
            for (String home : HOMES) {
                Optional<Class<?>> found = inRuntime(home + type.getSimpleName());
                if (found.isPresent() && found.get().getSuperclass() == type) {
                    return found;
                }
            }
            return Optional.empty();
        });
    }

    private static Optional<Class<?>> inRuntime(String name) {
        try {
            return Optional.of(Class.forName(name, false, Shape.class.getClassLoader()));
        } catch (ClassNotFoundException none) {
            return Optional.empty();
        }
    }

    /** Whether no object of this type or a subtype holds anything that can change. */
    public static boolean isImmutable(Class<?> type) {
        return JdkTypes.hasOnlyValues(type)
                || (Modifier.isFinal(type.getModifiers()) && Shape.of(type).isInert());
    }

    public static boolean isSkeleton(Class<?> type) {
        return SKELETONS.contains(type);
    }

    /** Whether a transformed class may extend this one. */
    public static boolean canExtend(Class<?> type) {
        return reversible(type).filter(Replacement.class::isAssignableFrom).isPresent()
                || isSkeleton(type)
                || isStateless(type);
    }

    /** Whether the fields that this class itself has, and inherits, never change. */
    public static boolean isStateless(Class<?> type) {
        return Throwable.class.isAssignableFrom(type) || Shape.of(type).isInert();
    }

    /** Why a field may not have this type, if it may not. */
    public static Optional<Hazard> asField(Class<?> type) {
        String name = type.getName();
        if (Closeable.class.isAssignableFrom(type)
                || Flushable.class.isAssignableFrom(type)
                || Process.class.isAssignableFrom(type)
                || (name.startsWith("java.sql.") && type.isInterface())) {
            return Optional.of(
                    new Hazard(ProblemKind.IO, "a " + name + " is an I/O handle, which cannot be wound back"));
        } else if (isAny(type, Thread.class, Executor.class, Future.class, Timer.class, ThreadLocal.class)
                || isAny(type, Lock.class, ReadWriteLock.class)) {
            return Optional.of(new Hazard(ProblemKind.THREAD, "a " + name + " ties the state to a thread"));
        } else if (isAny(type, java.security.SecureRandom.class, ThreadLocalRandom.class)) {
            return Optional.of(new Hazard(ProblemKind.RANDOM, "a " + name + " differs on every run"));
        }
        if (type == ConcurrentHashMap.KeySetView.class) {
            return Optional.of(new Hazard(
                    ProblemKind.JDK_STATE,
                    "a KeySetView has no reversible form; use it as a plain Set throughout this file"));
        }
        boolean known = reversible(type).isPresent()
                || canExtend(type)
                || !Shape.of(type).isOpaque()
                || JdkTypes.mayBeAdapted(type)
                || InstantSource.class.isAssignableFrom(type);
        return known && !isAny(type, BaseStream.class, Spliterator.class)
                ? Optional.empty()
                : Optional.of(
                        new Hazard(ProblemKind.JDK_STATE, "a " + name + " can change, and has no reversible form"));
    }

    /** Whether a call changes its receiver, as far as its name shows. */
    public static boolean mutatesReceiver(JdkMember call) {
        Class<?> owner = call.owner();
        if (call.isStatic() || call.isConstructor()) {
            return false;
        } else if (JdkTypes.mayBeAdapted(owner) || RandomGenerator.class.isAssignableFrom(owner)) {
            return !READERS.matcher(call.name()).matches();
        } else if (Throwable.class.isAssignableFrom(owner)) {
            return call.is(owner, "initCause", "addSuppressed");
        }
        boolean stateful = isAny(owner, Collection.class, Map.class, Dictionary.class, BitSet.class, Map.Entry.class)
                || isAny(owner, Iterator.class, Enumeration.class, Appendable.class, Calendar.class);
        boolean view = call.name().equals("reversed")
                || call.name().equals("spliterator")
                || (owner == BitSet.class && call.name().startsWith("next"));
        return stateful
                && !view
                && !Flushable.class.isAssignableFrom(owner)
                && MUTATORS.stream().anyMatch(call.name()::startsWith);
    }

    /** Whether it is a call of a field updater that writes the field of its first argument. */
    static boolean updatesField(JdkMember call) {
        return isAny(
                        call.owner(),
                        AtomicIntegerFieldUpdater.class,
                        AtomicLongFieldUpdater.class,
                        AtomicReferenceFieldUpdater.class)
                && !call.isStatic()
                && !call.isConstructor()
                && !READERS.matcher(call.name()).matches();
    }

    /** Whether an object of a class with no reversible form is known to stay as it is in the hands of the JDK. */
    public static boolean isSettled(Class<?> type) {
        return isAny(type, Map.class, Collection.class)
                || SETTLED.stream()
                        .flatMap(name -> JdkMember.jdkClass(name).stream())
                        .anyMatch(up -> up.isAssignableFrom(type));
    }

    /** Whether a call is known only to read an object that has no reversible form. */
    public static boolean onlyReads(JdkMember call) {
        return isSettled(call.owner())
                && !mutatesReceiver(call)
                && (isAny(call.owner(), Map.class, Collection.class)
                        ? !call.name().startsWith("load")
                        : READERS.matcher(call.name()).matches()
                                || INVOCATIONS.matcher(call.name()).matches());
    }

    /** Why the state cannot keep what a call gives, where the type of the result does not show that. */
    public static Optional<Hazard> asKept(JdkMember call) {
        boolean cursor = call.is(BaseStream.class, "iterator")
                || call.is(Spliterators.class, "iterator")
                || call.is(Enumeration.class, "asIterator")
                || call.is(Path.class, "iterator")
                || call.is(ServiceLoader.class, "iterator");
        return cursor
                ? Optional.of(new Hazard(
                        ProblemKind.JDK_STATE,
                        "the iterator from " + call
                                + " cannot be wound back; keep a list, or a generator, and draw from that"))
                : Optional.empty();
    }

    /** Whether a call changes its first argument. */
    public static boolean mutatesFirstArgument(JdkMember call) {
        return updatesField(call)
                || call.is(java.util.Arrays.class, "fill", "sort", "setAll", "parallelSort")
                || call.is(java.util.Collections.class, "addAll", "sort", "shuffle", "reverse", "swap", "fill")
                || call.is(java.util.Collections.class, "rotate", "replaceAll", "copy");
    }

    private static boolean isAny(Class<?> type, Class<?>... families) {
        for (Class<?> family : families) {
            if (family.isAssignableFrom(type)) {
                return true;
            }
        }
        return false;
    }
}
