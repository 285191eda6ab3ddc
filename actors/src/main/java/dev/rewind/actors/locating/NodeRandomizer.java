package dev.rewind.actors.locating;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

/** Moves each actor beside it whose parameter {@code randomize} is true to a random place in {@code range}: after each tag at which it fired, and at the start if asked. */
public final class NodeRandomizer extends Actor {

    private final Input trigger = input("trigger").multiport().takesAnything();
    private final Parameter range =
            parameter("range", "{{0.0, 500.0}, {0.0, 500.0}}", Type.arrayOf(Type.arrayOf(Type.DOUBLE)));
    private final Parameter seed = parameter("seed", "0L", Type.LONG);
    private final Parameter randomizeInInitialize = parameter("randomizeInInitialize", "false", Type.BOOLEAN);
    private final Parameter resetOnEachRun = parameter("resetOnEachRun", "true", Type.BOOLEAN);
    private final Parameter maxPrecision =
            parameter("maxPrecision", "0", Type.INT).nonNegative();
    private final Random random = new Random(0);
    private Parameter[] locations = new Parameter[0];
    private boolean seeded;

    @Override
    public void prepare() {
        locations = context().locationsWhere("randomize").toArray(new Parameter[0]);
    }

    @Override
    public void initialize() {
        if (!seeded || resetOnEachRun.booleanValue()) {
            random.setSeed(
                    seed.value().longValue() == 0
                            ? context().seed()
                            : seed.value().longValue());
        }
        seeded = true;
        if (randomizeInInitialize.booleanValue()) {
            for (Parameter location : locations) {
                location.set(draw());
            }
        }
    }

    @Override
    public void fire() {
        trigger.takeAny();
        for (Parameter location : locations) {
            location.setLater(draw());
        }
    }

    private Token draw() {
        Token place = Token.array(
                Type.DOUBLE,
                range.value().length(),
                axis -> coordinate(range.value().get(axis)));
        return Token.array(Type.DOUBLE, Math.min(2, place.length()), place::get);
    }

    private Token coordinate(Token bounds) {
        double low = bounds.get(0).doubleValue();
        double x = low + random.nextDouble() * (bounds.get(1).doubleValue() - low);
        return Token.of(
                maxPrecision.intValue() == 0
                        ? x
                        : new BigDecimal(x)
                                .round(new MathContext(maxPrecision.intValue(), RoundingMode.HALF_UP))
                                .doubleValue());
    }
}
