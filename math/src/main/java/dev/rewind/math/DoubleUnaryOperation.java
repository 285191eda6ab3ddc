package dev.rewind.math;

/** An operation on one double. */
@FunctionalInterface
public interface DoubleUnaryOperation {
    /** The result for this operand. */
    double operate(double operand);
}
