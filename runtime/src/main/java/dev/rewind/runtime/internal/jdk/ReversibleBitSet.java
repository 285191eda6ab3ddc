package dev.rewind.runtime.internal.jdk;

import dev.rewind.runtime.internal.Adapted;
import dev.rewind.runtime.internal.Change;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A BitSet that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleBitSet extends BitSet implements Snapshots.Whole {
    private static final long serialVersionUID = 1;
    private static final int SMALL = 512;

    private transient long bitsLogged;

    public ReversibleBitSet() {
        super();
    }

    public ReversibleBitSet(int bits) {
        super(bits);
    }

    @Override
    public void flip(int index1, int index2) {
        Snapshots.touch(this);
        super.flip(index1, index2);
    }

    @Override
    public void set(int index1, int index2) {
        Snapshots.touch(this);
        super.set(index1, index2);
    }

    @Override
    public void set(int index1, int index2, boolean flag) {
        Snapshots.touch(this);
        super.set(index1, index2, flag);
    }

    @Override
    public void clear(int index1, int index2) {
        Snapshots.touch(this);
        super.clear(index1, index2);
    }

    @Override
    public void clear() {
        Snapshots.touch(this);
        super.clear();
    }

    @Override
    public void and(BitSet other) {
        Snapshots.touch(this);
        super.and(other);
    }

    @Override
    public void or(BitSet other) {
        Snapshots.touch(this);
        super.or(other);
    }

    @Override
    public void xor(BitSet other) {
        Snapshots.touch(this);
        super.xor(other);
    }

    @Override
    public void andNot(BitSet other) {
        Snapshots.touch(this);
        super.andNot(other);
    }

    @Override
    public void set(int index) {
        saveBit(index);
        super.set(index);
    }

    @Override
    public void clear(int index) {
        saveBit(index);
        super.clear(index);
    }

    @Override
    public void flip(int index) {
        saveBit(index);
        super.flip(index);
    }

    @Override
    public BitSet get(int from, int to) {
        BitSet part = new ReversibleBitSet();
        part.or(super.get(from, to));
        return part;
    }

    /** A large set logs single bits, until that would cost more than saving it whole. */
    private void saveBit(int index) {
        if (index < 0 || Snapshots.isRestoring()) {
            return;
        }
        if (length() < SMALL || ++bitsLogged % (length() / SMALL + 1) == 0) {
            Snapshots.touch(this);
        } else {
            Adapted.log(this, () -> new Bit(this, index, get(index)));
        }
    }

    private record Bit(BitSet set, int index, boolean value) implements Change {
        @Override
        public Bit undo() {
            Bit redo = new Bit(set, index, set.get(index));
            Snapshots.unlogged(() -> set.set(index, value));
            return redo;
        }
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleBitSet();
    }
}
