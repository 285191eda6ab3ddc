package dev.rewind.math;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Math on arrays of doubles. No method changes its arguments. Arrays that must be equally long and are not cause an
 * {@link IllegalArgumentException}.
 */
public final class DoubleArrayMath {
    private DoubleArrayMath() {}

    /** Each element plus z. */
    public static double[] add(double[] array, double z) {
        return applyUnaryOperation(x -> x + z, array);
    }

    /** The sums, element by element. */
    public static double[] add(double[] array1, double[] array2) {
        return MathArrays.ebeAdd(array1, array2);
    }

    /** A copy. */
    public static double[] allocCopy(double[] array) {
        return array.clone();
    }

    /** The first array followed by the second. */
    public static double[] append(double[] array1, double[] array2) {
        return MathArrays.concatenate(array1, array2);
    }

    /** A slice of the first array followed by a slice of the second. The index of an empty slice is ignored. */
    public static double[] append(double[] array1, int index1, int length1, double[] array2, int index2, int length2) {
        double[] result = new double[length1 + length2];
        if (length1 != 0) {
            System.arraycopy(array1, index1, result, 0, length1);
        }
        if (length2 != 0) {
            System.arraycopy(array2, index2, result, length1, length2);
        }
        return result;
    }

    /** The operation with each element on the left and z on the right. */
    public static double[] applyBinaryOperation(DoubleBinaryOperation op, double[] array, double z) {
        return applyUnaryOperation(x -> op.operate(x, z), array);
    }

    /** The operation with z on the left and each element on the right. */
    public static double[] applyBinaryOperation(DoubleBinaryOperation op, double z, double[] array) {
        return applyUnaryOperation(x -> op.operate(z, x), array);
    }

    /** The operation on each pair of elements. */
    public static double[] applyBinaryOperation(DoubleBinaryOperation op, double[] array1, double[] array2) {
        MathArrays.checkEqualLength(array1, array2);
        double[] result = new double[array1.length];
        Arrays.setAll(result, i -> op.operate(array1[i], array2[i]));
        return result;
    }

    /** The operation on each element. */
    public static double[] applyUnaryOperation(DoubleUnaryOperation op, double[] array) {
        double[] result = new double[array.length];
        Arrays.setAll(result, i -> op.operate(array[i]));
        return result;
    }

    /** The quotients, element by element. */
    public static double[] divideElements(double[] array1, double[] array2) {
        return MathArrays.ebeDivide(array1, array2);
    }

    /** Each element divided by a number. */
    public static double[] divide(double[] array, double divisor) {
        return applyUnaryOperation(x -> x / divisor, array);
    }

    /** The sum of the products of the elements. */
    public static double dotProduct(double[] array1, double[] array2) {
        return sum(multiply(array1, array2));
    }

    /** The Euclidean length. The squares may lie outside the range of a double. */
    public static double l2norm(double[] array) {
        double plain = sumOfSquares(array);
        boolean finite = Arrays.stream(array).allMatch(Double::isFinite);
        return finite && (plain > 1e300 || plain < 1e-300) ? MathArrays.safeNorm(array) : Math.sqrt(plain);
    }

    /** Each element clamped to a range. NaN stays NaN. */
    public static double[] limit(double[] array, double bottom, double top) {
        return applyUnaryOperation(x -> x > top ? top : Math.max(x, bottom), array);
    }

    /** Each element {@code % z}. */
    public static double[] modulo(double[] array, double z) {
        return applyUnaryOperation(x -> x % z, array);
    }

    /** The products, element by element. */
    public static double[] multiply(double[] array1, double[] array2) {
        return MathArrays.ebeMultiply(array1, array2);
    }

    /** Each element times a factor. */
    public static double[] multiply(double[] array, double factor) {
        return MathArrays.scale(factor, array);
    }

    /** Each element negated. */
    public static double[] negative(double[] array) {
        return applyUnaryOperation(x -> -x, array);
    }

    /** The array scaled to a Euclidean length of 1. */
    public static double[] normalize(double[] array) {
        return divide(array, l2norm(array));
    }

    /** The array with zeros in its middle. The centre element of an odd length is put on both sides of them. */
    public static double[] padMiddle(double[] array, int newLength) {
        if (newLength < array.length) {
            throw new IllegalArgumentException("cannot pad " + array.length + " elements to " + newLength);
        }
        int half = (array.length + 1) / 2;
        double[] result = new double[newLength];
        System.arraycopy(array, 0, result, 0, half);
        System.arraycopy(array, array.length - half, result, newLength - half, half);
        return result;
    }

    /** The array cut, or padded with zeros, to a length. */
    public static double[] resize(double[] array, int newLength) {
        return resize(array, newLength, 0);
    }

    /** The elements from an index on, cut or padded with zeros to a length. */
    public static double[] resize(double[] array, int newLength, int start) {
        double[] result = new double[newLength];
        int count = Math.min(newLength, array.length - start);
        if (count > 0) {
            System.arraycopy(array, start, result, 0, count);
        }
        return result;
    }

    /** Each element times a factor. */
    public static double[] scale(double[] array, double factor) {
        return multiply(array, factor);
    }

    /** The differences, element by element. */
    public static double[] subtract(double[] array1, double[] array2) {
        return MathArrays.ebeSubtract(array1, array2);
    }

    /** The sum of the elements, from the first to the last. */
    public static double sum(double[] array) {
        return Arrays.stream(array).reduce(0, Double::sum);
    }

    /** The sum of the squares of the elements. */
    public static double sumOfSquares(double[] array) {
        return dotProduct(array, array);
    }

    /** The elements as complex numbers. */
    public static Complex[] toComplexArray(double[] array) {
        return ComplexUtils.convertToComplex(array);
    }

    /** The elements cast to float. */
    public static float[] toFloatArray(double[] array) {
        float[] result = new float[array.length];
        for (int i = 0; i < array.length; i++) {
            result[i] = (float) array[i];
        }
        return result;
    }

    /** The elements cast to int. */
    public static int[] toIntegerArray(double[] array) {
        return Arrays.stream(array).mapToInt(x -> (int) x).toArray();
    }

    /** The elements cast to long. */
    public static long[] toLongArray(double[] array) {
        return Arrays.stream(array).mapToLong(x -> (long) x).toArray();
    }

    /** The array as a Java initializer. */
    public static String toString(double[] array) {
        return toString(array, ", ", "{", "}");
    }

    /** The array with the given punctuation. */
    public static String toString(double[] array, String delimiter, String begin, String end) {
        return Arrays.stream(array).mapToObj(Double::toString).collect(Collectors.joining(delimiter, begin, end));
    }

    /** Whether no two corresponding elements differ by more than a bound. NaN is within no bound. */
    public static boolean within(double[] array1, double[] array2, double maxError) {
        return within(array1, array2, applyUnaryOperation(x -> maxError, array1));
    }

    /** Whether no two corresponding elements differ by more than their own bound. NaN is within no bound. */
    public static boolean within(double[] array1, double[] array2, double[] maxError) {
        MathArrays.checkEqualLength(array1, array2);
        MathArrays.checkEqualLength(array1, maxError);
        return IntStream.range(0, array1.length)
                .allMatch(i -> (array1[i] == array2[i] ? 0 : Math.abs(array1[i] - array2[i])) <= maxError[i]);
    }
}
