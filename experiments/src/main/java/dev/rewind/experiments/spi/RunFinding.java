package dev.rewind.experiments.spi;

import dev.rewind.experiments.internal.WordLists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What came of one run.
 *
 * @param error empty if it did not fail
 * @param digest of a MoML model's tokens; else empty
 * @param unseeded whether the run is known not to have used its seed
 * @param files the digest of each data file that it read
 */
public record RunFinding(
        String error, String digest, boolean unseeded, Map<String, Double> measures, Map<String, String> files) {
    private static final int HEAD = 4;

    public static RunFinding failure(String error, Map<String, String> files) {
        return new RunFinding(error.isBlank() ? "no reason was given" : error, "", false, Map.of(), files);
    }

    public static RunFinding read(List<String> words) {
        int split = HEAD + 2 * Integer.parseInt(words.get(3));
        Map<String, Double> measures = new TreeMap<>();
        WordLists.map(words.subList(HEAD, split)).forEach((name, value) -> measures.put(name, Double.valueOf(value)));
        return new RunFinding(
                words.get(0),
                words.get(1),
                Boolean.parseBoolean(words.get(2)),
                measures,
                WordLists.map(words.subList(split, words.size())));
    }

    public List<String> words() {
        List<String> words = new ArrayList<>(List.of(error, digest, "" + unseeded, "" + measures.size()));
        measures.forEach((name, value) -> words.addAll(List.of(name, value.toString())));
        words.addAll(WordLists.of(files));
        return words;
    }
}
