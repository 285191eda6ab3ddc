package dev.rewind.engine.spi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.engine.Engine;
import dev.rewind.engine.StopReason;
import dev.rewind.runtime.Untracked;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the sequential engine to one plain priority queue, on loads where most events share a time. */
class OrderTest {
    private static final int PROCESSES = 4;
    private static final int FIRINGS = 1500;

    private interface Sender {
        void send(int target, long time, long order, int port);
    }

    /** What the processes do. They share it, and it notes every call. */
    private static final class Script {
        final List<String> calls = new ArrayList<>();
        final Random random;
        final int fanOut;
        int firings;
        int pending;

        Script(long seed) {
            random = new Random(seed);
            fanOut = 2 << random.nextInt(4);
        }

        void receive(int id, long time, long order, int port, Sender sender) {
            calls.add(id + " receives " + port + " at " + time + "." + order);
            pending--;
            if (random.nextInt(10) == 0) {
                send(time, order, sender);
            }
        }

        void fire(int id, long time, long order, Sender sender) {
            calls.add(id + " fires");
            for (int i = ++firings > FIRINGS || pending > fanOut ? 0 : 1 + random.nextInt(fanOut); i > 0; i--) {
                send(time, order, sender);
            }
        }

        void send(long time, long order, Sender sender) {
            int delay = Math.max(0, random.nextInt(7) - 4);
            long after = delay == 0 ? order + 1 : 0;
            pending++;
            sender.send(random.nextInt(PROCESSES), time + delay, after + random.nextInt(3), random.nextInt(1000));
        }
    }

    @Property(tries = 60, seed = "8", shrinking = ShrinkingMode.OFF)
    void batchesComeWholeAndInTheTotalOrderHoweverOftenTheRunIsStopped(@ForAll long seed) {
        Script script = new Script(seed);
        Random stops = new Random(seed + 1);
        Kernel kernel = new Kernel(1);
        for (int id = 0; id < PROCESSES; id++) {
            kernel.add("process", new Player(script, stops));
        }
        StopReason reason;
        do {
            reason = kernel.run(Engine.sequential(), Long.MAX_VALUE).stopReason();
        } while (reason == StopReason.STOPPED);
        assertThat(script.calls).hasSizeGreaterThan(FIRINGS).isEqualTo(onOneQueue(new Script(seed)));
    }

    @Untracked
    private record Player(Script script, Random stops) implements Handler {
        @Override
        public void start(Dispatch dispatch) {
            script.send(0, -1, sender(dispatch));
        }

        @Override
        public void receive(Dispatch dispatch, int port, Object payload) {
            assertThat(payload).isEqualTo(port);
            script.receive(dispatch.id(), dispatch.ticks(), dispatch.order(), port, sender(dispatch));
        }

        @Override
        public void fire(Dispatch dispatch) {
            script.fire(dispatch.id(), dispatch.ticks(), dispatch.order(), sender(dispatch));
            if (stops.nextInt(200) == 0) {
                dispatch.stop();
            }
        }

        private static Sender sender(Dispatch dispatch) {
            return (target, time, order, port) -> dispatch.send(target, time, order, port, port);
        }
    }

    private static List<String> onOneQueue(Script script) {
        Queue<long[]> queue = new PriorityQueue<>(Arrays::compare);
        long[] sent = new long[1];
        List<Sender> senders = new ArrayList<>();
        for (int id = 0; id < PROCESSES; id++) {
            int from = id;
            senders.add(
                    (target, time, order, port) -> queue.add(new long[] {time, order, target, from, sent[0]++, port}));
            script.send(0, -1, senders.get(id));
        }
        for (long[] event = queue.poll(); event != null; event = queue.poll()) {
            int id = (int) event[2];
            script.receive(id, event[0], event[1], (int) event[5], senders.get(id));
            if (queue.isEmpty() || !Arrays.equals(event, 0, 3, queue.peek(), 0, 3)) {
                script.fire(id, event[0], event[1], senders.get(id));
            }
        }
        return script.calls;
    }
}
