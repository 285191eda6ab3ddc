package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.spi.Replacement;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Objects;
import java.util.Random;

/** A Random whose draws are logged. It gives the numbers that Random's specification lays down. */
@SuppressWarnings("UnsynchronizedOverridesSynchronized") // One thread at a time has it.
public class ReversibleRandom extends Random implements Replacement {
    private static final long serialVersionUID = 1;
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long MASK = (1L << 48) - 1;

    /** Field 0 is the seed, and field 1 the second of the last pair of Gaussians: NaN once it has been used. */
    private static final class State extends Cell {
        private long seed;
        private double spare = Double.NaN;

        long setSeed(long value) {
            saveBits(0, seed);
            seed = value & MASK;
            return seed;
        }

        void setSpare(double value) {
            saveBits(1, Double.doubleToRawLongBits(spare));
            spare = value;
        }

        @Override
        public long $SWAP(int id, long bits) {
            long old = id == 0 ? seed : Double.doubleToRawLongBits(spare);
            if (id == 0) {
                seed = bits;
            } else {
                spare = Double.longBitsToDouble(bits);
            }
            return old;
        }
    }

    /** It has no initializer, since Random's constructor calls setSeed before that would run. */
    private transient State state;

    public ReversibleRandom() {
        state = existing();
    }

    public ReversibleRandom(long seed) {
        super(seed);
        state = existing();
    }

    @Override
    public void setSeed(long seed) {
        state = existing();
        state.setSeed(seed ^ MULTIPLIER);
        state.setSpare(Double.NaN);
    }

    @Override
    protected int next(int bits) {
        return (int) (state.setSeed(state.seed * MULTIPLIER + 11) >>> (48 - bits));
    }

    @Override
    public double nextGaussian() {
        double spare = state.spare;
        if (!Double.isNaN(spare)) {
            state.setSpare(Double.NaN);
            return spare;
        }
        while (true) {
            double x = 2 * nextDouble() - 1;
            double y = 2 * nextDouble() - 1;
            double square = x * x + y * y;
            if (square > 0 && square < 1) {
                double scale = StrictMath.sqrt(-2 * StrictMath.log(square) / square);
                state.setSpare(y * scale);
                return x * scale;
            }
        }
    }

    private State existing() {
        return Objects.requireNonNullElseGet(state, State::new);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeLong(state.seed);
        out.writeDouble(state.spare);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        state = new State();
        state.seed = in.readLong();
        state.spare = in.readDouble();
    }
}
