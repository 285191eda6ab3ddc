package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.Owners;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.process.Roster;
import dev.rewind.engine.internal.snapshot.Block;
import dev.rewind.engine.internal.snapshot.ProcessRecords;
import dev.rewind.engine.internal.snapshot.SnapshotHeader;
import dev.rewind.engine.internal.snapshot.Unsaved;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.internal.wire.Unwritable;
import dev.rewind.engine.spi.Gathering;
import dev.rewind.engine.spi.Packet;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Moves state and results between the caller and the other nodes while no phase runs. Each block is answered before
 * the next follows, so no node ever holds more than a few of them.
 */
final class Transfers {
    private static final int RESULTS_A_ROUND = 1 << 14;

    private final KernelState state;
    private final Polls polls;
    private final Shares shares;
    private final Atlas atlas;
    private final ProcessRecords records;

    Transfers(KernelState state, Polls polls, Shares shares, Atlas atlas) {
        this.state = state;
        this.polls = polls;
        this.shares = shares;
        this.atlas = atlas;
        records = new ProcessRecords(state, atlas);
    }

    /** Writes this node's share. On the caller, the consumer gets the blocks of all nodes. */
    void save(Consumer<Block> blocks) {
        if (polls.isCaller()) {
            records.write(shares::has, blocks);
            collect(blocks);
        } else {
            deliver(shares::has);
        }
    }

    private void deliver(IntPredicate which) {
        records.write(which, block -> {
            polls.send(Polls.CALLER, block.write(Polls.letter().putBoolean(true)));
            polls.await();
        });
        polls.send(Polls.CALLER, Polls.letter().putBoolean(false));
    }

    /** Takes a block from each node in turn, so that all of them are at work. */
    private void collect(Consumer<Block> blocks) {
        Deque<Integer> writing = new ArrayDeque<>(polls.others().boxed().toList());
        for (Integer node = writing.poll(); node != null; node = writing.poll()) {
            Packet letter = polls.await(node);
            if (letter.getBoolean()) {
                polls.send(node, Polls.letter());
                blocks.accept(Block.read(letter));
                writing.add(node);
            }
        }
    }

    /** On the caller: passes each block that a reader gives to the nodes that have a process in it. */
    SnapshotHeader load(Function<Consumer<Block>, SnapshotHeader> reader) {
        BitSet unanswered = new BitSet();
        SnapshotHeader header = reader.apply(block -> {
            BitSet nodes = new BitSet();
            IntStream.rangeClosed(block.first(), block.last()).forEach(id -> nodes.set(shares.nodeOf(id)));
            polls.others().filter(nodes::get).forEach(node -> {
                if (unanswered.get(node)) {
                    awaitAnswer(node);
                }
                unanswered.set(node);
                polls.send(node, block.write(Polls.letter().putBoolean(true)));
            });
            if (nodes.get(Polls.CALLER)) {
                records.read(block, shares::has, state.pending.get(0));
            }
        });
        unanswered.stream().forEach(this::awaitAnswer);
        polls.tell(Polls.letter().putBoolean(false));
        return header;
    }

    private void awaitAnswer(int node) {
        polls.await(node);
    }

    /** On another node: reads its share of what the caller loads. */
    void receive() {
        for (Packet letter = polls.await(); letter.getBoolean(); letter = polls.await()) {
            records.read(Block.read(letter), shares::has, state.pending.get(0));
            polls.send(Polls.CALLER, Polls.letter());
        }
    }

    /**
     * Gives the caller what it may read after the run: the words of the processes that were given as objects and, if
     * the model reads it, their state.
     */
    void gatherState() {
        Roster roster = state.roster;
        boolean withState = atlas.vocabulary().isStateRead();
        if (!polls.isCaller()) {
            Packet words = Polls.letter();
            ProcessControl worst = roster.worstRounded(false);
            for (ProcessControl process : roster.present()) {
                if (shares.has(process.id) && (process.equals(worst) || !(withState || roster.isMade(process.id)))) {
                    words.putInt(process.id).putLong(process.word).putDouble(process.rounding);
                }
            }
            polls.send(Polls.CALLER, words);
            deliver(id -> withState && shares.has(id) && !roster.isMade(id));
            return;
        }
        Owners.release(roster.table());
        polls.others().forEach(node -> {
            for (Packet words = polls.await(node); words.remaining() > 0; ) {
                ProcessControl process = roster.get(words.getInt());
                process.word = words.getLong();
                process.rounding = words.getDouble();
            }
        });
        try {
            collect(block -> records.read(block, id -> true, state.pending.get(0)));
        } catch (IllegalArgumentException misfit) {
            throw Parcel.unreadable(misfit);
        }
    }

    /**
     * Takes the results of the gatherings where their processes are, and hands them over on the caller.
     *
     * @param handed how many have been handed over; those are passed by
     */
    void gatherResults(AtomicLong handed) {
        long passed = 0;
        for (Gathering each : state.gatherings) {
            for (int from = 0; from < each.count(); from += RESULTS_A_ROUND) {
                int to = Math.min(each.count(), from + RESULTS_A_ROUND);
                if (!polls.isCaller()) {
                    polls.send(Polls.CALLER, results(each, from, to));
                    polls.await();
                    continue;
                }
                Map<Integer, Decoder> far = new HashMap<>();
                polls.others().forEach(node -> far.put(node, new Decoder(atlas, polls.await(node))));
                polls.tell(Polls.letter());
                for (int index = from; index < to; index++) {
                    Decoder decoder = far.get(shares.nodeOf(each.first() + index));
                    Object result = decoder == null ? resultOf(each, index) : decoder.read();
                    if (++passed > handed.get()) {
                        handed.set(passed);
                        each.consumer().accept(result, index);
                    }
                }
            }
        }
    }

    private Packet results(Gathering gathering, int from, int to) {
        Encoder encoder = new Encoder(atlas);
        for (int index = from; index < to; index++) {
            int id = gathering.first() + index;
            if (shares.has(id)) {
                Object result = resultOf(gathering, index);
                try {
                    encoder.write(result);
                } catch (Unwritable refused) {
                    throw new Unsaved("the result of " + state.roster.name(id), refused, result);
                }
            }
        }
        return encoder.moveTo(Polls.letter());
    }

    private @Nullable Object resultOf(Gathering gathering, int index) {
        return gathering
                .result()
                .apply(state.roster.get(gathering.first() + index).state());
    }
}
