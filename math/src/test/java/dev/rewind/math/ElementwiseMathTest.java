package dev.rewind.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;

/** Holds the array and matrix functions against Commons Math's, or against their definitions on small cases. */
class ElementwiseMathTest {
    private static final double[] X = {3, -4};
    private static final double[] Y = {2, 8};
    private static final double[][] A = {{1, 2}, {3, 4.5}};
    private static final double[][] B = {{2, -1}, {0.5, 4}};

    @Test
    void arrayArithmeticAgreesWithCommonsMath() {
        RealVector x = new ArrayRealVector(X);
        RealVector y = new ArrayRealVector(Y);
        assertThat(DoubleArrayMath.add(X, 2)).isEqualTo(x.mapAdd(2).toArray());
        assertThat(DoubleArrayMath.add(X, Y)).isEqualTo(x.add(y).toArray());
        assertThat(DoubleArrayMath.subtract(X, Y)).isEqualTo(x.subtract(y).toArray());
        assertThat(DoubleArrayMath.multiply(X, Y)).isEqualTo(x.ebeMultiply(y).toArray());
        assertThat(DoubleArrayMath.multiply(X, 3)).isEqualTo(x.mapMultiply(3).toArray());
        assertThat(DoubleArrayMath.scale(X, 3)).isEqualTo(x.mapMultiply(3).toArray());
        assertThat(DoubleArrayMath.divideElements(X, Y))
                .isEqualTo(x.ebeDivide(y).toArray());
        assertThat(DoubleArrayMath.divide(X, 2)).isEqualTo(x.mapDivide(2).toArray());
        assertThat(DoubleArrayMath.negative(X)).isEqualTo(x.mapMultiply(-1).toArray());
        assertThat(DoubleArrayMath.append(X, Y)).isEqualTo(x.append(y).toArray());
        assertThat(DoubleArrayMath.applyUnaryOperation(Math::abs, X))
                .isEqualTo(x.map(Math::abs).toArray());
        assertThat(DoubleArrayMath.applyBinaryOperation((a, b) -> a - b, X, 1))
                .isEqualTo(x.mapSubtract(1).toArray());
        assertThat(DoubleArrayMath.applyBinaryOperation((a, b) -> a - b, 0, X))
                .isEqualTo(x.mapMultiply(-1).toArray());
        assertThat(DoubleArrayMath.normalize(X)).containsExactly(x.unitVector().toArray(), within(1e-15));
        assertThat(DoubleArrayMath.dotProduct(X, Y)).isEqualTo(x.dotProduct(y));
    }

    @Test
    void arraysAreCutLimitedAndConverted() {
        assertThat(DoubleArrayMath.limit(X, -1, 2)).containsExactly(2, -1);
        assertThat(DoubleArrayMath.modulo(X, 3)).containsExactly(0, -1);
        assertThat(DoubleArrayMath.resize(X, 3)).containsExactly(3, -4, 0);
        assertThat(DoubleArrayMath.padMiddle(X, 4)).containsExactly(3, 0, 0, -4);
        assertThat(DoubleArrayMath.allocCopy(X)).isEqualTo(X).isNotSameAs(X);
        assertThat(DoubleArrayMath.toFloatArray(X)).containsExactly(3, -4);
        assertThat(DoubleArrayMath.toIntegerArray(X)).containsExactly(3, -4);
        assertThat(DoubleArrayMath.toLongArray(X)).containsExactly(3, -4);
        assertThat(DoubleArrayMath.toComplexArray(X)).containsExactly(new Complex(3), new Complex(-4));
        assertThat(DoubleArrayMath.toString(X)).isEqualTo("{3.0, -4.0}");
        assertThat(DoubleArrayMath.within(X, Y, 13)).isTrue();
        assertThat(DoubleArrayMath.within(X, Y, new double[] {2, 11})).isFalse();
        assertThatThrownBy(() -> DoubleArrayMath.add(X, new double[1])).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void matrixArithmeticAgreesWithCommonsMath() {
        RealMatrix a = MatrixUtils.createRealMatrix(A);
        RealMatrix b = MatrixUtils.createRealMatrix(B);
        assertThat(DoubleMatrixMath.add(A, 2)).isEqualTo(a.scalarAdd(2).getData());
        assertThat(DoubleMatrixMath.add(A, B)).isEqualTo(a.add(b).getData());
        assertThat(DoubleMatrixMath.subtract(A, B)).isEqualTo(a.subtract(b).getData());
        assertThat(DoubleMatrixMath.multiply(A, B)).isEqualTo(a.multiply(b).getData());
        assertThat(DoubleMatrixMath.multiply(A, 2))
                .isEqualTo(a.scalarMultiply(2).getData());
        assertThat(DoubleMatrixMath.divide(A, 2))
                .isEqualTo(a.scalarMultiply(0.5).getData());
        assertThat(DoubleMatrixMath.negative(A)).isEqualTo(a.scalarMultiply(-1).getData());
        assertThat(DoubleMatrixMath.transpose(A)).isEqualTo(a.transpose().getData());
        assertThat(DoubleMatrixMath.crop(A, 1, 0, 1, 2))
                .isEqualTo(a.getSubMatrix(1, 1, 0, 1).getData());
        assertThat(DoubleMatrixMath.diag(X))
                .isEqualTo(MatrixUtils.createRealDiagonalMatrix(X).getData());
        assertThat(DoubleMatrixMath.identityMatrixDouble(2))
                .isEqualTo(MatrixUtils.createRealIdentityMatrix(2).getData());
        assertThat(DoubleMatrixMath.applyBinaryOperation((p, q) -> p - q, 0, A))
                .isEqualTo(a.scalarMultiply(-1).getData());
        assertThat(DoubleMatrixMath.applyBinaryOperation((p, q) -> p - q, A, 1))
                .isEqualTo(a.scalarAdd(-1).getData());
        assertThat(DoubleMatrixMath.divideElements(DoubleMatrixMath.multiplyElements(A, B), B))
                .isEqualTo(a.getData());
        assertThat(DoubleMatrixMath.trace(A)).isEqualTo(a.getTrace());
    }

    @Test
    void matricesAreCopiedFlattenedAndConverted() {
        double[][] copy = new double[2][2];
        DoubleMatrixMath.matrixCopy(A, copy);
        assertThat(copy).isEqualTo(A).isEqualTo(DoubleMatrixMath.allocCopy(A));
        assertThat(DoubleMatrixMath.fromMatrixToArray(A)).containsExactly(1, 2, 3, 4.5);
        assertThat(DoubleMatrixMath.sum(A)).isEqualTo(10.5);
        assertThat(DoubleMatrixMath.modulo(A, 2)[1]).containsExactly(1, 0.5);
        assertThat(DoubleMatrixMath.hilbert(2)[1]).containsExactly(0.5, 1 / 3.0);
        assertThat(DoubleMatrixMath.toFloatMatrix(A)[1]).containsExactly(3, 4.5f);
        assertThat(DoubleMatrixMath.toIntegerMatrix(A)[1]).containsExactly(3, 4);
        assertThat(DoubleMatrixMath.toLongMatrix(A)[1]).containsExactly(3, 4);
        assertThat(DoubleMatrixMath.toComplexMatrix(A)[0]).containsExactly(new Complex(1), new Complex(2));
        assertThat(DoubleMatrixMath.toString(A)).isEqualTo("{{1.0, 2.0}, {3.0, 4.5}}");
        assertThat(DoubleMatrixMath.within(A, B, 4)).isTrue();
        assertThat(DoubleMatrixMath.within(A, B, A)).isFalse();
    }
}
