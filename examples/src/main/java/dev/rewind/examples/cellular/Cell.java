package dev.rewind.examples.cellular;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.LogicalProcess;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * One mast and its channels; times are in minutes. A new call that finds no channel is blocked. A caller who drives in
 * may wait a few seconds for one, and is then dropped. Each call is given the power that it needs to be heard above
 * those on nearby channels.
 */
final class Cell implements LogicalProcess<Signal> {
    private static final int CHANNELS = 100;
    private static final double DIALS_A_MINUTE = 32;
    private static final double MEAN_CALL = 3;
    private static final double MEAN_STAY = 2;
    private static final double PATIENCE = 0.05;
    private static final double HAND_OFF_TIME = 0.01;

    private final List<Address<Signal>> neighbours;
    private final Random random;
    private final Map<Integer, Call> talking = new HashMap<>();
    private final Deque<Call> waiting = new ArrayDeque<>();
    private final Queue<Integer> freeChannels = new PriorityQueue<>();
    private int calls;

    long completed;
    long blocked;
    long handedOff;
    long dropped;
    double energy;

    Cell(List<Address<Signal>> neighbours, long seed) {
        this.neighbours = neighbours;
        random = new Random(seed);
        for (int channel = 0; channel < CHANNELS; channel++) {
            freeChannels.add(channel);
        }
    }

    @Override
    public void start(Context<Signal> context) {
        context.schedule(exponential(1 / DIALS_A_MINUTE), new Signal.Dial());
    }

    @Override
    public void handle(Context<Signal> context, Signal signal) {
        if (signal instanceof Signal.Dial) {
            context.schedule(exponential(1 / DIALS_A_MINUTE), signal);
            if (freeChannels.isEmpty()) {
                blocked++;
            } else {
                connect(context, newCall(exponential(MEAN_CALL)));
            }
        } else if (signal instanceof Signal.HandOff handOff) {
            admit(context, newCall(handOff.minutesLeft()));
        } else if (signal instanceof Signal.GiveUp giveUp) {
            waiting.removeIf(call -> call.id == giveUp.call());
            dropped++;
        } else if (signal instanceof Signal.Release release) {
            release(context, Objects.requireNonNull(talking.remove(release.call())));
        }
    }

    private void admit(Context<Signal> context, Call call) {
        if (freeChannels.isEmpty()) {
            call.patience = context.sendCancellable(context.self(), PATIENCE, new Signal.GiveUp(call.id));
            waiting.add(call);
        } else {
            connect(context, call);
        }
    }

    private void connect(Context<Signal> context, Call call) {
        call.channel = freeChannels.remove();
        double interference = 0.01;
        for (Call other : talking.values()) {
            interference += other.power * other.gain * 0.02 * Math.pow(Math.abs(other.channel - call.channel), -2.5);
        }
        call.power = Math.min(2, 8 * interference / call.gain);
        talking.put(call.id, call);
        double minutes = Math.min(call.minutesLeft, exponential(MEAN_STAY));
        call.minutesLeft -= minutes;
        energy += call.power * minutes;
        context.schedule(minutes, new Signal.Release(call.id));
    }

    private void release(Context<Signal> context, Call call) {
        freeChannels.add(call.channel);
        if (call.minutesLeft > 0) {
            handedOff++;
            Address<Signal> next = neighbours.get(random.nextInt(neighbours.size()));
            context.send(next, HAND_OFF_TIME, new Signal.HandOff(call.minutesLeft));
        } else {
            completed++;
        }
        for (Call first : waiting) {
            if (context.cancel(Objects.requireNonNull(first.patience))) {
                waiting.remove(first);
                connect(context, first);
                return;
            }
        }
    }

    private Call newCall(double minutes) {
        double distance = 0.1 + Math.sqrt(random.nextDouble());
        double shadowing = Math.exp(0.5 * random.nextGaussian());
        return new Call(calls++, shadowing / (distance * distance * distance), minutes);
    }

    private double exponential(double mean) {
        return -mean * Math.log(1 - random.nextDouble());
    }
}
