package dev.rewind.actors.arrays;

import dev.rewind.model.Token;

/** Sends the mean of the elements of an array; nothing for an empty one. Ints divide as ints. */
public final class ArrayAverage extends ArraySum {
    @Override
    Token result(Token sum, int length) {
        return sum.divide(Token.of(length));
    }
}
