package dev.rewind.math;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;

/**
 * Math on matrices of doubles, held as arrays of rows. Only {@code matrixCopy} changes an argument. Sizes that do not
 * fit together cause an {@link IllegalArgumentException}.
 */
public final class DoubleMatrixMath {
    /** A part of a vector that is smaller than this, relative to the vector, is rounding noise. */
    private static final double NOISE = 1e-14;

    private DoubleMatrixMath() {}

    /** Each element plus z. */
    public static double[][] add(double[][] matrix, double z) {
        return applyUnaryOperation(x -> x + z, matrix);
    }

    /** The sum. */
    public static double[][] add(double[][] matrix1, double[][] matrix2) {
        return applyBinaryOperation(Double::sum, matrix1, matrix2);
    }

    /** A deep copy. */
    public static double[][] allocCopy(double[][] matrix) {
        return applyUnaryOperation(x -> x, matrix);
    }

    /** The operation with z on the left and each element on the right. */
    public static double[][] applyBinaryOperation(DoubleBinaryOperation op, double z, double[][] matrix) {
        return applyUnaryOperation(x -> op.operate(z, x), matrix);
    }

    /** The operation with each element on the left and z on the right. */
    public static double[][] applyBinaryOperation(DoubleBinaryOperation op, double[][] matrix, double z) {
        return applyUnaryOperation(x -> op.operate(x, z), matrix);
    }

    /** The operation on each pair of elements. */
    public static double[][] applyBinaryOperation(DoubleBinaryOperation op, double[][] matrix1, double[][] matrix2) {
        requireSameSize(matrix1, matrix2);
        return build(matrix1.length, columns(matrix1), (i, j) -> op.operate(matrix1[i][j], matrix2[i][j]));
    }

    /** The operation on each element. */
    public static double[][] applyUnaryOperation(DoubleUnaryOperation op, double[][] matrix) {
        return build(matrix.length, columns(matrix), (i, j) -> op.operate(matrix[i][j]));
    }

    /** A block of the matrix. */
    public static double[][] crop(double[][] matrix, int rowStart, int columnStart, int rowSpan, int columnSpan) {
        return build(rowSpan, columnSpan, (i, j) -> matrix[rowStart + i][columnStart + j]);
    }

    /** The determinant of a square matrix. */
    public static double determinant(double[][] matrix) {
        return order(matrix) == 0 ? 1 : factor(matrix).getDeterminant();
    }

    /** The square matrix with the given diagonal. */
    public static double[][] diag(double[] array) {
        return build(array.length, array.length, (i, j) -> i == j ? array[i] : 0);
    }

    /** Each element divided by z. */
    public static double[][] divide(double[][] matrix, double z) {
        return applyUnaryOperation(x -> x / z, matrix);
    }

    /** The quotients, element by element. */
    public static double[][] divideElements(double[][] matrix1, double[][] matrix2) {
        return applyBinaryOperation((x, y) -> x / y, matrix1, matrix2);
    }

    /** The rows, one after another. */
    public static double[] fromMatrixToArray(double[][] matrix) {
        return Arrays.stream(matrix).flatMapToDouble(Arrays::stream).toArray();
    }

    /** The rows of the upper left block, one after another. */
    public static double[] fromMatrixToArray(double[][] matrix, int rows, int columns) {
        return fromMatrixToArray(crop(matrix, 0, 0, rows, columns));
    }

    /** The Hilbert matrix, whose elements are 1 / (row + column + 1). */
    public static double[][] hilbert(int order) {
        return build(order, order, (i, j) -> 1.0 / (i + j + 1));
    }

    /** The identity matrix. */
    public static double[][] identity(int order) {
        return build(order, order, (i, j) -> i == j ? 1 : 0);
    }

    /** The identity matrix. */
    public static double[][] identityMatrixDouble(int order) {
        return identity(order);
    }

    /** The inverse of a square matrix. One that is singular to working precision is refused. */
    public static double[][] inverse(double[][] matrix) {
        int order = order(matrix);
        if (order == 0) {
            return new double[0][0];
        }
        LUDecomposition factors = factor(matrix);
        double[][] inverse = factors.getSolver().getInverse().getData();
        double[][] lower = factors.getL().getData();
        double[][] upper = factors.getU().getData();
        for (int k = 0; k < order; k++) {
            // A pivot that is tiny beside the terms that cancelled to form it is rounding noise, at any scale.
            double cancelled = 0;
            for (int i = 0; i < k; i++) {
                cancelled += Math.abs(lower[k][i] * upper[i][k]);
            }
            if (Math.abs(upper[k][k]) <= order * Math.ulp(1.0) * cancelled) {
                throw new IllegalArgumentException("the matrix is singular");
            }
        }
        return inverse;
    }

    /** Copies a matrix into the upper left of another. */
    public static void matrixCopy(double[][] source, double[][] destination) {
        matrixCopy(source, 0, 0, destination, 0, 0, source.length, columns(source));
    }

    /** Copies a block of one matrix into another, or into another place of the same. */
    public static void matrixCopy(
            double[][] source,
            int sourceRow,
            int sourceColumn,
            double[][] destination,
            int row,
            int column,
            int rowSpan,
            int columnSpan) {
        double[][] block = crop(source, sourceRow, sourceColumn, rowSpan, columnSpan);
        for (int i = 0; i < rowSpan; i++) {
            System.arraycopy(block[i], 0, destination[row + i], column, columnSpan);
        }
    }

    /** Each element {@code % z}. */
    public static double[][] modulo(double[][] matrix, double z) {
        return applyUnaryOperation(x -> x % z, matrix);
    }

    /** Each element times a factor. */
    public static double[][] multiply(double[][] matrix, double factor) {
        return applyUnaryOperation(x -> x * factor, matrix);
    }

    /** The array, as a row, times the matrix. The array has one element for each row. */
    public static double[] multiply(double[][] matrix, double[] array) {
        return multiply(new double[][] {array}, matrix)[0];
    }

    /** The matrix times the array, as a column. The array has one element for each column. */
    public static double[] multiply(double[] array, double[][] matrix) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> DoubleArrayMath.dotProduct(row, array))
                .toArray();
    }

    /** The matrix product. */
    public static double[][] multiply(double[][] matrix1, double[][] matrix2) {
        if (columns(matrix1) != matrix2.length) {
            throw new IllegalArgumentException("cannot multiply " + size(matrix1) + " by " + size(matrix2));
        }
        double[][] right = transpose(matrix2);
        return build(matrix1.length, right.length, (i, j) -> DoubleArrayMath.dotProduct(matrix1[i], right[j]));
    }

    /** The products, element by element. */
    public static double[][] multiplyElements(double[][] matrix1, double[][] matrix2) {
        return applyBinaryOperation((x, y) -> x * y, matrix1, matrix2);
    }

    /** Each element negated. */
    public static double[][] negative(double[][] matrix) {
        return applyUnaryOperation(x -> -x, matrix);
    }

    /** The columns made orthogonal, from the first to the last. A dependent column becomes zeros. */
    public static double[][] orthogonalizeColumns(double[][] matrix) {
        return transpose(orthogonalizeRows(transpose(matrix)));
    }

    /** The rows made orthogonal, from the first to the last. A dependent row becomes zeros. */
    public static double[][] orthogonalizeRows(double[][] matrix) {
        double[][] rows = allocCopy(matrix);
        double[][] units = new double[rows.length][];
        for (int i = 0; i < rows.length; i++) {
            // The second pass removes what rounding left behind in the first.
            for (int pass = 0; pass < 2; pass++) {
                for (int k = 0; k < i; k++) {
                    double along = DoubleArrayMath.dotProduct(rows[i], units[k]);
                    rows[i] = DoubleArrayMath.subtract(rows[i], DoubleArrayMath.scale(units[k], along));
                }
            }
            if (DoubleArrayMath.l2norm(rows[i]) <= NOISE * DoubleArrayMath.l2norm(matrix[i])) {
                Arrays.fill(rows[i], 0);
            }
            units[i] = unit(rows[i]);
        }
        return rows;
    }

    /** The columns made orthogonal and of length 1. A dependent column becomes zeros. */
    public static double[][] orthonormalizeColumns(double[][] matrix) {
        return transpose(orthonormalizeRows(transpose(matrix)));
    }

    /** The rows made orthogonal and of length 1. A dependent row becomes zeros. */
    public static double[][] orthonormalizeRows(double[][] matrix) {
        return Arrays.stream(orthogonalizeRows(matrix))
                .map(DoubleMatrixMath::unit)
                .toArray(double[][]::new);
    }

    /** Q with orthonormal columns, and square R with a positive diagonal. Dependent columns are refused. */
    public static double[][][] qr(double[][] matrix) {
        int columns = columns(matrix);
        if (columns > matrix.length) {
            throw new IllegalArgumentException("the columns are linearly dependent");
        }
        QRDecomposition factors = new QRDecomposition(MatrixUtils.createRealMatrix(matrix));
        double[][] q = factors.getQ().getData();
        double[][] r = factors.getR().getData();
        double[][] vectors = transpose(matrix);
        for (int k = 0; k < columns; k++) {
            if (Math.abs(r[k][k]) <= NOISE * DoubleArrayMath.l2norm(vectors[k])) {
                throw new IllegalArgumentException("the columns are linearly dependent");
            }
        }
        return new double[][][] {
            build(matrix.length, columns, (i, j) -> q[i][j] * Math.signum(r[j][j])),
            build(columns, columns, (i, j) -> r[i][j] * Math.signum(r[i][i]))
        };
    }

    /** The difference. */
    public static double[][] subtract(double[][] matrix1, double[][] matrix2) {
        return applyBinaryOperation((x, y) -> x - y, matrix1, matrix2);
    }

    /** The sum of all elements. */
    public static double sum(double[][] matrix) {
        return DoubleArrayMath.sum(fromMatrixToArray(matrix));
    }

    /** The elements as complex numbers. */
    public static Complex[][] toComplexMatrix(double[][] matrix) {
        return Arrays.stream(matrix).map(DoubleArrayMath::toComplexArray).toArray(Complex[][]::new);
    }

    /** The elements cast to float. */
    public static float[][] toFloatMatrix(double[][] matrix) {
        return Arrays.stream(matrix).map(DoubleArrayMath::toFloatArray).toArray(float[][]::new);
    }

    /** The elements cast to int. */
    public static int[][] toIntegerMatrix(double[][] matrix) {
        return Arrays.stream(matrix).map(DoubleArrayMath::toIntegerArray).toArray(int[][]::new);
    }

    /** The elements cast to long. */
    public static long[][] toLongMatrix(double[][] matrix) {
        return Arrays.stream(matrix).map(DoubleArrayMath::toLongArray).toArray(long[][]::new);
    }

    /** A matrix filled row by row from an array. */
    public static double[][] toMatrixFromArray(double[] array, int rows, int columns) {
        return build(rows, columns, (i, j) -> array[i * columns + j]);
    }

    /** The matrix as a Java initializer. */
    public static String toString(double[][] matrix) {
        return toString(matrix, ", ", "{", "}", "{", ", ", "}");
    }

    /** The matrix with the given punctuation. */
    public static String toString(
            double[][] matrix,
            String elementDelimiter,
            String matrixBegin,
            String matrixEnd,
            String rowBegin,
            String rowDelimiter,
            String rowEnd) {
        return Arrays.stream(matrix)
                .map(row -> DoubleArrayMath.toString(row, elementDelimiter, rowBegin, rowEnd))
                .collect(Collectors.joining(rowDelimiter, matrixBegin, matrixEnd));
    }

    /** The sum of the diagonal of a square matrix. */
    public static double trace(double[][] matrix) {
        return IntStream.range(0, order(matrix)).mapToDouble(i -> matrix[i][i]).reduce(0, Double::sum);
    }

    /** The transpose. */
    public static double[][] transpose(double[][] matrix) {
        return build(columns(matrix), matrix.length, (i, j) -> matrix[j][i]);
    }

    /** Whether no two corresponding elements differ by more than a bound. NaN is within no bound. */
    public static boolean within(double[][] matrix1, double[][] matrix2, double maxError) {
        return within(matrix1, matrix2, applyUnaryOperation(x -> maxError, matrix1));
    }

    /** Whether no two corresponding elements differ by more than their own bound. NaN is within no bound. */
    public static boolean within(double[][] matrix1, double[][] matrix2, double[][] maxError) {
        requireSameSize(matrix1, matrix2);
        requireSameSize(matrix1, maxError);
        return DoubleArrayMath.within(
                fromMatrixToArray(matrix1), fromMatrixToArray(matrix2), fromMatrixToArray(maxError));
    }

    private interface Elements {
        double at(int row, int column);
    }

    private static double[][] build(int rows, int columns, Elements elements) {
        double[][] result = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                result[i][j] = elements.at(i, j);
            }
        }
        return result;
    }

    /** Only an exact zero counts as singular here: a fixed threshold would depend on the matrix's scale. */
    private static LUDecomposition factor(double[][] matrix) {
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), Double.MIN_VALUE);
    }

    private static double[] unit(double[] vector) {
        return DoubleArrayMath.l2norm(vector) == 0 ? vector : DoubleArrayMath.normalize(vector);
    }

    private static int columns(double[][] matrix) {
        for (double[] row : matrix) {
            if (row.length != matrix[0].length) {
                throw new IllegalArgumentException("the rows of the matrix differ in length");
            }
        }
        return matrix.length == 0 ? 0 : matrix[0].length;
    }

    private static int order(double[][] matrix) {
        if (columns(matrix) != matrix.length) {
            throw new IllegalArgumentException("the matrix is " + size(matrix) + ", not square");
        }
        return matrix.length;
    }

    private static void requireSameSize(double[][] matrix1, double[][] matrix2) {
        if (matrix1.length != matrix2.length || columns(matrix1) != columns(matrix2)) {
            throw new IllegalArgumentException("the sizes differ: " + size(matrix1) + " and " + size(matrix2));
        }
    }

    private static String size(double[][] matrix) {
        return matrix.length + "x" + columns(matrix);
    }
}
