package dev.rewind.actors.random;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.RandomSource;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends one of {@code values}, each with its probability in {@code pmf}. */
public final class DiscreteRandomSource extends RandomSource {

    private final Parameter pmf = parameter("pmf", "{0.5, 0.5}", Type.arrayOf(Type.DOUBLE));
    private final Parameter values = parameter("values", "{0, 1}");

    public DiscreteRandomSource() {
        super(Type.UNKNOWN);
    }

    @Override
    public void prepare() {
        ArrayParameter.checkFilled("values", values);
        double sum = 0;
        for (double probability : pmf.value().doubleValues()) {
            sum += probability;
        }
        if (pmf.value().length() != values.value().length() || Math.abs(sum - 1) > 1e-6) {
            throw new ModelException("pmf must have an element for each of values, and add up to 1");
        }
    }

    @Override
    public void inferTypes() {
        output.atLeast(values.type().element());
    }

    @Override
    protected void produce() {
        double u = random.nextDouble();
        int index = 0;
        for (double sum = pmf.value().get(0).doubleValue();
                sum < u && index + 1 < values.value().length(); ) {
            sum += pmf.value().get(++index).doubleValue();
        }
        output.send(values.value().get(index));
    }
}
