package dev.rewind.engine.internal.placement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** Which processes send to which, as far as the model says. It lines them up so that a cut parts few neighbours. */
public final class Connections {
    /** A process with more links than this would tie everything to everything, so its links are ignored. */
    private static final int HUB = 24;

    private record Link(int from, int to, boolean instant) {}

    /**
     * The processes in a row.
     *
     * @param tied for each place, whether its process is linked with no delay to those just before it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Line(int[] processes, boolean[] tied) {}

    private final List<Link> links = new ArrayList<>();

    public void add(int from, int to, boolean instant) {
        if (from != to) {
            links.add(new Link(from, to, instant));
            links.add(new Link(to, from, instant));
        }
    }

    /** Goes depth first from group to group, where a group is all that is linked with no delay. */
    public Line line(int count) {
        if (links.isEmpty()) {
            Line numbered = new Line(new int[count], new boolean[count]);
            Arrays.setAll(numbered.processes, place -> place);
            return numbered;
        }
        int[] starts = new int[count + 1];
        List<Link> sorted = links.stream()
                .distinct()
                .sorted((a, b) -> Integer.compare(a.from(), b.from()))
                .toList();
        sorted.forEach(link -> starts[link.from() + 1]++);
        for (int i = 0; i < count; i++) {
            starts[i + 1] += starts[i];
        }
        Line line = new Line(new int[count], new boolean[count]);
        boolean[] placed = new boolean[count];
        Deque<Integer> later = new ArrayDeque<>();
        int end = 0;
        for (int root = 0; root < count; root++) {
            for (Integer seed = root; seed != null; seed = later.poll()) {
                if (placed[seed]) {
                    continue;
                }
                placed[seed] = true;
                line.processes[end] = seed;
                for (int at = end++; at < end; at++) {
                    int process = line.processes[at];
                    for (int i = starts[process]; !isHub(starts, process) && i < starts[process + 1]; i++) {
                        Link link = sorted.get(i);
                        if (placed[link.to()] || isHub(starts, link.to())) {
                            continue;
                        }
                        if (link.instant()) {
                            placed[link.to()] = true;
                            line.tied[end] = true;
                            line.processes[end++] = link.to();
                        } else {
                            later.push(link.to());
                        }
                    }
                }
            }
        }
        return line;
    }

    private static boolean isHub(int[] starts, int process) {
        return starts[process + 1] - starts[process] > HUB;
    }
}
