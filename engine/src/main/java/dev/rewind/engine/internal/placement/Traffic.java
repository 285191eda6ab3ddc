package dev.rewind.engine.internal.placement;

import java.util.List;

/** Who sent to whom, and with what delay, in the samples of all workers. */
public final class Traffic {
    /** One message in this many is kept back, to judge a placement by what it was not made from. */
    static final int HELD_OUT = 4;

    final int[] senders;
    final int[] receivers;
    final long[] delays;

    /** The messages from this one on are those kept back: the last of each sample. */
    final int firstHeldOut;

    private final long batches;
    private final Density density;

    public Traffic(List<TrafficSample> samples) {
        int size = 0;
        int heldOut = 0;
        long handled = 0;
        double perTick = 0;
        double perTime = 0;
        double perStep = 0;
        for (TrafficSample sample : samples) {
            size += sample.size;
            heldOut += sample.size / HELD_OUT;
            handled += sample.batches;
            double ticks = sample.lastTime - sample.firstTime + 1.0;
            perTick += sample.batches / ticks;
            perTime += sample.batches / Math.max(1.0, (double) sample.times) - 1;
            perStep += sample.batches / Math.max(1.0, (double) sample.steps) - 1;
        }
        batches = handled;
        density = new Density(Math.max(perTick, Double.MIN_NORMAL), Math.max(1, 1 + perTime), Math.max(1, 1 + perStep));
        senders = new int[size];
        receivers = new int[size];
        delays = new long[size];
        firstHeldOut = size - heldOut;
        int early = 0;
        int late = firstHeldOut;
        for (TrafficSample sample : samples) {
            int split = sample.size - sample.size / HELD_OUT;
            early = copy(sample, 0, split, early);
            late = copy(sample, split, sample.size, late);
        }
    }

    private int copy(TrafficSample sample, int from, int to, int at) {
        System.arraycopy(sample.senders, from, senders, at, to - from);
        System.arraycopy(sample.receivers, from, receivers, at, to - from);
        System.arraycopy(sample.delays, from, delays, at, to - from);
        return at + to - from;
    }

    /** How many batches the samples cover. */
    public long batches() {
        return batches;
    }

    public Density density() {
        return density;
    }

    /** The delays of the messages that would have gone from one worker to another. */
    public CrossingDelays crossing(Placement placement) {
        CrossingDelays crossing = new CrossingDelays();
        for (int i = 0; i < senders.length; i++) {
            if (placement.workerOf(senders[i]) != placement.workerOf(receivers[i])) {
                crossing.add(senders[i], receivers[i], delays[i]);
            }
        }
        return crossing;
    }
}
