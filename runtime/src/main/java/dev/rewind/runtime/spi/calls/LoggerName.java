package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.spi.JdkTypes;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/**
 * A logger as its library's factory knows it, which is the same on every node of a cluster.
 *
 * @param factory the name of the class whose {@code getLogger(String)} gives it
 */
record LoggerName(String factory, String name) {
    private static final List<String> FACTORIES =
            List.of("org.slf4j.LoggerFactory", "org.apache.logging.log4j.LogManager");

    private static final Map<Object, Optional<LoggerName>> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    /** The logger's name; or, if no factory gives that very logger, the logger itself. */
    static Object of(Object logger) {
        Optional<LoggerName> name = KNOWN.computeIfAbsent(logger, LoggerName::find);
        return name.isPresent() ? name.get() : logger;
    }

    /** The logger for what {@link #of} gave. */
    static Object resolve(Object logger) {
        try {
            return logger instanceof LoggerName named
                    ? Class.forName(named.factory())
                            .getMethod("getLogger", String.class)
                            .invoke(null, named.name())
                    : logger;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot find " + logger, e);
        }
    }

    private static Optional<LoggerName> find(Object logger) {
        if (logger instanceof System.Logger system) {
            return Optional.of(new LoggerName("java.lang.System", system.getName()))
                    .filter(name -> JdkTypes.isJdk(logger.getClass()));
        }
        for (String factory : JdkTypes.isJdk(logger.getClass()) ? List.of("java.util.logging.Logger") : FACTORIES) {
            try {
                Class<?> type = Class.forName(factory);
                Class<?> kind = type.getMethod("getLogger", String.class).getReturnType();
                if (kind.isInstance(logger) && kind.getMethod("getName").invoke(logger) instanceof String name) {
                    return Optional.of(new LoggerName(factory, name)).filter(found -> resolve(found) == logger);
                }
            } catch (ReflectiveOperationException otherLibrary) {
                // The logger belongs to one of the others.
            }
        }
        return Optional.empty();
    }
}
