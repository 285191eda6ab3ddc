package dev.rewind.engine;

import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Nodes that are threads of this JVM, each with its own copy of a model, and with nothing between them but bytes. */
final class LocalNodes {
    private final List<End> ends = new ArrayList<>();
    private final List<Thread> threads = new ArrayList<>();
    private final Engine engine;
    private final Consumer<Engine> program;

    private LocalNodes(int size, Engine engine, Consumer<Engine> program) {
        this.engine = engine;
        this.program = program;
        IntStream.range(0, size).forEach(node -> ends.add(new End(node)));
    }

    /** The caller's engine for one run. The other nodes run the program, which must build the same model. */
    static Engine engine(int size, Engine engine, Consumer<Engine> program) {
        return engine.across(new LocalNodes(size, engine, program).ends.get(0));
    }

    private void serve(End end) {
        try {
            program.accept(engine.across(end));
            ends.get(0).lose(end.self, "a node did not run the model");
        } catch (Network.Dismissed done) {
            return;
        } catch (RuntimeException | Error failure) {
            ends.get(0).lose(end.self, String.valueOf(failure.getMessage()));
        }
    }

    private final class End implements Link, Network {
        private final int self;
        private final List<Consumer<Receiver>> early = new ArrayList<>();
        private Receiver receiver;

        End(int self) {
            this.self = self;
        }

        @Override
        public boolean isCaller() {
            return self == 0;
        }

        @Override
        public Link open(List<String> recipe) {
            if (self == 0) {
                ends.stream().skip(1).forEach(end -> threads.add(new Thread(() -> serve(end))));
                threads.forEach(Thread::start);
            }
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

        void lose(int node, String reason) {
            deliver(to -> to.lose(node, reason));
        }

        @Override
        public void send(int node, byte[] message) {
            ends.get(node).deliver(to -> to.receive(self, message));
        }

        @Override
        public void close() {
            if (self == 0) {
                ends.stream().skip(1).forEach(end -> end.lose(0, "the caller has gone"));
            }
        }
    }
}
