package dev.rewind.model.internal.token;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;

/**
 * The elements of an array, matrix or record that is being made.
 *
 * @param size the number of values in them at any depth, which is bounded: sharing makes it cheap to build a value too
 *     large to print or compare
 */
@SuppressWarnings("ArrayRecordComponent")
public record Parts(Token[] elements, int size) {
    public static final int MAX_SIZE = 1 << 22;
    private static final int MAX_STRING = 1 << 24;

    /** Computes the elements in order, and stops as soon as they hold too much. */
    public static Parts of(long length, IntFunction<Token> element, ToIntFunction<Token> sizeOf) {
        Token[] elements = new Token[checkedLength(length)];
        long size = 0;
        for (int i = 0; i < elements.length; i++) {
            elements[i] = element.apply(i);
            size += Math.max(1, sizeOf.applyAsInt(elements[i]));
            if (size > MAX_SIZE) {
                throw new ModelException(
                        "with all that is inside it, a value holds more than the limit of " + MAX_SIZE + " elements");
            }
        }
        return new Parts(elements, (int) size);
    }

    private static int checkedLength(long length) {
        if (length < 0 || length > MAX_SIZE) {
            throw new ModelException(
                    "an array or matrix holds from 0 to the limit of " + MAX_SIZE + " elements, not " + length);
        }
        return (int) length;
    }

    public static String checkedString(String text) {
        if (text.length() > MAX_STRING) {
            throw new ModelException("a string is longer than the limit of " + MAX_STRING + " characters");
        }
        return text;
    }

    /** Converts the elements to their common type, which is at least the one given, and returns that. */
    public Type unify(Type least) {
        Type common = least;
        for (Token element : elements) {
            common = common.or(element.type());
        }
        for (int i = 0; i < elements.length; i++) {
            elements[i] = common.convert(elements[i]);
        }
        return common;
    }

    public long fingerprint() {
        long hash = elements.length;
        for (Token element : elements) {
            hash = Long.rotateLeft(hash * 0x9e3779b97f4a7c15L, 29) + element.fingerprint();
        }
        return hash;
    }
}
