package dev.rewind.engine.internal.process;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.spi.ProcessSource;
import dev.rewind.runtime.spi.Ambient;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The processes of a kernel, by number. Some were <em>given</em> as objects, and every node has those. The others are
 * <em>made</em> by a function, on the node that runs them.
 */
public final class Roster {
    private final ProcessControl absent = new Absent();
    private final TreeMap<Integer, ProcessSource> sources = new TreeMap<>();
    private final BitSet made = new BitSet();
    private final Map<Integer, ProcessControl> proxies = new ConcurrentHashMap<>();
    private ProcessControl[] processes = new ProcessControl[16];
    private int size;

    public int size() {
        return size;
    }

    /** Adds a process that has the next number. */
    public void add(ProcessControl process) {
        if (size == processes.length) {
            processes = Arrays.copyOf(processes, 2 * size + 1);
        }
        processes[size++] = process;
    }

    /** Adds the next few numbers, for processes that a source will make. */
    public void addAll(int count, ProcessSource source) {
        processes = Arrays.copyOf(processes, Math.max(processes.length, size + count));
        Arrays.fill(processes, size, size + count, absent);
        sources.put(size, source);
        made.set(size, size + count);
        size += count;
    }

    /** Whether a function makes the process with a number. */
    public boolean isMade(int id) {
        return made.get(id);
    }

    /** Whether a function makes any. */
    public boolean anyIsMade() {
        return !made.isEmpty();
    }

    /** Whether this node has the process with a number. */
    public boolean has(int id) {
        return processes[id].id == id;
    }

    /** The functions, in the order of their processes. */
    public List<Object> functions() {
        return sources.values().stream().map(ProcessSource::function).toList();
    }

    /** Makes those of some processes that are missing, and drops every other that a function has made. */
    public void makeOnly(IntPredicate wanted) {
        Ambient ambient = Ambient.current();
        long hashes = ambient.hashes;
        try {
            for (int id = made.nextSetBit(0); id >= 0; id = made.nextSetBit(id + 1)) {
                if (!wanted.test(id)) {
                    processes[id] = absent;
                } else if (!has(id)) {
                    // Its identity hashes must not depend on which others this node makes.
                    ambient.hashes = (id + 1L) << 38 | 1L << 37;
                    processes[id] = sourceOf(id).make(id);
                }
            }
        } finally {
            ambient.hashes = hashes;
        }
    }

    /** All by number, for an executor. A process that this node lacks has an entry whose own number is negative. */
    public ProcessControl[] table() {
        processes = processes.length == size ? processes : Arrays.copyOf(processes, size);
        return processes;
    }

    /** Those that this node has, in order. */
    public ProcessControl[] present() {
        return anyIsMade()
                ? Arrays.stream(table()).filter(process -> process.id >= 0).toArray(ProcessControl[]::new)
                : table();
    }

    /** The process with a number, or its proxy. Any thread may call it. */
    public ProcessControl get(int id) {
        Objects.checkIndex(id, size);
        return has(id) ? processes[id] : proxies.computeIfAbsent(id, sourceOf(id)::proxy);
    }

    /** What errors call the sender or the receiver of an event. */
    public String name(int id) {
        return id >= size ? "outside" : (has(id) ? processes[id] : sourceOf(id).proxy(id)).name();
    }

    /** The process whose delays rounding has changed most, if that matters for any. All then start afresh. */
    public @Nullable ProcessControl worstRounded(boolean reset) {
        ProcessControl worst = null;
        double most = 0;
        for (List<ProcessControl> some : List.of(Arrays.asList(table()), List.copyOf(proxies.values()))) {
            for (ProcessControl process : some) {
                if (process.rounding > most || (worst != null && process.rounding == most && process.id < worst.id)) {
                    worst = process;
                    most = process.rounding;
                }
                process.rounding = reset ? 0 : process.rounding;
            }
        }
        return worst;
    }

    private ProcessSource sourceOf(int id) {
        return requireNonNull(sources.floorEntry(id)).getValue();
    }

    private static final class Absent extends ProcessControl {
        Absent() {
            super(-1);
        }

        @Override
        public String name() {
            return "a process of another node";
        }

        @Override
        public Object state() {
            return "";
        }

        @Override
        public void start() {}

        @Override
        public void receive(int port, @Nullable Object payload) {
            throw new AssertionError("an event has come to a node that lacks its process");
        }

        @Override
        public void fire() {}
    }
}
