package dev.rewind.model.internal.run;

import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.runtime.spi.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Works out, for a model larger than the cache, which objects a firing reads, with the firings that follow it at the
 * same time. A process that touches them all first waits for its cache misses together, not one after another.
 */
final class Footprints {
    /** Each object takes at least a line of the cache. */
    private static final int LINE_BYTES = 64;

    /** Where Linux gives the size of a core's own cache, and what is usual on other systems. */
    private static final String CACHE_SIZE = "/sys/devices/system/cpu/cpu0/cache/index2/size";

    private static final int USUAL_CACHE_KIB = 1024;
    private static final int MOST_OBJECTS = 64;
    private static final int MOST_OF_STATE = 5;
    private static final int MOST_PORTS = 4;

    /** A firing, for a token on an input, or with none, at the actor's own request. */
    private record Firing(Member member, @Nullable InputPort input) {}

    private final Map<Member, List<Object>> own = new HashMap<>();

    /** The actors whose objects the sender of a token, or one before it, touches. */
    private final Set<Member> covered = new HashSet<>();

    private Footprints() {}

    /** Gives processes of one actor each their footprints, unless all their objects fit a core's own cache. */
    static void plan(List<Member> alone) {
        Footprints plan = new Footprints();
        long objects = 0;
        for (Member member : alone) {
            objects += plan.own.computeIfAbsent(member, Footprints::objectsOf).size();
        }
        if (objects * LINE_BYTES <= 1024L * cacheKib()) {
            return;
        }
        List<Member> ranked = alone.stream()
                .sorted(Comparator.comparingInt(member -> member.rank))
                .toList();
        for (Member member : ranked) {
            if (isTimed(member)) {
                EventNetwork.partition(member).whenDue = plan.from(member);
            }
        }
        for (Member member : ranked) {
            if (!plan.covered.contains(member)) {
                Partition partition = EventNetwork.partition(member);
                partition.whenSent = isTimed(member) ? partition.whenDue : plan.from(member);
            }
        }
    }

    private static int cacheKib() {
        try {
            return Integer.parseInt(
                    Files.readString(Path.of(CACHE_SIZE)).strip().replace("K", ""));
        } catch (IOException | NumberFormatException | InvalidPathException unknown) {
            return USUAL_CACHE_KIB;
        }
    }

    /** Whether it is a source or a delay, which are the actors that ask to be fired. */
    private static boolean isTimed(Member member) {
        List<InputPort> inputs = connected(member);
        return inputs.isEmpty()
                || member.outputs.stream().anyMatch(output -> !inputs.stream().allMatch(output::dependsOn));
    }

    private static List<InputPort> connected(Member member) {
        return member.inputs.stream()
                .filter(input -> input.width() > 0)
                .limit(MOST_PORTS)
                .toList();
    }

    private Object[] from(Member first) {
        List<Object> objects = new ArrayList<>();
        List<Firing> firings = new ArrayList<>(List.of(new Firing(first, null)));
        Set<Member> seen = new HashSet<>(Set.of(first));
        for (int next = 0; next < firings.size() && objects.size() < MOST_OBJECTS; next++) {
            Firing firing = firings.get(next);
            objects.addAll(own.computeIfAbsent(firing.member, Footprints::objectsOf));
            if (next > 0) {
                covered.add(firing.member);
            }
            firing.member.outputs.stream()
                    .filter(output -> firing.input == null || output.dependsOn(firing.input))
                    .flatMap(output -> output.connections.stream())
                    .limit(MOST_PORTS)
                    .map(OutputPort.Connection::input)
                    .filter(input -> seen.add(input.member))
                    .forEach(input -> firings.add(new Firing(input.member, input)));
        }
        return objects.toArray();
    }

    private static List<Object> objectsOf(Member member) {
        List<Object> objects = new ArrayList<>(List.of(member.actor()));
        for (int next = 0; next < objects.size(); next++) {
            Object holder = objects.get(next);
            Shape.of(holder.getClass()).reachWithStorage(holder, held -> {
                if (objects.size() <= MOST_OF_STATE && !Shape.isInert(held)) {
                    objects.add(held);
                }
            });
        }
        objects.add(member);
        objects.add(member.director());
        for (InputPort input : connected(member)) {
            objects.add(input);
            objects.add(input.receiver(0));
        }
        member.outputs.stream().limit(MOST_PORTS).forEach(output -> output.addPath(objects));
        return objects;
    }
}
