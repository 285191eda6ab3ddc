package dev.rewind.model.internal.functions;

import dev.rewind.math.DoubleMatrixMath;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.token.Algebra;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.jspecify.annotations.Nullable;

/** The standard functions of matrices. */
final class MatrixFunctions {
    private MatrixFunctions() {}

    static @Nullable Builtin named(String name) {
        return switch (name) {
            case "zeroMatrix", "zeroMatrixDouble" -> zeros(Type.DOUBLE);
            case "zeroMatrixInt" -> zeros(Type.INT);
            case "zeroMatrixLong" -> zeros(Type.LONG);
            case "zeroMatrixComplex" -> zeros(Type.COMPLEX);
            case "identityDouble", "identityMatrixDouble" -> identity(Type.DOUBLE);
            case "identityInt", "identityMatrixInt" -> identity(Type.INT);
            case "identityLong", "identityMatrixLong" -> identity(Type.LONG);
            case "identityComplex", "identityMatrixComplex" -> identity(Type.COMPLEX);
            case "hilbert" ->
                Builtin.of(1, a -> build(a[0].intValue(), a[0].intValue(), (i, j) -> Token.of(1.0 / (i + j + 1))));
            case "diag" ->
                Builtin.of(
                        1,
                        a -> build(
                                a[0].length(),
                                a[0].length(),
                                (i, j) ->
                                        i.equals(j) ? a[0].get(i) : a[0].get(0).zero()));
            case "arrayToMatrix", "createMatrix" ->
                Builtin.of(3, a -> Token.matrix(a[1].intValue(), a[2].intValue(), a[0]::get));
            case "matrixToArray", "createArray" -> Builtin.of(1, a -> Token.array(a[0].elements()));
            case "createSequence" ->
                Builtin.of(3, a -> Token.array(Type.NIL, a[2].intValue(), i -> a[0].add(a[1].multiply(Token.of(i)))));
            case "transpose" -> Builtin.of(1, a -> transpose(a[0]));
            case "conjugateTranspose" ->
                Builtin.of(
                        1,
                        a -> Algebra.map(
                                transpose(a[0]),
                                z -> isComplex(z) ? Token.of(z.complexValue().conjugate()) : z));
            case "crop" ->
                Builtin.of(
                        5,
                        a -> build(
                                a[3].intValue(),
                                a[4].intValue(),
                                (i, j) -> a[0].get(a[1].intValue() + i, a[2].intValue() + j)));
            case "trace" -> Builtin.of(1, a -> trace(a[0]));
            case "determinant" ->
                Builtin.of(
                        1,
                        a -> isComplex(a[0])
                                ? Token.of(factor(a[0]).getDeterminant())
                                : Token.of(DoubleMatrixMath.determinant(a[0].matrixValues())));
            case "inverse" -> Builtin.of(1, a -> inverse(a[0]));
            case "multiplyElements" -> Builtin.mapped(2, a -> a[0].multiply(a[1]));
            case "divideElements" -> Builtin.mapped(2, a -> a[0].divide(a[1]));
            case "orthogonalizeColumns" -> real(DoubleMatrixMath::orthogonalizeColumns);
            case "orthogonalizeRows" -> real(DoubleMatrixMath::orthogonalizeRows);
            case "orthonormalizeColumns" -> real(DoubleMatrixMath::orthonormalizeColumns);
            case "orthonormalizeRows" -> real(DoubleMatrixMath::orthonormalizeRows);
            default -> null;
        };
    }

    private static Token build(int rows, int columns, BiFunction<Integer, Integer, Token> element) {
        return Token.matrix(rows, columns, i -> element.apply(i / columns, i % columns));
    }

    private static Builtin zeros(Type type) {
        return Builtin.of(2, a -> Token.matrix(a[0].intValue(), a[1].intValue(), i -> type.zero()));
    }

    private static Builtin identity(Type type) {
        return Builtin.of(
                1, a -> Token.matrix(a[0].intValue(), 1, i -> type.zero()).one());
    }

    private static Builtin real(UnaryOperator<double[][]> function) {
        return Builtin.of(1, a -> Token.matrix(function.apply(a[0].matrixValues())));
    }

    private static boolean isComplex(Token token) {
        return token.type().element().kind() == Type.Kind.COMPLEX;
    }

    private static Token transpose(Token matrix) {
        return build(matrix.columns(), matrix.rows(), (i, j) -> matrix.get(j, i));
    }

    private static Token trace(Token matrix) {
        if (matrix.rows() != matrix.columns()) {
            throw new ModelException("only a square matrix has a trace");
        }
        return IntStream.range(0, matrix.rows())
                .mapToObj(i -> matrix.get(i, i))
                .reduce(Token::add)
                .orElseThrow();
    }

    private static FieldLUDecomposition<Complex> factor(Token matrix) {
        Complex[][] rows = new Complex[matrix.rows()][matrix.columns()];
        for (int i = 0; i < matrix.length(); i++) {
            // Adding zero turns -0.0, which Complex.equals tells from 0.0, into a zero that pivoting skips.
            rows[i / matrix.columns()][i % matrix.columns()] =
                    matrix.get(i).complexValue().add(Complex.ZERO);
        }
        return new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(rows));
    }

    private static Token inverse(Token matrix) {
        if (!isComplex(matrix)) {
            return Token.matrix(DoubleMatrixMath.inverse(matrix.matrixValues()));
        }
        FieldMatrix<Complex> inverse = factor(matrix).getSolver().getInverse();
        return build(matrix.rows(), matrix.rows(), (i, j) -> Token.of(inverse.getEntry(i, j)));
    }
}
