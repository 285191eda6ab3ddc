package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.internal.process.Roster;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.spi.Kernel;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.Vocabulary;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SeveralNodesTest {
    private static Engine nodesFor(long model, int nodes, Engine engine) {
        return LocalNodes.engine(nodes, engine, far -> new RandomModel(model, false).runLeg(far, 1, 2));
    }

    @Test
    void anyNumberOfNodesGiveTheSequentialRunAndTheCallerCanRunOnAlone() {
        long rolledBack = 0;
        for (int seed = 0; seed < Integer.getInteger("models", 150); seed++) {
            long model = seed;
            Engine engine = seed % 4 == 0 ? Engine.optimistic(1) : Engine.stressed(1 + seed % 3, seed);
            RandomModel spread = new RandomModel(model, false);
            assertThat(spread.observe(nodesFor(model, 2 + seed % 3, engine), Engine.stressed(2, seed)))
                    .as("model %d", seed)
                    .isEqualTo(new RandomModel(model, false).observe(Engine.sequential(), Engine.sequential()));
            rolledBack += spread.rolledBack;
        }
        assertThat(rolledBack).isPositive();
    }

    @Property(tries = 60, seed = "3", shrinking = ShrinkingMode.OFF)
    void stopsFailuresAndOutputAreTheSequentialOnes(@ForAll long seed, @ForAll boolean checkpoints) {
        Engine engine = LocalNodes.engine(
                3, Engine.stressed(1, seed), far -> new RandomModel(seed, checkpoints).runLeg(far, 1, 1));
        assertThat(new RandomModel(seed, checkpoints).observe(engine))
                .isEqualTo(new RandomModel(seed, checkpoints).observe(Engine.sequential()));
    }

    @Test
    void aNodeWithAnotherModelIsRefused() {
        Engine engine = nodesFor(2, 2, Engine.optimistic(1));
        assertThatThrownBy(() -> new RandomModel(1, false).runLeg(engine, 1, 2))
                .hasMessageStartingWith("[cluster] node 1 has built another model");
    }

    private enum Colour {
        RED,
        BLUE {}
    }

    private static final class Badge {}

    private static final class Badges {
        static final Badge CHIEF = new Badge();
    }

    private record Parcel(String label, List<Object> contents) {}

    /** Sends what it is given to a process on another node, which returns it. */
    private static List<Object> echoed(Supplier<Object> message, Engine engine) {
        Simulation simulation = new Simulation(0);
        List<Object> seen = new ArrayList<>();
        Address<Object> out = simulation.observe("out", seen::add);
        Address<Object> near = simulation.reserve("near");
        Address<Object> far = simulation.reserve("far");
        simulation.add(simulation.reserve("farther"), (context, never) -> {});
        simulation.add(far, (context, got) -> context.send(near, 1, got));
        simulation.add(near, (context, got) -> {
            if (context.now() == 0) {
                Object sent = message.get();
                context.send(far, 1, sent);
                context.schedule(1, sent);
            } else {
                context.send(out, 0, got);
            }
        });
        simulation.send(near, 0, null);
        simulation.run(engine);
        return seen;
    }

    private static List<Object> echoed(Supplier<Object> message) {
        return echoed(message, LocalNodes.engine(2, Engine.optimistic(1), far -> echoed(message, far)));
    }

    @Test
    void valuesArriveExactly() {
        List<Object> both = echoed(() -> new Parcel(
                "a lone \ud800",
                List.of(
                        -0.0,
                        'c',
                        (short) -2,
                        1.5f,
                        Colour.BLUE,
                        EnumSet.noneOf(Colour.class),
                        new BigDecimal("1.50"),
                        Optional.of(Duration.ofNanos(7)),
                        Map.of("k", Set.of(1, 2, 3)),
                        Stream.of(1, null).toList())));
        assertThat(both.get(1)).isEqualTo(both.get(0)).isNotSameAs(both.get(0));
    }

    @Test
    void jdkObjectsThatAreSavedWholeArriveWithTheirState() {
        List<Object> both = echoed(() -> new Object[] {
            new StringJoiner("-", "<", ">").add("a").add("b"),
            new StringBuffer("text"),
            new AtomicLong(5),
            new AtomicIntegerArray(new int[] {1, 2}),
            IntStream.of(3, 9).summaryStatistics()
        });
        assertThat(Arrays.toString((Object[]) both.get(1)))
                .startsWith("[<a-b>, text, 5, [1, 2], ")
                .isEqualTo(Arrays.toString((Object[]) both.get(0)));
    }

    @Test
    void aliasesAndCyclesArriveWhole() {
        Object[] back = (Object[]) echoed(() -> {
                    StringBuilder text = new StringBuilder("text");
                    Object[] cycle = {null, text, text};
                    cycle[0] = cycle;
                    return cycle;
                })
                .get(1);
        assertThat(back[0] == back).isTrue();
        assertThat(back[1]).hasToString("text").isSameAs(back[2]);
    }

    @Test
    void anImmutableObjectThatComesBackIsTheSameObject() {
        List<Object> both = echoed(Badge::new);
        assertThat(both.get(1)).isSameAs(both.get(0));
    }

    /** For a model whose classes are in the same folder as this one. */
    private static Atlas atlas() {
        Kernel kernel = new Kernel(1);
        kernel.add("any", (dispatch, port, payload) -> {});
        Roster roster = new Roster();
        roster.add(kernel.processes().get(0));
        Atlas atlas = new Atlas(new Vocabulary(), roster);
        atlas.chartGiven(Map.of());
        return atlas;
    }

    private static Decoder sent(Object value, Atlas reader) {
        Encoder encoder = new Encoder(atlas());
        encoder.write(value);
        return new Decoder(reader, new Packet(encoder.moveTo(new Packet()).take()));
    }

    @Test
    void aConstantOfAnotherClassCrossesByItsName() {
        assertThat(sent(Badges.CHIEF, atlas()).read()).isSameAs(Badges.CHIEF);
    }

    @Test
    void whatCannotCrossIsRefusedByName() {
        assertThatThrownBy(() -> echoed(() -> DateTimeFormatter.ofPattern("d")))
                .isInstanceOf(SimulationException.class)
                .hasMessageStartingWith(
                        "[cluster] a message from near holds a java.time.format.DateTimeFormatter, which is not");
    }

    @Test
    void aNodeMakesNoObjectOfAClassThatIsNotRegistered() {
        Decoder decoder = sent(new Badge(), new Atlas(new Vocabulary(), new Roster()));
        assertThatThrownBy(decoder::read).hasMessageContaining("Badge, which is not registered");
    }
}
