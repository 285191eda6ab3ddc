package dev.rewind.engine.internal.plain;

import dev.rewind.engine.Address;
import dev.rewind.engine.Context;
import dev.rewind.engine.Engine;
import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Population;
import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import dev.rewind.engine.internal.message.MessageCopier;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.Kernel;
import dev.rewind.engine.spi.Outcome;
import dev.rewind.engine.spi.SplitMix;
import dev.rewind.engine.spi.Standin;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.runtime.Untracked;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The addresses of one simulation, and the processes at them. */
public final class Directory {
    private final long seed;
    final double ticksPerUnit;
    private final Kernel kernel;
    private final List<Group<?>> groups = new ArrayList<>();
    private final List<@Nullable PlainProcess<?>> processes = new ArrayList<>();
    /** How many groups have each name. */
    private final Map<String, Integer> namesakes = new HashMap<>();

    /** By the number of its first process, each group that a function makes. */
    private final Map<Integer, MadeGroup<?, ?>> functions = new HashMap<>();

    private final BitSet bound = new BitSet();
    private @Nullable Keeping imposed;
    private boolean hasRun;
    private boolean started;

    /** An empty one. */
    public Directory(long seed, long ticksPerUnit) {
        this.seed = seed;
        this.ticksPerUnit = (double) ticksPerUnit;
        kernel = new Kernel(this.ticksPerUnit);
    }

    /** One new address. */
    public <M extends @Nullable Object> Address<M> reserveOne(String name) {
        return this.<M>group(name, 1, false).get(0);
    }

    /** Several new addresses. */
    public <M extends @Nullable Object> List<Address<M>> reserve(String name, int count) {
        return group(name, count, true);
    }

    /** Puts a process at an address. */
    public <M extends @Nullable Object> void bind(Address<M> address, LogicalProcess<M> logic) {
        Objects.requireNonNull(logic, "process");
        int id = idOf(address);
        if (bound.get(id)) {
            throw new IllegalStateException(address.name() + " already has a process");
        }
        bound.set(id);
        processes.set(id, new PlainProcess<>((Group.Member<M>) address, logic, seed));
    }

    /** Has a function make the processes of a group. */
    public <M extends @Nullable Object, P extends LogicalProcess<M>> Population<P> bindAll(
            List<Address<M>> addresses, IntFunction<P> function) {
        if (!(addresses instanceof Group<M> group) || group.directory != this) {
            throw new IllegalArgumentException("[address] give the whole list that this simulation's reserve returned");
        }
        int taken = bound.nextSetBit(group.first);
        if (taken >= 0 && taken < group.first + group.size()) {
            throw new IllegalStateException(group.get(taken - group.first) + " already has a process");
        }
        bound.set(group.first, group.first + group.size());
        MadeGroup<M, P> made = new MadeGroup<>(group, Objects.requireNonNull(function, "function"), seed, kernel);
        if (!group.isEmpty()) {
            functions.put(group.first, made);
        }
        return made;
    }

    /** An address at which messages become effects. */
    public <M extends @Nullable Object> Address<M> observe(String name, Consumer<? super M> observer) {
        Address<M> address = reserveOne(name);
        bind(address, new Observer<>(Objects.requireNonNull(observer, "observer")));
        return address;
    }

    /** Sends an event from outside. */
    public void send(Address<?> to, double time, @Nullable Object message) {
        if (!(time >= 0)) {
            throw new IllegalArgumentException("the time must be 0 or more, not " + time);
        }
        long ticks = Math.round(time * ticksPerUnit);
        if (!kernel.accepts(ticks)) {
            throw new IllegalArgumentException(
                    "the time " + time + " is not after the last event handled, or is beyond the last time there is");
        }
        kernel.send(idOf(to), ticks, message);
    }

    /** Runs the processes, which must all be there. */
    public Result run(Engine engine, double endTime) {
        if (!(endTime >= 0)) {
            throw new IllegalArgumentException("the end time must be 0 or more, not " + endTime);
        }
        imposed = hasRun ? imposed : Keeping.takeImposed();
        hasRun = true;
        Engine chosen = imposed == null ? engine : engine.keeping(imposed);
        Outcome outcome = sealed().run(chosen, Math.round(endTime * ticksPerUnit));
        List<String> warnings = new ArrayList<>(List.of(resolutionWarning()));
        if (outcome.stopReason() == StopReason.NO_EVENTS) {
            warnings.add(Deadlock.among(logic()));
        }
        warnings.removeIf(String::isEmpty);
        warnings.forEach(warning -> System.err.println("warning: " + warning));
        return outcome.withWarning(String.join("; ", warnings));
    }

    /** The processes that have been added, in the order of their addresses, without the observers. */
    public List<LogicalProcess<?>> logic() {
        List<LogicalProcess<?>> all = new ArrayList<>();
        for (ProcessControl process : started ? kernel.processes() : processes) {
            if (process != null && process.state() instanceof LogicalProcess<?> logic && !(logic instanceof Observer)) {
                all.add(logic);
            }
        }
        return Collections.unmodifiableList(all);
    }

    /** Sends an event from outside, for the time that the last run reached. */
    void prompt(int target, Object message) {
        long reached = kernel.reached();
        kernel.send(target, kernel.accepts(reached) ? reached : reached + 1, message);
    }

    /** Names the process whose delays rounding has changed most in this run, if that matters for any, and starts afresh. */
    private String resolutionWarning() {
        ProcessControl worst = kernel.takeWorstRounded();
        return worst == null
                ? ""
                : "[resolution] rounding to ticks of " + 1 / ticksPerUnit + " changed the delays of " + worst.name()
                        + " by more than a thousandth. Give the Simulation more ticks to a unit, or use a smaller unit"
                        + " of time.";
    }

    /** The kernel with all the processes, after which none can be added. */
    public Kernel sealed() {
        if (!started) {
            for (Group<?> group : groups) {
                for (int i = 0; i < group.size(); i++) {
                    if (!bound.get(group.first + i)) {
                        throw new IllegalStateException(group.get(i) + " was reserved, but no process was added there");
                    }
                }
            }
            for (int id = 0; id < processes.size(); ) {
                PlainProcess<?> given = processes.get(id);
                if (given != null) {
                    kernel.add(given);
                    id++;
                } else {
                    MadeGroup<?, ?> made = Objects.requireNonNull(functions.get(id));
                    kernel.addAll(made.group().size(), made);
                    id += made.group().size();
                }
            }
            kernel.describeWith(this::describe);
            started = true;
        }
        return kernel;
    }

    private void describe(Vocabulary vocabulary) {
        groups.forEach(vocabulary::landmark);
        vocabulary.standin(new Standin<>(
                Group.Member.class,
                address -> List.of(address.group(), address.index()),
                parts -> ((Group<?>) parts.get(0)).get((Integer) parts.get(1))));
        vocabulary.standin(PlainProcess.streamStandin());
        vocabulary.setting("seed", Long.toString(seed));
        vocabulary.setting("number of ticks to a unit", Long.toString((long) ticksPerUnit));
        long names = 0;
        for (Group<?> group : groups) {
            names = SplitMix.mix(names + group.seed) + group.size();
        }
        vocabulary.setting("hash of the processes' names", Long.toHexString(names));
        for (PlainProcess<?> process : processes) {
            if (process != null && process.state() instanceof Observer) {
                vocabulary.keep(process.id());
            }
        }
    }

    int idOf(Address<?> address) {
        if (address instanceof Group.Member<?> member && member.directory() == this) {
            return member.id();
        }
        throw new IllegalArgumentException("[address] the receiver is null, or is from another simulation");
    }

    private <M extends @Nullable Object> Group<M> group(String name, int count, boolean indexed) {
        if (started) {
            throw new IllegalStateException("processes cannot be added after the first run or checkpoint");
        }
        if (count < 0 || count > Kernel.MOST_PROCESSES - processes.size()) {
            throw new IllegalArgumentException("a simulation has from 0 to " + Kernel.MOST_PROCESSES + " processes, so "
                    + name + " cannot have " + count);
        }
        int rank = namesakes.merge(Objects.requireNonNull(name, "name"), 1, Integer::sum);
        long named = SplitMix.mix(SplitMix.mix(seed) ^ PlainProcess.hash(name));
        Group<M> group = new Group<>(this, name, processes.size(), count, indexed, SplitMix.mix(named + rank));
        groups.add(group);
        processes.addAll(Collections.nCopies(count, null));
        return group;
    }

    @Untracked
    private record Observer<M extends @Nullable Object>(Consumer<? super M> consumer) implements LogicalProcess<M> {
        @Override
        public void handle(Context<M> context, M message) {
            // The pending message may be undone or restored later, so the consumer gets one that is no part of any
            // state.
            @SuppressWarnings("unchecked") // A copy has the class of its original.
            M own = message == null ? message : (M) MessageCopier.forDelivery(message);
            ((PlainProcess<M>) context).onCommit(() -> consumer.accept(own));
        }
    }
}
