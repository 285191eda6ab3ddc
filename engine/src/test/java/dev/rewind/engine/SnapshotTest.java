package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.barrier.Elements;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.MessageFormat;
import java.text.ParseException;
import java.text.SimpleDateFormat;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Scanner;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A run that is resumed from a snapshot, against one that never stopped. */
class SnapshotTest {
    private static final class Killed extends Error {
        private static final long serialVersionUID = 1;
    }

    private Path folder;

    private Path file() throws IOException {
        folder = folder == null ? Files.createTempDirectory("snapshots") : folder;
        return folder.resolve("run.snapshot");
    }

    @AfterEach
    @AfterTry
    void removeFiles() throws IOException {
        if (folder != null) {
            try (Stream<Path> files = Files.list(folder)) {
                files.forEach(each -> each.toFile().delete());
            }
            Files.delete(folder);
            folder = null;
        }
    }

    private static Engine anyEngine(Random random, long model) {
        return switch (random.nextInt(7)) {
            case 0 -> Engine.sequential();
            case 1 -> Engine.verifying();
            case 2 -> Engine.optimistic(1 + random.nextInt(3));
            case 3 ->
                LocalNodes.engine(
                        2 + random.nextInt(2),
                        Engine.stressed(1 + random.nextInt(2), random.nextLong()),
                        far -> new RandomModel(model).runLeg(far, 1, 1));
            default -> Engine.stressed(2 + random.nextInt(4), random.nextLong());
        };
    }

    /** The chain of a failure goes back only as far as the snapshot. */
    private static List<String> firstLines(List<String> seen) {
        return seen.stream().map(text -> text.lines().findFirst().orElseThrow()).toList();
    }

    @Property(tries = 40, seed = "20", shrinking = ShrinkingMode.OFF)
    void aRunThatIsKilledAndResumedOnOtherEnginesEndsAsOneThatNeverStopped(@ForAll long seed) throws IOException {
        RandomModel whole = new RandomModel(seed);
        List<String> expected = firstLines(whole.observe(Engine.sequential()));
        Random random = new Random(seed);
        int printed = 0;
        for (int life = 0; ; life++) {
            RandomModel model = new RandomModel(seed);
            int fatal = life < 3 ? random.nextInt(whole.output.size() / 2 + 1) : -1;
            model.beforeLine = lines -> {
                if (lines == fatal) {
                    throw new Killed();
                }
            };
            Engine engine = anyEngine(random, seed).snapshotTo(file(), Duration.ofNanos(500_000));
            try {
                List<String> seen = firstLines(model.observe(life == 0 ? engine : engine.resumeFrom(file())));
                int before = whole.output.size() - model.output.size();
                assertThat(before).as("lines before the snapshot").isBetween(0, printed);
                seen = new ArrayList<>(seen);
                seen.addAll(seen.size() - model.output.size(), whole.output.subList(0, before));
                assertThat(seen).isEqualTo(expected);
                return;
            } catch (Killed killed) {
                printed += model.output.size();
            }
        }
    }

    @Property(tries = 30, seed = "21", shrinking = ShrinkingMode.OFF)
    void aRunThatIsInterruptedGivesEachLineOnceOverAllItsLives(@ForAll long seed) throws IOException {
        List<String> expected = firstLines(new RandomModel(seed).observe(Engine.sequential()));
        Random random = new Random(seed);
        List<String> printed = new ArrayList<>();
        for (int life = 0; ; life++) {
            RandomModel model = new RandomModel(seed);
            int last = life < 3 ? random.nextInt(10) : -1;
            model.beforeLine = lines -> {
                if (lines == last) {
                    Thread.currentThread().interrupt();
                }
            };
            Engine engine = anyEngine(random, seed).snapshotTo(file());
            List<String> seen =
                    new ArrayList<>(firstLines(model.observe(life == 0 ? engine : engine.resumeFrom(file()))));
            Thread.interrupted();
            if (!seen.get(0).startsWith("INTERRUPTED")) {
                seen.addAll(seen.size() - model.output.size(), printed);
                assertThat(seen).isEqualTo(expected);
                return;
            }
            printed.addAll(model.output);
        }
    }

    @Test
    void aRunOutlivesNodesAndTakesInNewOnesWithNoLineLostOrRepeated() throws IOException {
        int restarts = 0;
        for (int seed = 0; seed < 24; seed++) {
            long model = seed;
            LocalNodes nodes = new LocalNodes(
                            3,
                            seed % 4 == 0 ? Engine.optimistic(1) : Engine.stressed(1 + seed % 2, seed),
                            far -> new RandomModel(model).runLeg(far, 1, 1))
                    .losingOneAfter(12 + 6 * seed)
                    .losingOneAfter(seed)
                    .joinedBy(seed % 3 == 0 ? 1 : 0);
            Engine engine = nodes.engine().snapshotTo(file(), Duration.ofMillis(seed % 5));
            assertThat(firstLines(new RandomModel(seed).observe(engine)))
                    .as("model %d", seed)
                    .isEqualTo(firstLines(new RandomModel(seed).observe(Engine.sequential())));
            restarts += nodes.links() - 1;
        }
        assertThat(restarts).isGreaterThan(12);
    }

    @Test
    void withoutASnapshotTheLossOfANodeEndsTheRunAndSaysWhatWouldHelp() {
        Engine engine = new LocalNodes(2, Engine.optimistic(1), far -> new RandomModel(1).runLeg(far, 1, 1))
                .losingOneAfter(4)
                .engine();
        assertThatThrownBy(() -> new RandomModel(1).runLeg(engine, 1, 1))
                .hasMessageStartingWith("[cluster] node 1 has died")
                .hasMessageContaining("--snapshot");
    }

    /** Keeps whatever a supplier makes in its first event, and hands it out in its second. */
    private static Object keptAcross(Path file, Supplier<Object> maker) {
        Object[] last = {};
        for (int life = 0; life < 2; life++) {
            Simulation simulation = new Simulation(0);
            Object[] kept = new Object[1];
            simulation.send(
                    simulation.add("keeper", (context, message) -> Elements.store(kept, 0, maker.get())), 1, null);
            simulation.run(
                    life == 0
                            ? Engine.sequential().snapshotTo(file)
                            : Engine.sequential().resumeFrom(file));
            assertThat(kept[0]).isNotNull();
            last = kept;
        }
        return last[0];
    }

    private interface Marked {}

    private record Knot(Object[] ends) {}

    @Test
    @SuppressWarnings("unchecked")
    void lambdasMadeDuringTheRunComeBackWithWhatTheyCaptured() throws IOException {
        List<Object> back = (List<Object>) keptAcross(file(), () -> {
            long[] cell = {4};
            Object[] circle = new Object[1];
            Supplier<Object> inCircle = () -> circle[0];
            circle[0] = inCircle;
            return List.of(
                    (LongSupplier) () -> cell[0] + 1,
                    (LongSupplier) () -> cell[0] * 10,
                    cell,
                    (Function<Integer, String>) Long::toHexString,
                    (Supplier<Object> & Marked & Serializable) StringBuilder::new,
                    inCircle,
                    (IntSupplier) "seven"::length);
        });
        ((long[]) back.get(2))[0] = 6;
        assertThat(((LongSupplier) back.get(0)).getAsLong()).isEqualTo(7);
        assertThat(((LongSupplier) back.get(1)).getAsLong()).isEqualTo(60);
        assertThat(((Function<Integer, String>) back.get(3)).apply(255)).isEqualTo("ff");
        assertThat(back.get(4)).isInstanceOf(Marked.class);
        assertThat(((Supplier<Object>) back.get(5)).get()).isSameAs(back.get(5));
        assertThat(((IntSupplier) back.get(6)).getAsInt()).isEqualTo(5);
    }

    @Test
    void aCycleThroughARecordAndALongChainOfThemComeBackWhole() throws IOException {
        Knot knot = (Knot) keptAcross(file(), () -> {
            Knot chain = null;
            for (int i = 0; i < 20_000; i++) {
                chain = new Knot(new Object[] {chain});
            }
            Knot made = new Knot(new Object[] {null, chain});
            made.ends()[0] = made;
            return made;
        });
        assertThat(knot.ends()[0] == knot).isTrue();
        assertThat(Stream.iterate(knot.ends()[1], Objects::nonNull, link -> ((Knot) link).ends()[0])
                        .count())
                .isEqualTo(20_000);
    }

    private record Holding(Object held) implements LogicalProcess<Object> {
        @Override
        public void handle(Context<Object> context, Object message) {
            context.schedule(1, null);
        }
    }

    private static Simulation holding(Object held) {
        Simulation simulation = new Simulation(0);
        simulation.send(simulation.add("holder", new Holding(held)), 0, null);
        return simulation;
    }

    @Test
    void stateThatCannotBeSavedIsRefusedByItsPathBeforeAnyEvent() throws IOException {
        Engine engine = Engine.sequential().snapshotTo(file());
        assertThatThrownBy(() -> holding(new Object[] {new Scanner("")}).run(engine))
                .hasMessageContaining("holder cannot be saved: [jdk-state] a java.util.Scanner")
                .hasMessageEndingWith("It is reached by Holding.held[].");
        assertThatThrownBy(() -> keptAcross(file(), () -> new Knot(new Object[] {DateTimeFormatter.ofPattern("d")})))
                .hasMessageContaining(
                        "keeper holds a java.time.format.DateTimeFormatter, which is not a registered type")
                .hasMessageContaining(".ends[].");
    }

    @Test
    void whatWouldComeBackAsSomethingElseIsRefusedAsItIsWritten() {
        Locale other = Locale.getDefault().equals(Locale.FRANCE) ? Locale.ITALY : Locale.FRANCE;
        for (Supplier<Object> maker : List.<Supplier<Object>>of(
                () -> new SimpleDateFormat("MMMM", other),
                () -> new MessageFormat("{0}", other),
                () -> new ParseException("text", 3),
                () -> new Locale("not a language"),
                () -> Pattern.compile("a(?i)b"))) {
            assertThatThrownBy(() -> keptAcross(file(), maker)).hasMessageContaining("so it cannot be saved");
        }
    }

    @Test
    void anotherModelIsRefusedWithTheClassAndFieldThatDiffer() throws IOException {
        holding(new long[] {1}).run(Engine.sequential().snapshotTo(file()), 5);
        Engine engine = Engine.sequential().resumeFrom(file());
        assertThatThrownBy(() -> holding(new long[] {2}).run(engine, 9))
                .hasMessageContaining("starts with other values in " + Holding.class.getName() + ".held");
        assertThatThrownBy(() -> new RandomModel(1).runLeg(engine, 1, 1))
                .hasMessageContaining("the number of processes was 1, and is now");
        assertThatThrownBy(() -> holding(new long[] {1}).run(engine, 3)).hasMessageContaining("it is from time 4.0");
        assertThat(holding(new long[] {1}).run(engine, 9).committedEvents()).isEqualTo(9);
    }

    @Test
    void everyCutAndEveryChangedByteOfAFileIsRefused() throws IOException {
        holding("text").run(Engine.sequential().snapshotTo(file()), 5);
        byte[] whole = Files.readAllBytes(file());
        Engine engine = Engine.sequential().resumeFrom(file());
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= (byte) (1 << at % 8);
            for (byte[] bytes : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(file(), bytes);
                assertThatThrownBy(() -> holding("text").run(engine, 9))
                        .isInstanceOf(SimulationException.class)
                        .hasMessageFindingMatch("it is (damaged|cut short|not a snapshot)|it has format");
            }
        }
    }

    @Test
    void aSnapshotReplacesNoOtherKindOfFileAndSparesThatOfAnotherRun() throws IOException {
        Engine engine = Engine.sequential().snapshotTo(file());
        Files.writeString(file(), "my thesis");
        assertThatThrownBy(() -> holding(1).run(engine, 5)).hasMessageContaining("is not a snapshot");
        assertThat(file()).hasContent("my thesis");
        Files.delete(file());
        holding(1).run(engine, 5);
        byte[] first = Files.readAllBytes(file());
        holding(2).run(engine, 5);
        assertThat(folder.resolve("run.snapshot.old")).hasBinaryContent(first);
    }

    @Test
    void aSnapshotOfALaterRunHasWhatTheProgramChangedInBetween() throws IOException {
        long[][] tables = {{1}, {1}};
        for (long[] table : tables) {
            Simulation simulation = holding(table);
            simulation.add("sharer", new Holding(table));
            if (table == tables[0]) {
                simulation.run(Engine.sequential().snapshotTo(file()), 2);
                table[0] = 7;
                simulation.run(Engine.sequential().snapshotTo(file()), 4);
            } else {
                simulation.run(Engine.sequential().resumeFrom(file()), 6);
            }
        }
        assertThat(tables[1]).containsExactly(7);
    }

    /** Counts its ticks, and adds what it is sent. It fails at a time, as a machine would. */
    private record Meter(Memory count, Fuse fuse) implements LogicalProcess<Integer> {
        @Override
        public void handle(Context<Integer> context, Integer amount) {
            if (context.now() >= fuse.time()) {
                throw new IllegalStateException("the power is cut");
            }
            count.add(0, amount);
            if (amount == 1) {
                context.schedule(1, 1);
            }
        }
    }

    @Untracked
    private record Fuse(double time) {}

    /** Three runs, each followed by an event from outside that depends on the state. Returns all that it saw. */
    private static List<Object> inStages(Engine engine, double fatalTime) {
        List<Object> seen = new ArrayList<>();
        List<Object> trace = new ArrayList<>();
        Simulation simulation = new Simulation(0);
        Memory count = new Memory(1);
        Address<Integer> meter = simulation.add("meter", new Meter(count, new Fuse(fatalTime)));
        simulation.send(meter, 0, 1);
        for (int end = 5; end <= 15; end += 5) {
            seen.add(simulation.run(engine.onEvent(trace::add), end).committedEvents());
            seen.add(count.get(0));
            simulation.send(meter, end + 0.5, (int) count.get(0));
        }
        seen.add(trace);
        return seen;
    }

    @Test
    void aProgramOfSeveralRunsResumesInWhicheverItWasCutShort() throws IOException {
        List<Object> whole = inStages(Engine.sequential(), 99);
        Engine writing = Engine.sequential().snapshotTo(file());
        Engine both = writing.resumeFrom(file());
        for (double cut : new double[] {2, 7, 12}) {
            Files.deleteIfExists(file());
            assertThatThrownBy(() -> inStages(writing, cut)).hasMessageContaining("the power is cut");
            assertThatThrownBy(() -> inStages(both, 13)).hasMessageContaining("the power is cut");
            assertThat(inStages(both, 99)).isEqualTo(whole);
            assertThat(inStages(both, 99)).as("once more, from the end").isEqualTo(whole);
        }
    }

    @Test
    void aProgramThatGoesOnAfterAnInterruptLeavesTheSnapshotOfTheInterruptedRun() throws IOException {
        List<Long> counts = new ArrayList<>();
        Engine writing = Engine.sequential().snapshotTo(file());
        for (Engine engine : List.of(Engine.sequential(), writing, writing.resumeFrom(file()))) {
            Simulation simulation = new Simulation(0);
            Memory count = new Memory(1);
            simulation.send(simulation.add("meter", new Meter(count, new Fuse(1e9))), 0, 1);
            try {
                if (engine == writing) {
                    Thread.currentThread().interrupt();
                }
                simulation.run(engine, 1000);
                count.add(0, -count.get(0));
                simulation.run(engine, 3000);
            } finally {
                Thread.interrupted();
            }
            counts.add(count.get(0));
        }
        assertThat(counts.get(1)).isLessThan(2000);
        assertThat(counts.get(2)).isEqualTo(counts.get(0)).isEqualTo(2000);
    }

    @Test
    void aTraceIsTheSameOnEveryEngineAndWholeAfterAResume() throws IOException {
        List<HandledEvent> whole = new ArrayList<>();
        List<HandledEvent> resumed = new ArrayList<>();
        Result result = holding(1).run(Engine.stressed(2, 1).onEvent(whole::add), 6);
        holding(1).run(Engine.sequential().onEvent(event -> {}).snapshotTo(file()), 3);
        holding(1).run(Engine.optimistic().onEvent(resumed::add).resumeFrom(file()), 6);
        assertThat(whole)
                .hasSize((int) result.committedEvents())
                .startsWith(new HandledEvent(0, "outside", "holder", ""), new HandledEvent(1, "holder", "holder", ""))
                .isEqualTo(resumed);
    }
}
