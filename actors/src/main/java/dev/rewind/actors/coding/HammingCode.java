package dev.rewind.actors.coding;

import dev.rewind.model.Actor;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A Hamming code. Each data bit has a label: 3, 5, 6, 7, 9 and the other numbers that are no powers of two. */
abstract class HammingCode extends Actor {

    final Parameter uncodedRate = parameter("uncodedRate", "4", Type.INT).positive();
    final Parameter codedRate = parameter("codedRate", "7", Type.INT).positive();

    final int checkBits() {
        return codedRate.intValue() - uncodedRate.intValue();
    }

    @Override
    public void prepare() {
        if (checkBits() < 1 || checkBits() > 22 || codedRate.intValue() != (1 << checkBits()) - 1) {
            throw new ModelException("codedRate n and uncodedRate k must have n = 2^(n - k) - 1, as 7 and 4 do");
        }
    }

    static int nextLabel(int label) {
        return Integer.bitCount(label + 1) == 1 ? label + 2 : label + 1;
    }
    /** The exclusive or of the labels of the true bits. */
    static int check(Token data) {
        int sum = 0;
        for (int i = 0, label = 3; i < data.length(); i++, label = nextLabel(label)) {
            sum ^= data.get(i).booleanValue() ? label : 0;
        }
        return sum;
    }
}
