package dev.rewind.experiments.spi;

import static java.util.Objects.requireNonNull;

import dev.rewind.experiments.Trial;
import dev.rewind.experiments.internal.WordLists;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.spi.Digest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A trial, in the words in which it goes to another node or into a resume file.
 *
 * @param expressions the text of each value, by the name of its parameter
 */
public record SweepPoint(Map<String, String> expressions, int replication, long seed) implements Trial {
    /** A spreadsheet keeps 15 digits. */
    private static final long SEEDS = 999_999_999_999_999L;

    /** The seed does not depend on the rest of the grid, so a run is the same in any sweep that has it. */
    static SweepPoint derive(Map<String, String> expressions, int replication, long sweepSeed) {
        Digest digest = new Digest().add(sweepSeed + " " + replication);
        new TreeMap<>(expressions).forEach((name, text) -> digest.add(name).add(text));
        long seed = 1 + Long.remainderUnsigned(HexFormat.fromHexDigitsToLong(digest.hex(), 0, 16), SEEDS);
        return new SweepPoint(expressions, replication, seed);
    }

    public static SweepPoint read(List<String> words) {
        return new SweepPoint(
                WordLists.map(words.subList(2, words.size())),
                Integer.parseInt(words.get(0)),
                Long.parseLong(words.get(1)));
    }

    public List<String> words() {
        List<String> words = new ArrayList<>(List.of(Integer.toString(replication), Long.toString(seed)));
        words.addAll(WordLists.of(expressions));
        return words;
    }

    /** What tells this run from every other. */
    public String key() {
        return Digest.of(new SweepPoint(new TreeMap<>(expressions), replication, seed).words());
    }

    @Override
    public Map<String, Token> values() {
        Map<String, Token> values = new LinkedHashMap<>();
        expressions.forEach((name, text) -> values.put(name, Token.evaluate(text)));
        return Collections.unmodifiableMap(values);
    }

    @Override
    public double number(String name) {
        if (!expressions.containsKey(name)) {
            throw new IllegalArgumentException("the sweep varies " + expressions.keySet() + ", and not " + name);
        }
        Token value = Token.evaluate(requireNonNull(expressions.get(name)));
        return value.type().kind() == Type.Kind.LONG ? (double) value.longValue() : value.doubleValue();
    }
}
