package dev.rewind.actors.coding;

import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;

/** Numbers as booleans on a port. */
final class Bits {
    private Bits() {}

    static boolean parity(int bits) {
        return Integer.bitCount(bits) % 2 == 1;
    }

    static int take(Input input) {
        return input.take().booleanValue() ? 1 : 0;
    }
    /** A number from some tokens, the highest bit first. */
    static int take(Input input, int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = (value << 1) | take(input);
        }
        return value;
    }
    /** Sends the low bits of a number, the highest first. */
    static void send(Output output, int value, int count) {
        for (int bit = count - 1; bit >= 0; bit--) {
            output.send(((value >> bit) & 1) == 1);
        }
    }
    /** The value of a parameter that counts bits. */
    static int count(String name, Parameter parameter, int most) {
        if (parameter.intValue() > most) {
            throw new ModelException(name + " may be at most " + most + ", but is " + parameter.intValue());
        }
        return parameter.intValue();
    }
    /** The number of words of a length, each of which a table must have an entry for. */
    static int words(Parameter wordLength, Parameter table) {
        int words = 1 << count("wordLength", wordLength, 22);
        if (table.value().length() < words) {
            throw new ModelException("the table needs " + words + " entries, and has "
                    + table.value().length());
        }
        return words;
    }
}
