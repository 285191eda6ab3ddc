package dev.rewind.actors.colt;

import dev.rewind.actors.internal.ColtDraws;
import dev.rewind.actors.internal.ColtSource;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Spreads {@code trials} at random over some {@code populations}, and sends on each channel how many fell on that one. */
public final class ColtBinomialSelector extends ColtSource {

    private final Input populations =
            input("populations", Type.LONG).multiport().rate(1);
    private final Parameter trials =
            parameter("trials", "1", Type.INT).nonNegative().withPort();

    public ColtBinomialSelector() {
        super(Type.INT);
        output.asWideAs(populations);
    }

    @Override
    public boolean ready() {
        return populations.hasTokenOnAll() && super.ready();
    }

    @Override
    protected void produce() {
        long[] members = new long[populations.width()];
        int[] chosen = new int[members.length];
        long total = 0;
        for (int channel = 0; channel < populations.width(); channel++) {
            members[channel] = populations.take(channel).longValue();
            total += members[channel];
            if (members[channel] < 0) {
                throw new ModelException("a population cannot be negative, but one is " + members[channel]);
            }
        }
        int left = (int) Math.min(trials.intValue(), total);
        for (int channel = 0; left > 0; channel = (channel + 1) % members.length) {
            int drawn = members[channel] == total
                    ? left
                    : (int) ColtDraws.draw(
                            "Binomial",
                            generator::nextInt,
                            Token.array(
                                    (double) Math.min(members[channel], left),
                                    (double) members[channel] / (double) total));
            chosen[channel] += drawn;
            members[channel] -= drawn;
            total -= drawn;
            left -= drawn;
        }
        for (int channel = 0; channel < chosen.length; channel++) {
            output.send(channel, Token.of(chosen[channel]));
        }
    }
}
