package dev.rewind.model.spi;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Suggests what a name was meant to be. */
public final class Spelling {
    /** How much of the end of a name counts. The distance takes quadratic time. */
    private static final int COMPARED = 100;

    private Spelling() {}

    /** A clause that names the closest candidate, or nothing if none is near. The part after the last dot counts most. */
    public static String suggest(String wrong, Collection<String> known) {
        return known.stream()
                .min(Comparator.<String>comparingInt(name -> distance(lastPart(wrong), lastPart(name)))
                        .thenComparingInt(name -> distance(wrong, name))
                        .thenComparing(name -> name))
                .filter(name -> isNear(lastPart(wrong), lastPart(name)))
                .map(name -> "; the nearest is " + name)
                .orElse("");
    }

    /** A slip of the keyboard changes about one letter in three at most. */
    private static boolean isNear(String one, String other) {
        return distance(one, other)
                <= Math.max(one.length(), other.length()) / 3 + (one.length() > 3 && one.length() < 6 ? 1 : 0);
    }
    /** What follows the last dot. */
    public static String lastPart(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    private static int distance(String one, String other) {
        String a = one.substring(Math.max(0, one.length() - COMPARED));
        String b = other.substring(Math.max(0, other.length() - COMPARED));
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < b.length(); j++) {
                int replace =
                        diagonal + (Character.toLowerCase(a.charAt(i)) == Character.toLowerCase(b.charAt(j)) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(replace, Math.min(row[j], diagonal) + 1);
            }
        }
        return row[b.length()];
    }
}
