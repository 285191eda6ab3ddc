package dev.rewind.experiments.internal;

import dev.rewind.model.Sample;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns what a run's displays, plotters and recorders are given into measures. */
final class Gauges implements Consumer<Sample> {
    private static final class Gauge {
        private long count;
        private long numbers;
        private double sum;
        private double last;
    }

    private final Map<String, Gauge> gauges = new HashMap<>();

    @Override
    public void accept(Sample sample) {
        String actor = sample.actor().substring(sample.actor().indexOf('.', 1) + 1);
        add(sample.series() == 0 ? actor : actor + "[" + sample.series() + "]", sample.value());
    }

    private void add(String name, Token value) {
        if (value.type().kind() == Type.Kind.RECORD) {
            value.fields().forEach((label, field) -> add(name + "." + label, field));
            return;
        }
        Gauge gauge = gauges.computeIfAbsent(name, key -> new Gauge());
        gauge.count++;
        Double number = number(value);
        if (number != null) {
            gauge.numbers++;
            gauge.sum += number;
            gauge.last = number;
        }
    }

    private static @Nullable Double number(Token value) {
        return switch (value.type().kind()) {
            case BOOLEAN -> Double.valueOf(value.booleanValue() ? 1 : 0);
            case UNSIGNED_BYTE, SHORT, INT, LONG -> Double.valueOf((double) value.longValue());
            case FLOAT, DOUBLE -> Double.valueOf(value.doubleValue());
            case FIXED_POINT -> Double.valueOf(value.fixValue().value().doubleValue());
            default -> null;
        };
    }

    Map<String, Double> measures() {
        Map<String, Double> measures = new TreeMap<>();
        gauges.forEach((name, gauge) -> {
            measures.put(name + ".count", (double) gauge.count);
            if (gauge.numbers > 0) {
                measures.put(name + ".mean", gauge.sum / (double) gauge.numbers);
                measures.put(name + ".last", gauge.last);
            }
        });
        return measures;
    }
}
