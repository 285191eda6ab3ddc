package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.barrier.Elements;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
    /** A process whose start is given, and that ignores its messages unless it has a handler. */
    private record Script<M>(Consumer<Context<M>> opening, LogicalProcess<M> handler) implements LogicalProcess<M> {
        Script(Consumer<Context<M>> opening) {
            this(opening, (context, message) -> {});
        }

        @Override
        public void start(Context<M> context) {
            opening.accept(context);
        }

        @Override
        public void handle(Context<M> context, M message) {
            handler.handle(context, message);
        }
    }

    private final Simulation simulation = new Simulation(1);
    private final List<Object> seen = new ArrayList<>();

    static Stream<Engine> engines() {
        return Stream.of(Engine.sequential(), Engine.optimistic(2), Engine.stressed(3, 1), Engine.verifying());
    }

    private void once(String name, LogicalProcess<String> handler) {
        simulation.add(name, new Script<>(context -> context.schedule(1, "go"), handler));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void eventsAtOneTimeGoByZeroDelaysThenSenderThenSending(Engine engine) {
        Address<Object> out = simulation.observe("out", seen::add);
        once("first", (context, message) -> {
            context.send(out, 0, "zero delay");
            context.send(out, 1, "first, earlier");
            context.send(out, 1, "first, later");
        });
        simulation.add("second", new Script<String>(context -> {
            context.send(out, 2, "second");
            context.send(out, 1, "no zero delay");
        }));
        assertThat(simulation.run(engine).stopReason()).isEqualTo(StopReason.NO_EVENTS);
        assertThat(seen).containsExactly("no zero delay", "zero delay", "first, earlier", "first, later", "second");
    }

    @ParameterizedTest
    @MethodSource("engines")
    void anEventAtTheEndTimeWaitsForTheNextRun(Engine engine) {
        Address<Object> out = simulation.observe("out", seen::add);
        simulation.add("source", new Script<String>(context -> context.send(out, 5, "five")));
        assertThat(simulation.run(engine, 5).stopReason()).isEqualTo(StopReason.END_TIME);
        assertThat(seen).isEmpty();
        assertThat(simulation.run(engine).time()).isEqualTo(5);
        assertThat(seen).containsExactly("five");
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aCancelledEventIsNeverHandledAndAPastOneCannotBeCancelled(Engine engine) {
        Address<Object> out = simulation.observe("out", seen::add);
        simulation.add(
                "sender",
                new Script<Ticket>(
                        context -> {
                            context.schedule(2, context.sendCancellable(out, 1, "past"));
                            context.schedule(2, context.sendCancellable(out, 3, "future"));
                        },
                        (context, ticket) -> context.send(out, 0, context.cancel(ticket))));
        simulation.run(engine);
        assertThat(seen).containsExactly("past", false, true);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aMutableMessageIsCopiedAsItWasWhenSentWithItsAliases(Engine engine) {
        record Parcel(int[] first, int[] same, List<int[]> wrapped, String label) {}
        Address<Parcel> out = simulation.observe("out", seen::add);
        once("sender", (context, message) -> {
            int[] numbers = {1};
            context.send(out, 1, new Parcel(numbers, numbers, List.of(numbers), "label"));
            numbers[0] = 2;
        });
        simulation.run(engine);
        Parcel parcel = (Parcel) seen.get(0);
        assertThat(parcel.first())
                .containsExactly(1)
                .isSameAs(parcel.same())
                .isSameAs(parcel.wrapped().get(0));
    }

    @ParameterizedTest
    @MethodSource("engines")
    void anImmutableOrFrozenMessageIsPassedAsItIs(Engine engine) {
        List<String> words = List.of("a", "b");
        int[] table = {1, 2};
        Address<Object> out = simulation.observe("out", seen::add);
        once("first", (context, message) -> context.send(out, 1, table));
        once("second", (context, message) -> context.send(out, table[1], words));
        simulation.run(engine);
        assertThat(seen.get(0)).isSameAs(table);
        assertThat(seen.get(1)).isSameAs(words);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aWriteToWhatSeveralProcessesReachFailsButOnlyDuringTheRun(Engine engine) {
        long[] shared = new long[1];
        once("reader", (context, message) -> context.schedule(Double.POSITIVE_INFINITY, "" + shared[0]));
        once("writer", (context, message) -> Elements.store(shared, 0, 1));
        assertThatThrownBy(() -> simulation.run(engine))
                .hasMessageContainingAll("SimulationTest.java:", "writer failed at time 1.0", "[shared-state]");
        Elements.store(shared, 0, 2);
        assertThat(shared).containsExactly(2);
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aProcessThatHoldsAnotherIsRefused(Engine engine) {
        record Holder(Object other, int[] state) implements LogicalProcess<String> {
            @Override
            public void handle(Context<String> context, String message) {}
        }
        Holder held = new Holder(null, new int[1]);
        simulation.add("held", held);
        simulation.add("holder", new Holder(held, new int[1]));
        assertThatThrownBy(() -> simulation.run(engine)).hasMessageContaining("holder holds the object of held");
    }

    @ParameterizedTest
    @MethodSource("engines")
    void aBadDelayNamesTheSender(Engine engine) {
        for (double delay : new double[] {-1, Double.NaN, 1e300}) {
            Simulation faulty = new Simulation(1);
            faulty.add("sender", new Script<String>(context -> context.schedule(delay, "go")));
            assertThatThrownBy(() -> faulty.run(engine)).hasMessageContainingAll("sender failed", "[delay]");
        }
    }

    @Test
    void anEndlessRunOfZeroDelaysIsNamed() {
        once("spinner", (context, message) -> context.schedule(0, message));
        assertThatThrownBy(() -> simulation.run(Engine.sequential()))
                .hasMessageContainingAll("spinner failed at time 1.0", "[zero-delay]");
    }

    @Test
    void anUntransformedClassRunsSequentiallyAndIsRefusedOtherwise() {
        class Counter implements LogicalProcess<String> {
            int count;

            @Override
            public void start(Context<String> context) {
                context.schedule(1, "go");
            }

            @Override
            public void handle(Context<String> context, String message) {
                count++;
            }
        }
        Simulation plain = new Simulation(1);
        LogicalProcess<String> counter = new Counter();
        plain.add("counter", counter);
        assertThatThrownBy(() -> plain.run(Engine.optimistic(2)))
                .isInstanceOf(SimulationException.class)
                .hasMessageContainingAll("counter: [untransformed]", "count", "rewind-maven-plugin");
        plain.run(Engine.sequential());
        assertThat(((Counter) counter).count).isOne();
    }

    @Test
    void theVerifyingEngineNamesThePathToAWriteThatWasNotUndone() {
        record Sloppy(Memory memory) implements LogicalProcess<String> {
            @Override
            public void start(Context<String> context) {
                context.schedule(1, "go");
            }

            @Override
            public void handle(Context<String> context, String message) {
                memory.cells()[0]++;
            }
        }
        simulation.add("sloppy", new Sloppy(new Memory(1)));
        assertThatThrownBy(() -> simulation.run(Engine.verifying()))
                .hasMessageContainingAll("sloppy failed", "Sloppy.memory.cells[]: it was [0], and is now [1]");
    }

    @Test
    void theVerifyingEngineNoticesAnEventThatDoesNotRepeat() {
        @Untracked
        record Hidden(int[] calls) {}
        Hidden hidden = new Hidden(new int[1]);
        Address<int[]> out = simulation.observe("out", seen::add);
        once("moody", (context, message) -> context.send(out, 1, new int[] {hidden.calls()[0]++}));
        assertThatThrownBy(() -> simulation.run(Engine.verifying()))
                .hasMessageContaining("sent out a different message[]: first [0], then [1]");
    }

    @ParameterizedTest
    @MethodSource("engines")
    void anInterruptEndsAnEndlessRunAtACommittedEvent(Engine engine) {
        Memory ticks = new Memory(1);
        Address<Object> out =
                simulation.observe("out", message -> Thread.currentThread().interrupt());
        once("clock", (context, message) -> {
            context.schedule(1, message);
            if (ticks.add(0, 1) == 100) {
                context.send(out, 0, message);
            }
        });
        Result result = simulation.run(engine);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(ticks.get(0)).isEqualTo((long) result.time()).isEqualTo(result.committedEvents() - 1);
    }

    @Test
    void anObserverThatThrowsEndsTheRunWithNoThreadLeft() {
        Address<Object> out = simulation.observe("out", message -> {
            throw new ArithmeticException("disk full");
        });
        once("clock", (context, message) -> {
            context.schedule(1, message);
            context.send(out, 1, message);
        });
        assertThatThrownBy(() -> simulation.run(Engine.stressed(2, 1))).hasMessage("disk full");
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("rewind"));
    }

    @Test
    void anEventFromOutsideMayComeBetweenRunsButNotInThePast() {
        Address<Object> out = simulation.observe("out", seen::add);
        simulation.send(out, 3, "before");
        simulation.run(Engine.stressed(2, 1));
        assertThatThrownBy(() -> simulation.send(out, 3, "late")).hasMessageContaining("not after the last event");
        simulation.send(out, 4, "between");
        simulation.run(Engine.sequential());
        assertThat(seen).containsExactly("before", "between");
    }

    @Test
    void anAddressMustGetExactlyOneProcess() {
        Address<String> address = simulation.<String>reserve("group", 2).get(0);
        simulation.add(address, (context, message) -> {});
        assertThatThrownBy(() -> simulation.add(address, (context, message) -> {}))
                .hasMessage("group[0] already has a process");
        assertThatThrownBy(() -> simulation.run(Engine.sequential())).hasMessageContaining("group[1] was reserved");
    }
}
