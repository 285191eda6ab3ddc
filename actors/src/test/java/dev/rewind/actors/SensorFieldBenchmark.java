package dev.rewind.actors;

import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;

/** Times one transmission in fields of 1,000 and 10,000 sensors at one density. docs/moml.md gives the command. */
public final class SensorFieldBenchmark {
    private static final int TRANSMISSIONS = 300_000;
    private static final int REPEATS = 3;

    private SensorFieldBenchmark() {}

    /** One sensor to a unit of area, each heard by about 7 others, each transmitting once a round. */
    static Moml field(int sensors, int rounds) {
        Random random = new Random(1);
        Moml model = Moml.under(Moml.WIRELESS).actor("Air", "LimitedRangeChannel", "defaultProperties={range = 1.5}");
        for (int i = 0; i < sensors; i++) {
            String location = "{" + random.nextDouble() * Math.sqrt(sensors) + ", "
                    + random.nextDouble() * Math.sqrt(sensors) + "}";
            Moml sensor = new Moml()
                    .xml("<port name='in'><property name='outsideChannel' value='Air'/></port>")
                    .xml("<port name='out'><property name='outsideChannel' value='Air'/></port>")
                    .xml("<property name='_location' value='" + location + "'/>")
                    .actor(
                            "Tick",
                            "Clock",
                            "period=1",
                            "offsets={" + random.nextDouble() + "}",
                            "values={1}",
                            "numberOfCycles=" + rounds)
                    .actor("Heard", "Counter")
                    .wire("Tick.output out", "in Heard.increment");
            model.composite("Sensor" + i, sensor);
        }
        return model;
    }

    /** Prints the best of some runs at each size, and exits with 1 if they are more than a factor of two apart. */
    public static void main(String[] args) {
        double small = microseconds(1_000);
        double large = microseconds(10_000);
        System.out.printf(
                Locale.ROOT,
                "one transmission: %.2f us with 1,000 sensors, %.2f us with 10,000; ratio %.2f%n",
                small,
                large,
                large / small);
        System.exit(large / small <= 2 ? 0 : 1);
    }

    private static double microseconds(int sensors) {
        Moml model = field(sensors, TRANSMISSIONS / sensors);
        return DoubleStream.generate(() -> model.run().run().result().seconds())
                        .limit(REPEATS)
                        .min()
                        .orElseThrow()
                * 1e6
                / TRANSMISSIONS;
    }
}
