package dev.rewind.runtime;

import dev.rewind.runtime.spi.barrier.Elements;
import dev.rewind.runtime.spi.barrier.Membership;
import dev.rewind.runtime.spi.barrier.Writes;
import java.lang.invoke.MethodHandles;

/** A class in the shape that the transformer generates. */
final class Box implements Rollbackable {
    private static final FieldRecord[] $RECORDS = FieldRecord.describe(MethodHandles.lookup(), "number", "held");

    private Checkpoint $CHECKPOINT;
    private long $STAMP$0;

    final int[] cells = new int[100];
    long number;
    Object held;

    Box set(long value) {
        if ($CHECKPOINT != null) {
            $STAMP$0 = Writes.field(this, $CHECKPOINT, $RECORDS[0], $STAMP$0, number);
        }
        number = value;
        return this;
    }

    Box hold(Object value) {
        if ($CHECKPOINT != null) {
            $STAMP$0 = Writes.reference(this, $CHECKPOINT, $RECORDS[1], $STAMP$0, held, value);
        }
        held = value;
        return this;
    }

    void setCell(int index, int value) {
        Elements.store($CHECKPOINT, cells, index, value);
    }

    @Override
    public long $SWAP(int id, long bits) {
        long old = number;
        number = bits;
        return old;
    }

    @Override
    public Object $SWAP(int id, Object value) {
        Object old = held;
        held = value;
        return old;
    }

    @Override
    public Checkpoint $OWNER() {
        return $CHECKPOINT;
    }

    @Override
    public void $OWNER(Checkpoint owner) {
        $CHECKPOINT = owner;
    }

    @Override
    public Checkpoint $GET$CHECKPOINT() {
        return Membership.checkpointOf(this);
    }

    @Override
    public Object $SET$CHECKPOINT(Checkpoint checkpoint) {
        return Membership.add(checkpoint, this);
    }

    @Override
    public void $RESTORE(long timestamp, boolean trim) {
        Membership.restore(this, timestamp);
    }

    @Override
    public void $COMMIT(long timestamp) {
        Membership.commit(this, timestamp);
    }
}
