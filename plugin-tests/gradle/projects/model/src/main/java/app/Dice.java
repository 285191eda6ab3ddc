package app;

import dev.rewind.runtime.Reversible;
import org.apache.commons.math3.random.MersenneTwister;
import state.Ledger;

@Reversible
public class Dice {
    final MersenneTwister random = new MersenneTwister(1);
    final Ledger ledger = new Ledger();

    void roll() {
        ledger.entries.add(random.nextInt());
    }
}
