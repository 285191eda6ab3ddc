package dev.rewind.actors.coding;

import dev.rewind.actors.internal.Source;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends the row {@code index} of the Hadamard matrix of side 2^{@code log2Length}, over and over. Another index starts its row afresh. */
public final class HadamardCode extends Source {

    private final Parameter index =
            parameter("index", "0", Type.INT).nonNegative().withPort();
    private final Parameter log2Length = parameter("log2Length", "5", Type.INT).positive();
    private int row;
    private int column;

    public HadamardCode() {
        super(Type.BOOLEAN);
    }

    @Override
    public void initialize() {
        column = 0;
    }

    @Override
    protected void produce() {
        int length = 1 << Bits.count("log2Length", log2Length, 30);
        if (index.intValue() >= length) {
            throw new ModelException("the index must be below " + length + ", but is " + index.value());
        }
        column = row == index.intValue() ? column % length : 0;
        row = index.intValue();
        output.send(!Bits.parity(row & column++));
    }
}
