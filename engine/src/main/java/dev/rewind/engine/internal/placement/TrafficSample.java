package dev.rewind.engine.internal.placement;

import java.util.Arrays;

/** The messages that the processes of one worker sent to other processes during some batches in a row. */
public final class TrafficSample {
    /** A model whose processes talk this seldom is not watched for longer. */
    private static final int MOST_BATCHES_A_MESSAGE = 4;

    int[] senders = new int[256];
    int[] receivers = new int[256];
    long[] delays = new long[256];
    int size;

    /** How many batches there were, at how many times, and at how many pairs of time and order. */
    long batches;

    long times;
    long steps;
    long firstTime = -1;
    long lastTime = -1;

    private final int capacity;
    private long lastOrder;

    /** An empty sample, which is full at about this many messages. */
    public TrafficSample(int capacity) {
        this.capacity = capacity;
    }

    public boolean isFull() {
        return size >= capacity || batches >= (long) MOST_BATCHES_A_MESSAGE * capacity;
    }

    public void addBatch(long time, long order) {
        firstTime = batches++ == 0 ? time : firstTime;
        times += time == lastTime ? 0 : 1;
        steps += time == lastTime && order == lastOrder ? 0 : 1;
        lastTime = time;
        lastOrder = order;
    }

    public void addMessage(int sender, int receiver, long delay) {
        if (sender == receiver) {
            return;
        }
        if (size == senders.length) {
            senders = Arrays.copyOf(senders, 2 * size);
            receivers = Arrays.copyOf(receivers, 2 * size);
            delays = Arrays.copyOf(delays, 2 * size);
        }
        senders[size] = sender;
        receivers[size] = receiver;
        delays[size++] = delay;
    }
}
