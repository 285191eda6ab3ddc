package dev.rewind.engine.internal.message;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** The objects of one message and their copies, by identity. Most messages have few, and a search then beats hashing. */
final class Copies {
    private static final int FEW = 12;

    /** Each original, followed by its copy, in the order of adding. */
    private Object[] pairs = new Object[8];

    private int size;

    /** The place of each original, once there are many. */
    private @Nullable IdentityHashMap<Object, Integer> places;

    int size() {
        return size;
    }

    /** The place of an original, or -1. */
    int find(Object original) {
        if (places != null) {
            return places.getOrDefault(original, -1);
        }
        int place = size - 1;
        while (place >= 0 && pairs[2 * place] != original) {
            place--;
        }
        return place;
    }

    /** Adds an original that is not there yet, and returns its place. */
    int add(Object original, Object copy) {
        if (2 * size == pairs.length) {
            pairs = Arrays.copyOf(pairs, 4 * size);
        }
        pairs[2 * size] = original;
        pairs[2 * size + 1] = copy;
        if (size >= FEW) {
            IdentityHashMap<Object, Integer> index = places == null ? new IdentityHashMap<>() : places;
            for (int place = index.size(); place <= size; place++) {
                index.put(pairs[2 * place], place);
            }
            places = index;
        }
        return size++;
    }

    Object original(int place) {
        return pairs[2 * place];
    }

    Object copy(int place) {
        return pairs[2 * place + 1];
    }

    void setCopy(int place, Object copy) {
        pairs[2 * place + 1] = copy;
    }
}
