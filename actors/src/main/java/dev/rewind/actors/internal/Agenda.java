package dev.rewind.actors.internal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tokens that are due at given times: earliest first, and for one time in order of arrival. It allocates only to grow. */
public final class Agenda {
    // A binary heap in parallel arrays.
    private long[] times = new long[2];
    private long[] arrivals = new long[2];
    private @Nullable Token[] tokens = new Token[2];
    private int size;
    private long arrived;

    /** Whether a token is due at or before a time. */
    public boolean isDue(long now) {
        return size > 0 && times[0] <= now;
    }

    /** Adds a token. */
    public void add(long time, Token token) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            arrivals = Arrays.copyOf(arrivals, 2 * size);
            tokens = Arrays.copyOf(tokens, 2 * size);
        }
        int hole = size++;
        while (hole > 0 && times[(hole - 1) / 2] > time) {
            move((hole - 1) / 2, hole);
            hole = (hole - 1) / 2;
        }
        times[hole] = time;
        arrivals[hole] = arrived++;
        tokens[hole] = token;
    }

    /** Removes the first token. */
    public Token remove() {
        Token first = requireNonNull(tokens[0]);
        int last = --size;
        int hole = 0;
        for (int child = 1; child < last; child = 2 * hole + 1) {
            if (child + 1 < last && precedes(child + 1, child)) {
                child++;
            }
            if (precedes(last, child)) {
                break;
            }
            move(child, hole);
            hole = child;
        }
        if (hole != last) {
            move(last, hole);
        }
        return first;
    }

    private boolean precedes(int a, int b) {
        return times[a] < times[b] || (times[a] == times[b] && arrivals[a] < arrivals[b]);
    }

    private void move(int from, int to) {
        times[to] = times[from];
        arrivals[to] = arrivals[from];
        tokens[to] = tokens[from];
    }

    /** Removes all tokens. */
    public void clear() {
        size = 0;
    }
}
