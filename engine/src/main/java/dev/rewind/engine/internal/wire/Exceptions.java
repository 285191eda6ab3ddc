package dev.rewind.engine.internal.wire;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.internal.state.Trusted;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an exception inherits from the JDK and no adapter sets: its message. Its stack trace is no part of its state. */
final class Exceptions {
    private Exceptions() {}

    /** Whether the JDK's classes between one and {@code Throwable} add no field, so that nothing is out of reach. */
    static boolean isPlain(Class<?> type) {
        return Stream.<Class<?>>iterate(type, level -> level != Throwable.class, Class::getSuperclass)
                .filter(Layout::isJdk)
                .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                .allMatch(field -> Modifier.isStatic(field.getModifiers()));
    }

    /** The message that it was made with, whatever its own {@code getMessage} says. */
    static @Nullable String messageOf(Throwable exception) {
        try {
            return (String) Trusted.lookup()
                    .findSpecial(Throwable.class, "getMessage", MethodType.methodType(String.class), Throwable.class)
                    .invoke(exception);
        } catch (Throwable denied) {
            throw Unwritable.since(exception, "has a message that this JVM keeps closed");
        }
    }

    /** One on which no constructor has run but Throwable's. */
    static Object blank(Class<?> type, @Nullable String message) {
        try {
            return Trusted.constructor(type.asSubclass(Throwable.class), Throwable.class.getConstructor(String.class))
                    .newInstance(message);
        } catch (ReflectiveOperationException denied) {
            throw new IllegalArgumentException("a " + type.getName() + " could not be made: " + denied, denied);
        }
    }
}
