package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtDraws;
import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Sends draws from Colt's Normal distribution. */
public final class ColtNormal extends ColtSource {

    private final Parameter mean = parameter("mean", "1.0", Type.DOUBLE).withPort();
    private final Parameter standardDeviation =
            parameter("standardDeviation", "1.0", Type.DOUBLE).withPort();
    // The second of a pair of draws, and the parameters that it is for.
    private @Nullable Token spare;
    private double spareMean;
    private double spareDeviation;

    public ColtNormal() {
        super(Type.DOUBLE);
    }

    @Override
    protected void seed(long value) {
        super.seed(value);
        spare = null;
    }

    @Override
    protected void produce() {
        if (spare != null && spareMean == mean.doubleValue() && spareDeviation == standardDeviation.doubleValue()) {
            output.send(spare);
            spare = null;
            return;
        }
        spareMean = mean.doubleValue();
        spareDeviation = standardDeviation.doubleValue();
        Token pair = ColtDraws.normalPair(generator::nextInt, spareMean, spareDeviation);
        output.send(pair.get(0));
        spare = pair.get(1);
    }
}
