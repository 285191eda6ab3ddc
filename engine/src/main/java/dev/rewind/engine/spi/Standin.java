package dev.rewind.engine.spi;

import dev.rewind.runtime.spi.Histories;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * How the objects of a class cross the wire if not field by field: as a few parts, from which an equal one is made.
 *
 * @param <T> the class
 */
public record Standin<T>(Class<T> type, Function<T, List<?>> parts, Function<List<?>, ?> make) {
    /** For the JDK's values and immutable containers, whose fields are closed. */
    static final List<Standin<?>> JDK = List.of(
            text(BigInteger.class, BigInteger::new),
            text(BigDecimal.class, BigDecimal::new),
            text(UUID.class, UUID::fromString),
            text(Duration.class, Duration::parse),
            text(Instant.class, Instant::parse),
            text(LocalDate.class, LocalDate::parse),
            text(LocalTime.class, LocalTime::parse),
            text(LocalDateTime.class, LocalDateTime::parse),
            new Standin<>(
                    OptionalInt.class,
                    value -> value.stream().boxed().toList(),
                    parts -> parts.stream().mapToInt(Integer.class::cast).findAny()),
            new Standin<>(
                    OptionalLong.class,
                    value -> value.stream().boxed().toList(),
                    parts -> parts.stream().mapToLong(Long.class::cast).findAny()),
            new Standin<>(
                    OptionalDouble.class,
                    value -> value.stream().boxed().toList(),
                    parts -> parts.stream().mapToDouble(Double.class::cast).findAny()),
            like(
                    Optional.empty(),
                    value -> ((Optional<?>) value).stream().toList(),
                    parts -> parts.stream().findAny()),
            like(List.of(0), Standin::elements, List::copyOf),
            like(List.of(), Standin::elementsAndLeniency, Standin::list),
            like(List.of(0, 1).subList(0, 1), Standin::elementsAndLeniency, Standin::list),
            like(Set.of(0), Standin::elements, Set::copyOf),
            like(Set.of(), Standin::elements, Set::copyOf),
            like(Map.of(0, 0), Standin::entries, Standin::map),
            like(Map.of(), Standin::entries, Standin::map),
            like(Map.entry(0, 0), Standin::pair, parts -> Map.entry(parts.get(0), parts.get(1))),
            like(
                    new AbstractMap.SimpleImmutableEntry<>(0, 0),
                    Standin::pair,
                    parts -> new AbstractMap.SimpleImmutableEntry<>(parts.get(0), parts.get(1))),
            like(Collections.reverseOrder(), order -> List.of(), parts -> Collections.reverseOrder()),
            like(Collections.emptyList(), Standin::elements, parts -> Collections.emptyList()),
            like(Collections.emptySet(), Standin::elements, parts -> Collections.emptySet()),
            like(Collections.emptyMap(), Standin::entries, parts -> Collections.emptyMap()),
            like(Collections.singletonList(0), Standin::elements, parts -> Collections.singletonList(parts.get(0))),
            like(Collections.singleton(0), Standin::elements, parts -> Collections.singleton(parts.get(0))),
            like(
                    Collections.singletonMap(0, 0),
                    Standin::entries,
                    parts -> Collections.singletonMap(parts.get(0), parts.get(1))));

    /** For the parts of a user's checkpoint that point into the runtime. */
    static List<Standin<Object>> ofHistories() {
        return Histories.classesWithParts().stream()
                .map(type -> of(type, Histories::partsOf, Histories::fromParts))
                .toList();
    }

    /** The parts of an object of the class. */
    public List<?> partsOf(Object object) {
        return parts.apply(type.cast(object));
    }

    /** For the class of a sample, which has no name that code can use. */
    private static Standin<Object> like(Object sample, Function<Object, List<?>> parts, Function<List<?>, ?> make) {
        return of(sample.getClass(), parts, make);
    }

    @SuppressWarnings("unchecked") // The functions take any object of the class.
    private static Standin<Object> of(Class<?> type, Function<Object, List<?>> parts, Function<List<?>, ?> make) {
        return new Standin<>((Class<Object>) type, parts, make);
    }

    private static <T> Standin<T> text(Class<T> type, Function<String, T> parse) {
        return new Standin<>(type, value -> List.of(value.toString()), parts -> parse.apply((String) parts.get(0)));
    }

    private static List<?> elements(Object collection) {
        return new ArrayList<>((Collection<?>) collection);
    }

    /** One class serves both the lists that take null and those that throw when asked for it. */
    @SuppressWarnings("ReturnValueIgnored")
    private static List<?> elementsAndLeniency(Object list) {
        List<Object> parts = new ArrayList<>((List<?>) list);
        try {
            ((List<?>) list).contains(null);
            parts.add(true);
        } catch (NullPointerException strict) {
            parts.add(false);
        }
        return parts;
    }

    private static List<?> list(List<?> parts) {
        List<?> elements = parts.subList(0, parts.size() - 1);
        return (Boolean) parts.get(elements.size()) ? elements.stream().toList() : List.copyOf(elements);
    }

    private static List<?> pair(Object entry) {
        return Arrays.asList(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue());
    }

    private static List<?> entries(Object map) {
        return ((Map<?, ?>) map)
                .entrySet().stream().flatMap(entry -> pair(entry).stream()).toList();
    }

    private static Map<?, ?> map(List<?> parts) {
        Map<Object, Object> entries = new HashMap<>();
        for (int i = 0; i < parts.size(); i += 2) {
            entries.put(parts.get(i), parts.get(i + 1));
        }
        return Map.copyOf(entries);
    }
}
