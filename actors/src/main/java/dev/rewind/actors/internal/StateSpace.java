package dev.rewind.actors.internal;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;

/** The sizes that the matrices of a linear system must have. */
public final class StateSpace {
    private StateSpace() {}

    /** Checks the four matrices against each other. */
    public static void check(Token a, Token b, Token c, Token d) {
        requireSize("A", a, a.rows(), a.rows());
        requireSize("B", b, a.rows(), b.columns());
        requireSize("C", c, c.rows(), a.rows());
        requireSize("D", d, c.rows(), b.columns());
    }

    /** Checks one matrix. */
    public static void requireSize(String name, Token matrix, int rows, int columns) {
        if (matrix.rows() != rows || matrix.columns() != columns) {
            throw new ModelException("the matrices do not match: " + name + " is " + matrix.rows() + "x"
                    + matrix.columns() + ", and must be " + rows + "x" + columns);
        }
    }
}
