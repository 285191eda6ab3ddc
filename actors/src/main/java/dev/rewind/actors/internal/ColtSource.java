package dev.rewind.actors.internal;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** A random source with a generator of the Colt library. */
public abstract class ColtSource extends RandomSource {

    private final Parameter generatorClass = stringParameter("generatorClass", "DRand")
            .oneOf("DRand", "MersenneTwister (MT19937)")
            .sharedAmong("colt");
    protected final ColtGenerator generator = new ColtGenerator();

    protected ColtSource(Type type) {
        super(type);
    }

    @Override
    protected void seed(long value) {
        if (generatorClass.stringValue().equals("DRand")) {
            generator.seedDRand((int) value);
        } else {
            generator.seedTwister((int) value);
        }
    }
    /** Sends one draw from the distribution of a name. */
    protected final void send(String distribution, Parameter... parameters) {
        double value = ColtDraws.draw(
                distribution,
                generator::nextInt,
                Token.array(Type.DOUBLE, parameters.length, i -> parameters[i].value()));
        output.send(output.type().equals(Type.INT) ? Token.of((int) value) : Token.of(value));
    }
}
