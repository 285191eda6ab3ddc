package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.windows.FarWindows;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.spi.Packet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Carries each round of windows between the nodes: one letter from each to each, with its report and its events. */
final class WindowTrade implements FarWindows {
    private final Polls polls;
    private final Shares shares;
    private final BatchKey given;
    private final Atlas atlas;
    private final List<Parcel> parcels;
    private EffectMerge effects;

    /** @param given the effects before this place have been run */
    WindowTrade(Polls polls, Shares shares, BatchKey given) {
        this.polls = polls;
        this.shares = shares;
        this.given = given;
        atlas = polls.receiver.atlas;
        parcels = Stream.generate(() -> new Parcel(atlas, atlas.roster()))
                .limit(polls.size())
                .toList();
        effects = new EffectMerge(given);
    }

    @Override
    public boolean isHere(int worker) {
        return shares.hasWorker(worker);
    }

    @Override
    public EffectMerge newEffects() {
        effects = new EffectMerge(given);
        return effects;
    }

    @Override
    public void send(Event event) {
        parcels.get(shares.nodeOf(event.target())).add(event);
    }

    @Override
    public void give(Effect effect) {
        if (polls.isCaller()) {
            effects.collector.accept(effect);
        } else {
            parcels.get(Polls.CALLER).add(effect);
        }
    }

    @Override
    public List<long[]> trade(long[] report, Consumer<Event> arrivals) {
        for (int node = 0; node < polls.size(); node++) {
            if (node != polls.self()) {
                polls.send(node, parcels.get(node).moveTo(Polls.letter().putLongs(report, report.length)));
            }
        }
        List<long[]> reports = new ArrayList<>();
        for (int node = 0; node < polls.size(); node++) {
            if (node != polls.self()) {
                Packet letter = polls.await(node);
                reports.add(letter.getLongs());
                Parcel.read(atlas, letter, arrivals, effects.collector);
            }
        }
        return reports;
    }
}
