package dev.rewind.math;

/** An operation on two doubles. */
@FunctionalInterface
public interface DoubleBinaryOperation {
    /** The result for these operands. */
    double operate(double left, double right);
}
