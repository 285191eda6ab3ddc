package dev.rewind.actors.matrices;

import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Passes between a stream and matrices of one shape, row by row. */
abstract class MatrixFraming extends Actor {

    final Parameter rows;
    final Parameter columns;

    MatrixFraming(String side) {
        rows = parameter("rows", side, Type.INT).positive();
        columns = parameter("columns", side, Type.INT).positive();
    }

    final int size() {
        return Sizes.bounded("rows times columns", (long) rows.intValue() * columns.intValue());
    }
}
