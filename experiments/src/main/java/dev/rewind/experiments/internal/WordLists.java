package dev.rewind.experiments.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A map as a list of its keys and values in turn. */
public final class WordLists {
    private WordLists() {}

    public static List<String> of(Map<String, String> map) {
        return map.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toList();
    }

    public static Map<String, String> map(List<String> words) {
        Map<String, String> map = new LinkedHashMap<>();
        for (int at = 0; at < words.size(); at += 2) {
            map.put(words.get(at), words.get(at + 1));
        }
        return map;
    }
}
