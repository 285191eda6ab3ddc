package dev.rewind.engine.internal.wire;

import dev.rewind.engine.spi.Packet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * For each field of each class, a hash of what it holds in all the objects of a model at its start. Hashes are summed,
 * so that the surveys of the nodes' shares add up to that of the whole.
 */
public final class Survey {
    private static final int MOST_NAMED = 3;

    /** The sum for one field. */
    static final class Sum {
        long value;
    }

    private final Map<String, Sum> sums = new LinkedHashMap<>();

    /** The sum for a field, named as {@code Class.field}. */
    Sum of(String field) {
        return sums.computeIfAbsent(field, key -> new Sum());
    }

    /** Adds another's sums to these, and returns this. */
    public Survey add(Survey other) {
        other.sums.forEach((field, sum) -> of(field).value += sum.value);
        return this;
    }

    public Packet write(Packet packet) {
        packet.putInt(sums.size());
        sums.forEach((field, sum) -> packet.putString(field).putLong(sum.value));
        return packet;
    }

    public static Survey read(Packet packet) {
        Survey survey = new Survey();
        for (int left = packet.getCount(); left > 0; left--) {
            survey.of(packet.getString()).value = packet.getLong();
        }
        return survey;
    }

    /** How this differs from an earlier survey, as a clause; empty if it does not. */
    public Optional<String> differenceFrom(Survey earlier) {
        return Stream.of(
                        some(earlier.fields().filter(field -> !sums.containsKey(field)), "the model no longer has "),
                        some(fields().filter(field -> !earlier.sums.containsKey(field)), "the model now has "),
                        some(
                                fields().filter(field ->
                                        earlier.sums.containsKey(field) && earlier.of(field).value != of(field).value),
                                "the model starts with other values in "))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Stream<String> fields() {
        return sums.keySet().stream();
    }

    private static Optional<String> some(Stream<String> fields, String lead) {
        List<String> all = fields.toList();
        return all.isEmpty()
                ? Optional.empty()
                : Optional.of(lead
                        + String.join(", ", all.subList(0, Math.min(MOST_NAMED, all.size())))
                        + (all.size() > MOST_NAMED ? " and others" : ""));
    }
}
