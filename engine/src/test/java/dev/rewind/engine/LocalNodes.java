package dev.rewind.engine;

import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Nodes that are threads of this JVM, each with its own copy of a model, and with nothing between them but bytes. */
final class LocalNodes implements Network {
    private final Engine engine;
    private final Consumer<Engine> program;
    private int size;
    private int newcomers;
    private int links;

    /** For each link, how many messages its last node sends before it dies. */
    private final Deque<Integer> lives = new ArrayDeque<>();

    LocalNodes(int size, Engine engine, Consumer<Engine> program) {
        this.size = size;
        this.engine = engine;
        this.program = program;
    }

    /** The caller's engine for one run. The other nodes run the program, which must build the same model. */
    static Engine engine(int size, Engine engine, Consumer<Engine> program) {
        return new LocalNodes(size, engine, program).engine();
    }

    Engine engine() {
        return engine.across(this);
    }

    LocalNodes losingOneAfter(int messages) {
        lives.add(messages);
        return this;
    }

    LocalNodes joinedBy(int nodes) {
        newcomers = nodes;
        return this;
    }

    /** How often the run has begun with new nodes. */
    int links() {
        return links;
    }

    @Override
    public boolean isCaller() {
        return true;
    }

    @Override
    public boolean hasNewcomers() {
        return newcomers > 0;
    }

    @Override
    public Link open(List<String> recipe) {
        if (links++ > 0) {
            size += newcomers;
            newcomers = 0;
        }
        List<End> ends = new ArrayList<>();
        IntStream.range(0, size).forEach(node -> ends.add(new End(ends, node)));
        ends.get(size - 1).life = size == 1 || lives.isEmpty() ? Integer.MAX_VALUE : lives.remove();
        ends.stream().skip(1).forEach(end -> new Thread(() -> serve(end)).start());
        return ends.get(0);
    }

    private void serve(End end) {
        String reason = "a node did not run the model";
        try {
            program.accept(engine.across(end));
        } catch (Network.Dismissed done) {
            return;
        } catch (RuntimeException | Error failure) {
            reason = String.valueOf(failure.getMessage());
        }
        String refusal = reason;
        end.ends.get(0).deliver(to -> to.refuse(end.self, refusal));
    }

    private final class End implements Link, Network {
        private final List<End> ends;
        private final int self;
        private final List<Consumer<Receiver>> early = new ArrayList<>();
        private final AtomicInteger sent = new AtomicInteger();
        private int life = Integer.MAX_VALUE;
        private Receiver receiver;

        End(List<End> ends, int self) {
            this.ends = ends;
            this.self = self;
        }

        @Override
        public boolean isCaller() {
            return false;
        }

        @Override
        public Link open(List<String> recipe) {
            return this;
        }

        @Override
        public int self() {
            return self;
        }

        @Override
        public int size() {
            return ends.size();
        }

        @Override
        public String name(int node) {
            return "node " + node;
        }

        @Override
        public synchronized void listen(Receiver newReceiver) {
            receiver = newReceiver;
            early.forEach(arrival -> arrival.accept(receiver));
        }

        private synchronized void deliver(Consumer<Receiver> arrival) {
            if (receiver == null) {
                early.add(arrival);
            } else {
                arrival.accept(receiver);
            }
        }

        @Override
        public void send(int node, byte[] message) {
            int count = sent.getAndIncrement();
            if (count < life) {
                ends.get(node).deliver(to -> to.receive(self, message));
            } else if (count == life) {
                size--;
                ends.forEach(end -> end.deliver(to -> to.lose(self, name(self) + " has died")));
            }
        }

        @Override
        public void close() {
            if (self == 0) {
                ends.stream().skip(1).forEach(end -> end.deliver(to -> to.lose(0, "the caller has gone")));
            }
        }
    }
}
