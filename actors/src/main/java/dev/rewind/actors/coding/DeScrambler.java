package dev.rewind.actors.coding;

/** Undoes a Scrambler of the same parameters. */
public final class DeScrambler extends Scrambler {

    @Override
    public void fire() {
        register = (register << 1) | (input.takeAnyTrue() ? 1 : 0);
        output.send(Bits.parity(polynomial.intValue() & register));
    }
}
