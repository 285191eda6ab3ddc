package dev.rewind.engine.internal.process;

import dev.rewind.engine.Address;
import dev.rewind.engine.Ticket;
import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Machinery;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value as a short line of text. It goes by fields, for a model's own {@code toString} might change the state. */
public final class ValueText {
    private static final int DEEPEST = 3;
    private static final int MOST_PARTS = 8;
    private static final int LONGEST = 300;

    private ValueText() {}

    /** At most one line, of a few hundred characters. */
    public static String of(@Nullable Object value) {
        String text = text(value, DEEPEST).replace("\n", "\\n").replace("\r", "\\r");
        return text.codePointCount(0, text.length()) > LONGEST
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "..."
                : text;
    }

    /** Whether it is a collection of the JDK's or the runtime's, which can be read without running the model's code. */
    public static boolean isCollection(Object object) {
        return object instanceof Collection && isTrusted(object.getClass());
    }

    /** As {@link #isCollection}, for a map. */
    public static boolean isMap(Object object) {
        return object instanceof Map && isTrusted(object.getClass());
    }

    private static boolean isTrusted(Class<?> type) {
        return Layout.isJdk(type) || type.getName().startsWith("dev.rewind.runtime.");
    }

    /** The fields that are state, without those that the transformer has added. */
    public static List<Field> fieldsOf(Class<?> type) {
        return Layout.of(type).tracked().stream()
                .filter(field -> !field.getName().startsWith("$"))
                .toList();
    }

    /** What a reader of the source would call a class. */
    public static String nameOf(Class<?> type) {
        if (type.isHidden()) {
            return "a lambda of " + type.getNestHost().getSimpleName();
        }
        return type.isAnonymousClass()
                ? type.getName().substring(type.getName().lastIndexOf('.') + 1)
                : type.getSimpleName();
    }

    private static String text(@Nullable Object value, int depth) {
        if (value == null || value instanceof String) {
            return value == null ? "null" : "\"" + value + "\"";
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Machinery) {
            return value.toString();
        } else if (value instanceof ProcessControl process) {
            return "the context of " + process.name();
        }
        Class<?> type = value.getClass();
        Adapter<Object> adapter = Shape.of(type).adapter();
        if (isCollection(value)) {
            Collection<?> elements = (Collection<?>) value;
            return list(elements.stream().map(each -> text(each, depth - 1)), elements.size(), "[", "]", depth);
        } else if (isMap(value)) {
            Map<?, ?> map = (Map<?, ?>) value;
            Stream<String> entries = map.entrySet().stream()
                    .map(each -> text(each.getKey(), depth - 1) + "=" + text(each.getValue(), depth - 1));
            return list(entries, map.size(), "{", "}", depth);
        } else if (type.isArray()) {
            int length = Array.getLength(value);
            Stream<String> elements = IntStream.range(0, length).mapToObj(i -> text(Array.get(value, i), depth - 1));
            return list(elements, length, "[", "]", depth);
        } else if (value instanceof Optional<?> optional) {
            return "Optional" + text(optional.stream().toList(), depth);
        } else if (value instanceof BitSet bits && isTrusted(type)) {
            return list(bits.stream().mapToObj(Integer::toString), bits.cardinality(), "{", "}", depth);
        } else if (adapter != null) {
            return text(adapter.save(value), depth - 1);
        } else if (Shape.isInert(value) && hasTrustedText(type)) {
            return value.toString();
        }
        List<Field> fields = type.isHidden() || Shape.of(type).fields().isEmpty() ? List.of() : fieldsOf(type);
        Stream<String> parts =
                fields.stream().map(each -> each.getName() + "=" + text(Shape.read(each, value), depth - 1));
        return nameOf(type) + (fields.isEmpty() ? "" : list(parts, fields.size(), "[", "]", depth));
    }

    /** The JDK's values, and untracked ones such as addresses and tokens, unless their text is an identity hash. */
    private static boolean hasTrustedText(Class<?> type) {
        try {
            boolean untracked = Shape.of(type).fields().isEmpty()
                    && !Layout.of(type).fields().isEmpty();
            return (untracked && !type.isRecord() && type.getMethod("toString").getDeclaringClass() != Object.class)
                    || JdkTypes.isValue(type)
                    || Address.class.isAssignableFrom(type)
                    || Ticket.class.isAssignableFrom(type);
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    private static String list(Stream<String> parts, int count, String open, String close, int depth) {
        if (depth <= 0 && count > 0) {
            return open + "..." + close;
        }
        String more = count > MOST_PARTS ? ", ... " + count + " in all" : "";
        return parts.limit(MOST_PARTS).collect(Collectors.joining(", ", open, more + close));
    }
}
