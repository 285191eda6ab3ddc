package dev.rewind.actors.signals;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the peaks of an array: maxima above the floor that {@code squelch} sets, with a fall of {@code dip} after and a
 * rise before. {@code scale} says how those two are meant. With no peak, it reports the first element.
 */
public final class ArrayPeakSearch extends Actor {
    private final Input input = input("input", Type.arrayOf(Type.DOUBLE)).awaited();
    private final Output peakValues = output("peakValues", Type.arrayOf(Type.DOUBLE));
    private final Output peakIndices = output("peakIndices", Type.arrayOf(Type.INT));
    private final Parameter dip = parameter("dip", "0.0", Type.DOUBLE);
    private final Parameter squelch = parameter("squelch", "-10.0", Type.DOUBLE);
    private final Parameter scale = stringParameter("scale", "absolute")
            .oneOf("absolute", "relative linear", "relative amplitude decibels", "relative power decibels");
    private final Parameter startIndex = parameter("startIndex", "0", Type.INT).withPort();
    private final Parameter endIndex = parameter("endIndex", "MaxInt", Type.INT).withPort();
    private final Parameter maximumNumberOfPeaks = parameter("maximumNumberOfPeaks", "MaxInt", Type.INT);

    @Override
    public void fire() {
        Token array = input.take();
        List<Token> peaks = search(array.doubleValues());
        peakValues.send(Token.array(
                Type.DOUBLE, peaks.size(), i -> array.get(peaks.get(i).intValue())));
        peakIndices.send(Token.array(peaks));
    }

    private List<Token> search(double[] values) {
        if (values.length == 0) {
            throw new ModelException("the array is empty");
        }
        int start = Math.max(0, Math.min(startIndex.intValue(), values.length - 1));
        int end = Math.max(0, Math.min(endIndex.intValue(), values.length - 1));
        double largest = values[0];
        for (double value : values) {
            largest = Math.max(largest, value);
        }
        double floor = threshold(largest, squelch.doubleValue(), -1);
        List<Token> peaks = new ArrayList<>();
        boolean inValley = false;
        int extreme = start;
        for (int i = start; i <= end && peaks.size() < maximumNumberOfPeaks.intValue(); i++) {
            if (inValley ? values[i] < values[extreme] : values[i] > values[extreme] && values[i] > floor) {
                extreme = i;
            }
            if (inValley && values[i] > threshold(values[extreme], dip.doubleValue(), 1) && values[i] > floor) {
                inValley = false;
                extreme = i;
            } else if (!inValley
                    && values[i] < threshold(values[extreme], dip.doubleValue(), -1)
                    && values[extreme] > floor) {
                peaks.add(Token.of(extreme));
                inValley = true;
                extreme = i;
            }
        }
        return peaks.isEmpty() ? List.of(Token.of(start)) : peaks;
    }

    private double threshold(double reference, double amount, int direction) {
        return threshold(scale.stringValue(), reference, amount, direction);
    }

    static double threshold(String scale, double reference, double amount, int direction) {
        return switch (scale) {
            case "absolute" -> amount;
            case "relative linear" -> reference + direction * amount;
            case "relative amplitude decibels" -> reference * StrictMath.pow(10, direction * amount / 20);
            default -> reference * StrictMath.pow(10, direction * amount / 10);
        };
    }
}
