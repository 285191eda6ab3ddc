package dev.rewind.runtime.spi.collections;

import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.internal.cells.Cell;
import dev.rewind.runtime.internal.journal.Adapted;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import dev.rewind.runtime.spi.Ownership;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A BitSet that is saved whole, once in each interval in which it changes. */
@SuppressWarnings("NullAway") // It takes and returns null just where the JDK's class does.
public class ReversibleBitSet extends BitSet implements Snapshots.Whole {
    private static final long serialVersionUID = 1;
    private static final int SMALL = 512;

    private transient long bitsLogged;

    /** The words that {@link #size} reports. The JDK's array does not shrink on a rollback, so its length will not do. */
    private int words = 1;

    /** Whether a constructor chose that number, which a clone then keeps. */
    private boolean chosen;

    public ReversibleBitSet() {
        super();
    }

    public ReversibleBitSet(int bits) {
        super(bits);
        words = wordsFor(bits);
        chosen = true;
    }

    /** A copy with no room to spare, as {@link BitSet#valueOf} makes. */
    public static BitSet copyOf(BitSet bits) {
        ReversibleBitSet copy = new ReversibleBitSet();
        copy.or(bits);
        copy.words = wordsFor(bits.length());
        return copy;
    }

    @Override
    public int size() {
        return words * Long.SIZE;
    }

    /** As the JDK's does, this gives up the spare room of the original too. */
    @Override
    public Object clone() {
        int kept = chosen ? words : wordsFor(length());
        if (kept != words && !Ownership.isConstant(this)) {
            Snapshots.touch(this);
            words = kept;
        }
        ReversibleBitSet copy = (ReversibleBitSet) super.clone();
        copy.words = kept;
        return copy;
    }

    /** The bits, and then one word for the room. */
    public long[] save() {
        long[] bits = toLongArray();
        long[] saved = Arrays.copyOf(bits, bits.length + 1);
        saved[bits.length] = Cell.pair(words, chosen ? 1 : 0);
        return saved;
    }

    public void restore(long[] saved) {
        super.clear();
        super.or(BitSet.valueOf(Arrays.copyOf(saved, saved.length - 1)));
        words = Cell.high(saved[saved.length - 1]);
        chosen = (int) saved[saved.length - 1] == 1;
    }

    /** Makes room for a number of bits, at least doubling it. */
    private void reserve(long bits) {
        if (wordsFor(bits) > words && !Snapshots.isRestoring()) {
            Snapshots.touch(this);
            words = Math.max(2 * words, wordsFor(bits));
            chosen = false;
        }
    }

    private static int wordsFor(long bits) {
        return (int) ((bits + Long.SIZE - 1) / Long.SIZE);
    }

    @Override
    public void flip(int index1, int index2) {
        Snapshots.touch(this);
        super.flip(index1, index2);
        reserve(index1 == index2 ? 0 : index2);
    }

    @Override
    public void set(int index1, int index2) {
        Snapshots.touch(this);
        super.set(index1, index2);
        reserve(index1 == index2 ? 0 : index2);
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
        reserve(other.length());
        super.or(other);
    }

    @Override
    public void xor(BitSet other) {
        Snapshots.touch(this);
        reserve(other.length());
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
        reserve(index + 1L);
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
        reserve(index + 1L);
        super.flip(index);
    }

    @Override
    public BitSet get(int from, int to) {
        BitSet plain = super.get(from, to);
        BitSet part = new ReversibleBitSet(plain.size());
        part.or(plain);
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
