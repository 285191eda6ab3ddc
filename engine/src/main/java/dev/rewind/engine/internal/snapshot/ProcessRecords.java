package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.internal.process.KernelState;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.queue.PendingEvents;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.internal.wire.Unwritable;
import dev.rewind.engine.spi.Packet;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.IntPredicate;

/**
 * Processes as blocks of records. A record has all of one process: the kernel's words, the state and the pending
 * events. It can be read without the other records, so any node can take any share.
 */
public final class ProcessRecords {
    /** Records in a chain are written and read by recursion. */
    private static final long STACK_BYTES = 512L << 20;

    private static final int MOST_PACKING = 2;

    private final KernelState state;
    private final Atlas atlas;

    public ProcessRecords(KernelState state, Atlas atlas) {
        this.state = state;
        this.atlas = atlas;
    }

    /**
     * Writes some processes at a moment when nothing is uncommitted.
     *
     * @throws Unsaved if one holds what cannot be written
     */
    public void write(IntPredicate which, Consumer<Block> blocks) {
        onDeepStack(() -> {
            EventsByTarget events = new EventsByTarget(state.pending, state.roster.size());
            Encoder encoder = new Encoder(atlas);
            // Compressing takes as long as writing, so each block is compressed while the next is written.
            Deque<CompletableFuture<Block>> packing = new ArrayDeque<>();
            int first = -1;
            int last = -1;
            for (int id = 0; id < state.roster.size(); id++) {
                if (which.test(id)) {
                    write(state.roster.get(id), events.of(id), encoder);
                    first = first < 0 ? id : first;
                    last = id;
                }
                if (first >= 0
                        && (encoder.packet().position() >= Block.USUAL_LENGTH || id == state.roster.size() - 1)) {
                    packing.add(pack(first, last, encoder.moveTo(new Packet()), id < state.roster.size() - 1));
                    first = -1;
                }
                if (packing.size() > MOST_PACKING) {
                    blocks.accept(packing.remove().join());
                }
            }
            packing.forEach(block -> blocks.accept(block.join()));
        });
    }

    private static CompletableFuture<Block> pack(int first, int last, Packet contents, boolean moreFollow) {
        return CompletableFuture.supplyAsync(
                () -> Block.of(Block.Kind.PROCESSES, first, last, contents),
                moreFollow ? task -> new Thread(task, "rewind-deflate").start() : Runnable::run);
    }

    private static void write(ProcessControl process, List<Event> events, Encoder encoder) {
        Packet packet = encoder.packet().putVarying(process.id).putInt(0);
        int start = packet.position();
        packet.putVarying(process.counter).putLong(process.word).putDouble(process.rounding);
        Object root = process.state();
        String holder = "";
        try {
            encoder.beginProcess(process.id);
            packet.putVarying(events.size());
            for (Event event : events) {
                root = event.payload();
                holder = "a message for ";
                packet.putVarying(event.time()).putVarying(event.order());
                packet.putVarying(Events.senderOf(event.route()));
                packet.putVarying(Events.counterOf(event.route(), event.serial()));
                packet.putVarying(2L * Events.portOf(event.serial()) + (Events.isRetraction(event.serial()) ? 1 : 0));
                encoder.write(event.payload());
            }
            holder = "a checkpoint of ";
            encoder.endProcess();
        } catch (Unwritable refused) {
            throw new Unsaved(holder + process.name(), refused, root);
        }
        packet.setInt(start - Integer.BYTES, packet.position() - start);
    }

    /** The contents of the frozen objects. */
    Block frozen() {
        Encoder encoder = new Encoder(atlas);
        try {
            encoder.writeFrozen();
        } catch (Unwritable refused) {
            throw new Unsaved("an object that several processes share", refused, null);
        }
        return Block.of(Block.Kind.FROZEN, 0, state.roster.size() - 1, encoder.moveTo(new Packet()));
    }

    /**
     * Reads a block's records of some processes, and adds their events to a store. Returns how many it has read.
     *
     * @throws RuntimeException if they do not fit this model; an {@code IllegalArgumentException} has a clause on how
     */
    public int read(Block block, IntPredicate which, PendingEvents into) {
        int[] count = {0};
        onDeepStack(() -> {
            Packet packet = block.open();
            Decoder decoder = new Decoder(atlas, packet);
            if (block.kind() == Block.Kind.FROZEN) {
                decoder.readFrozen();
            }
            while (packet.remaining() > 0) {
                int id = packet.getIndex();
                int length = packet.getCount();
                if (which.test(id)) {
                    read(state.roster.get(id), packet, decoder, into);
                    count[0]++;
                } else {
                    packet.skip(length);
                }
            }
        });
        return count[0];
    }

    private static void read(ProcessControl process, Packet packet, Decoder decoder, PendingEvents into) {
        process.counter = packet.getVarying();
        process.word = packet.getLong();
        process.rounding = packet.getDouble();
        decoder.beginProcess(process.id);
        for (int left = packet.getIndex(); left > 0; left--) {
            long time = packet.getVarying();
            long order = packet.getVarying();
            int sender = packet.getIndex();
            long counter = packet.getVarying();
            int port = packet.getIndex();
            if (time < 0 || order < 0 || sender >= Events.MOST_PROCESSES) {
                throw new IllegalArgumentException("an event for " + process.name() + " is out of range");
            }
            long serial = port % 2 == 0 ? Events.serial(counter, 0, port / 2) : Events.retraction(counter, 0, port / 2);
            new Event(time, order, Events.route(process.id, sender, counter), serial, decoder.read()).addTo(into);
        }
        decoder.endProcess();
    }

    /** An interrupt is kept for later. */
    private static void onDeepStack(Runnable work) {
        try {
            CompletableFuture.runAsync(work, task -> new Thread(null, task, "rewind-snapshot", STACK_BYTES).start())
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
