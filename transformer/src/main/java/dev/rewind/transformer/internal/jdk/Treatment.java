package dev.rewind.transformer.internal.jdk;

import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.calls.KeySetCalls;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.text.Format;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.random.RandomGenerator;

/**
 * What has to happen around a call into the JDK, so that what it changes or makes can be undone.
 *
 * @param redirect the runtime's method to call instead, with the receiver first
 * @param guards the operands to save beforehand
 * @param holds whether the result is a wrapper or closure that hides the operands
 */
public record Treatment(Optional<Method> redirect, List<Guard> guards, boolean holds) {
    /** The place of the receiver among a call's operands; arguments count from 0. */
    public static final int RECEIVER = -1;

    /** Leaves a call as it is. */
    public static final Treatment NONE = new Treatment(Optional.empty(), List.of(), false);

    private static final Map<JdkMember, Treatment> KNOWN = new ConcurrentHashMap<>();
    private static final Set<Class<?>> ADAPTED_INTERFACES =
            Set.of(Appendable.class, IntConsumer.class, LongConsumer.class, DoubleConsumer.class);

    /** How an operand is saved. Each is a method of the runtime's {@code Guards}. */
    public enum Kind {
        ARRAY,
        /** The two arguments after the array bound what is written. */
        RANGE,
        ADAPTED,
        APPENDED,
        SET,
        POSSIBLE,
        CAUSED,
        SUPPRESSING,
        UPDATED,
        /** Not saved, but replaced by a copy if threads share it. */
        FORMATTER,
        /** Not saved, but checked: code that sets state up is refused nothing, and must not get an empty view. */
        SEQUENCED;

        public String method() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One operand to save.
     *
     * @param fills whether the call may store references in it, which have to be adopted afterwards
     */
    public record Guard(int operand, Kind kind, boolean fills) {
        /** Whether the operand is sure to be written. Another argument may just be a lambda, which needs no guard. */
        public boolean isRequired() {
            return !isOnException() && (operand == RECEIVER || (kind != Kind.POSSIBLE && kind != Kind.SET));
        }

        /** The compiler writes such calls too, for the exceptions of a {@code try} with resources, which are new. */
        public boolean isOnException() {
            return kind == Kind.CAUSED || kind == Kind.SUPPRESSING;
        }
    }

    /** The treatment of a call. */
    public static Treatment of(JdkMember call) {
        return KNOWN.computeIfAbsent(call, unused -> {
            Optional<Method> redirect = Redirects.of(call);
            return redirect.isPresent()
                    ? new Treatment(redirect, List.of(), false)
                    : new Treatment(redirect, guards(call), holds(call));
        });
    }

    /** For a call that gives a {@code KeySetView}, the treatment that gives a plain set instead. */
    public static Optional<Treatment> asPlainSet(JdkMember call) {
        if (call.result() != ConcurrentHashMap.KeySetView.class) {
            return Optional.empty();
        }
        int operands = call.parameters().size() + (call.isStatic() ? 0 : 1);
        return Arrays.stream(KeySetCalls.class.getMethods())
                .filter(method -> method.getName().equals(call.name()) && method.getParameterCount() == operands)
                .findFirst()
                .map(method -> new Treatment(Optional.of(method), List.of(), false));
    }

    /** The same for a receiver of the program's own class, which no adapter covers and which has its own iterator. */
    public Treatment withOwnReceiver() {
        return new Treatment(
                redirect.filter(method -> !method.getParameterTypes()[0].isInterface()),
                guards.stream()
                        .filter(guard -> guard.operand() != RECEIVER || guard.isOnException())
                        .toList(),
                holds);
    }

    public boolean isNone() {
        return redirect.isEmpty() && guards.isEmpty() && !holds;
    }

    private static List<Guard> guards(JdkMember call) {
        if (Hazard.bypassesLinkedStorage(call)) {
            return List.of(new Guard(call.isStatic() ? 0 : RECEIVER, Kind.SEQUENCED, false));
        }
        if (call.is(Throwable.class, "initCause", "addSuppressed")) {
            return List.of(new Guard(RECEIVER, call.name().equals("initCause") ? Kind.CAUSED : Kind.SUPPRESSING, true));
        } else if (JdkState.updatesField(call)) {
            return List.of(new Guard(0, Kind.UPDATED, call.is(AtomicReferenceFieldUpdater.class)));
        }
        List<Guard> guards = new ArrayList<>();
        if (!call.isStatic() && call.startsWith(Format.class, "format", "parse")) {
            guards.add(new Guard(RECEIVER, Kind.FORMATTER, false));
        }
        if (JdkState.mutatesReceiver(call)
                || (ADAPTED_INTERFACES.contains(call.owner()) && call.is(call.owner(), "accept"))) {
            boolean fills = call.is(AtomicReference.class) || call.is(AtomicReferenceArray.class);
            Optional<Kind> kind = call.owner() == StringBuilder.class
                            && call.name().startsWith("append")
                    ? Optional.of(Kind.APPENDED)
                    : call.owner().isAssignableFrom(EnumSet.class) ? Optional.of(Kind.SET) : kindOf(call.owner());
            kind.ifPresent(found -> guards.add(new Guard(RECEIVER, found, fills)));
        }
        List<Class<?>> parameters = call.parameters();
        for (int i = 0; i < parameters.size(); i++) {
            Class<?> type = parameters.get(i);
            boolean spread = call.executable().isVarArgs() && i == parameters.size() - 1;
            if (type.isArray() && !spread && writesArrays(call)) {
                boolean ranged =
                        call.owner() == Arrays.class && parameters.size() > 2 && parameters.get(1) == int.class;
                boolean fills =
                        !type.getComponentType().isPrimitive() && !call.name().endsWith("ort");
                guards.add(new Guard(i, ranged ? Kind.RANGE : Kind.ARRAY, fills));
            } else if (i == 0 && call.startsWith(Array.class, "set")) {
                guards.add(new Guard(i, Kind.ARRAY, false));
            } else if (i == 0 && (call.is(Collections.class, "addAll") || call.is(BlockingQueue.class, "drainTo"))) {
                guards.add(new Guard(i, Kind.SET, false));
            } else if (!onlyReads(call, type)) {
                int operand = i;
                kindOf(type).ifPresent(kind -> guards.add(new Guard(operand, kind, false)));
            }
        }
        return List.copyOf(guards);
    }

    /** How to save an operand of this declared type, if it may be an object with an adapter. */
    public static Optional<Kind> kindOf(Class<?> type) {
        if (ADAPTED_INTERFACES.contains(type) || (RandomGenerator.class.isAssignableFrom(type) && type.isInterface())) {
            return Optional.of(Kind.POSSIBLE);
        }
        return JdkTypes.mayBeAdapted(type) ? Optional.of(Kind.ADAPTED) : Optional.empty();
    }

    private static boolean onlyReads(JdkMember call, Class<?> argument) {
        boolean measures = argument.getName().startsWith("java.awt.")
                && !call.isStatic()
                && (call.isConstructor() || JdkTypes.mayBeAdapted(call.owner()));
        return measures
                || argument == Date.class
                || Format.class.isAssignableFrom(argument)
                || call.is(CharSequence.class)
                || call.is(EnumSet.class)
                || call.is(Object.class, "combine", "andThen");
    }

    private static boolean writesArrays(JdkMember call) {
        return ArrayArguments.of(call).orElse(ArrayArguments.Use.WRITES) == ArrayArguments.Use.WRITES;
    }

    private static boolean holds(JdkMember call) {
        Class<?> declaring = call.executable().getDeclaringClass();
        boolean closures = declaring == Comparator.class
                || declaring == Map.Entry.class
                || declaring.getPackageName().equals("java.util.function");
        boolean wraps = call.startsWith(Collections.class, "unmodifiable", "synchronized", "checked", "reverseOrder")
                || call.is(Collections.class, "asLifoQueue")
                || call.is(InstantSource.class, "offset", "tick", "withZone")
                || call.is(Collection.class, "reversed");
        boolean hasOperands = !call.isStatic() || !call.parameters().isEmpty();
        boolean isAbstract =
                java.lang.reflect.Modifier.isAbstract(call.executable().getModifiers());
        return hasOperands && ((closures && !isAbstract && call.result().isInterface()) || wraps);
    }
}
