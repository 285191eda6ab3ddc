package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Journaled;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes logging output: in an event, an entry is written once, on commit, in event order. Rewritten code passes the
 * logger through {@link #of} before each call. The logging libraries are known by reflection alone.
 */
public final class LoggerCalls {
    private static final List<String> LEVELS = List.of("trace", "debug", "info", "warn", "error", "fatal");

    /** The test of whether a level is on, for each method that is named after its level. */
    private static final Map<Method, Optional<Method>> LEVEL_TESTS = new ConcurrentHashMap<>();

    private LoggerCalls() {}

    /** The logger to make a call on now. The type is an interface of a logging library, or the JDK's class. */
    public static <T> T of(T logger, Class<?> type) {
        return Ambient.defersOutput() ? kept(logger, type) : logger;
    }

    /** As {@link #of}, for a method reference, which may be called at any time. */
    @SuppressWarnings("unchecked") // The stand-in has the type that the call is made on.
    public static <T> T kept(T logger, Class<?> type) {
        Objects.requireNonNull(logger);
        if (logger instanceof Journaled || isStandIn(logger)) {
            return logger;
        }
        return (T) (type.isInterface() ? proxy(type, logger, List.of()) : DeferringLogger.over(logger));
    }

    private static boolean isStandIn(Object logger) {
        return Proxy.isProxyClass(logger.getClass()) && Proxy.getInvocationHandler(logger) instanceof Recorder;
    }

    private static Object proxy(Class<?> type, Object logger, List<Call> calls) {
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, new Recorder(logger, new ArrayList<>(calls)));
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Call(Method method, @Nullable Object[] arguments) {
        @Nullable
        Object on(@Nullable Object target) {
            try {
                return method.invoke(target, arguments);
            } catch (InvocationTargetException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException thrown
                        ? thrown
                        : new IllegalStateException(e.getCause());
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Stands for a logger or, after some calls, for the builder of one entry that they lead to. */
    private record Recorder(Object logger, List<Call> calls) implements InvocationHandler {
        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given) {
            Call call = new Call(method, given == null ? new Object[0] : given);
            Class<?> result = method.getReturnType();
            boolean builds = result.isInterface() && result.getSimpleName().matches("Log.*Builder");
            if (!calls.isEmpty() && (builds || result == void.class)) {
                calls.add(fixed(call));
                if (builds) {
                    return proxy;
                }
                Ambient.emit(Entry.of(logger, calls));
                return null;
            } else if (!Ambient.defersOutput() || !(builds || writes(method))) {
                return call.on(logger);
            } else if (builds) {
                return isOn(call) ? proxy(result, logger, List.of(call)) : call.on(logger);
            } else if (isOn(call)) {
                Ambient.emit(Entry.of(logger, List.of(fixed(call))));
            }
            // Log4j's throwing and traceExit give back what they were given.
            return result == void.class
                    ? null
                    : Arrays.stream(call.arguments())
                            .filter(result::isInstance)
                            .reduce((first, last) -> last)
                            .orElse(null);
        }

        private static boolean writes(Method method) {
            return method.getReturnType() == void.class
                    || method.getName().matches("throwing|traceEntry|traceExit|exit");
        }

        /** An entry that nobody wants must not ask its suppliers and arguments for their text. */
        private boolean isOn(Call call) {
            Method method = call.method();
            Optional<Method> test = LEVEL_TESTS.computeIfAbsent(method, LoggerCalls::levelTest);
            return test.isEmpty()
                    || Boolean.TRUE.equals(new Call(
                                    test.get(),
                                    Arrays.copyOf(call.arguments(), test.get().getParameterCount()))
                            .on(logger));
        }
    }

    private static Optional<Method> levelTest(Method method) {
        String level = method.getName().replaceFirst("^at", "").toLowerCase(Locale.ROOT);
        Class<?>[] parameters = method.getParameterTypes();
        boolean leveled = parameters.length > 0 && parameters[0].getSimpleName().equals("Level");
        boolean marked = parameters.length > 0 && parameters[0].getSimpleName().equals("Marker");
        String name = LEVELS.contains(level) ? "(?i)is" + level + "Enabled" : "isLoggable|isEnabled|isEnabledForLevel";
        Class<?>[] wanted = Arrays.copyOf(parameters, leveled || marked ? 1 : 0);
        return Arrays.stream(method.getDeclaringClass().getMethods())
                .filter(test -> test.getName().matches(name) && Arrays.equals(test.getParameterTypes(), wanted))
                .findFirst();
    }

    /** The same call with arguments that no later event can change. */
    private static Call fixed(Call call) {
        Class<?>[] types = call.method().getParameterTypes();
        @Nullable Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            arguments[i] = fixed(call.arguments()[i], types[i]);
        }
        return new Call(call.method(), arguments);
    }

    /** A value that logs as this one does now, for a parameter of a type. */
    @SuppressWarnings("JavaUtilDate") // A model may log one.
    static @Nullable Object fixed(@Nullable Object value, Class<?> type) {
        if (value == null) {
            return null;
        } else if (type.isArray() && value instanceof Object[] values) {
            @Nullable Object[] copy = new Object[values.length];
            for (int i = 0; i < copy.length; i++) {
                copy[i] = fixed(values[i], type.getComponentType());
            }
            return copy;
        } else if (type.isInterface() && type.getSimpleName().endsWith("Supplier")) {
            Method get = Arrays.stream(type.getMethods())
                    .filter(method -> method.getName().equals("get"))
                    .findFirst()
                    .orElseThrow();
            return new Supplied(fixed(new Call(get, new Object[0]).on(value), get.getReturnType()));
        } else if (!type.isAssignableFrom(String.class)
                || value instanceof Throwable
                || JdkTypes.isValue(value.getClass())) {
            return value;
        } else if (value instanceof Date date) {
            return date.clone();
        } else if (value.getClass().isArray()) {
            String text = Arrays.deepToString(new Object[] {value});
            return text.substring(1, text.length() - 1);
        }
        return value.toString();
    }

    /** Plain data, where the logger can be found by its name, so that it can go to the calling node of a cluster. */
    private record Entry(Object logger, List<Step> steps) implements Runnable {
        static Entry of(Object logger, List<Call> calls) {
            return new Entry(LoggerName.of(logger), calls.stream().map(Step::of).toList());
        }

        @Override
        public void run() {
            Object target = LoggerName.resolve(logger);
            for (Step step : steps) {
                target = step.on(Objects.requireNonNull(target));
            }
        }
    }

    /** What a supplier gave. */
    private record Supplied(@Nullable Object value) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Step(String method, @Nullable Object[] arguments) {
        private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
            @Override
            protected Map<String, Method> computeValue(Class<?> type) {
                Map<String, Method> methods = new HashMap<>();
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                        .forEach(parent -> methods.putAll(get(parent)));
                if (type.isInterface() && Modifier.isPublic(type.getModifiers())) {
                    Arrays.stream(type.getMethods()).forEach(method -> methods.put(nameOf(method), method));
                }
                return methods;
            }
        };

        static Step of(Call call) {
            return new Step(nameOf(call.method()), call.arguments());
        }

        private static String nameOf(Method method) {
            return method.getName() + Arrays.toString(method.getParameterTypes());
        }

        @Nullable
        Object on(Object target) {
            Method found = Objects.requireNonNull(METHODS.get(target.getClass()).get(method), method);
            @Nullable Object[] given = new Object[arguments.length];
            for (int i = 0; i < given.length; i++) {
                given[i] = supplying(arguments[i], found.getParameterTypes()[i]);
            }
            return new Call(found, given).on(target);
        }

        private static @Nullable Object supplying(@Nullable Object value, Class<?> type) {
            if (value instanceof Supplied supplied) {
                return Proxy.newProxyInstance(
                        type.getClassLoader(), new Class<?>[] {type}, (proxy, method, none) -> supplied.value());
            } else if (type.isArray() && value instanceof Object[] values) {
                Class<?> element = type.getComponentType();
                return Arrays.stream(values)
                        .map(each -> supplying(each, element))
                        .toArray(length -> (Object[]) Array.newInstance(element, length));
            }
            return value;
        }
    }
}
