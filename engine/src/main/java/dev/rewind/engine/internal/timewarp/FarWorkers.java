package dev.rewind.engine.internal.timewarp;

import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.EffectMerge;
import dev.rewind.engine.internal.queue.BatchKey;
import java.util.function.Consumer;

/** The workers that a run has on other nodes, as those on this one see them. Workers are numbered node by node. */
public interface FarWorkers {
    /** What one worker of this node sends to the other nodes. Only that worker's thread uses it. */
    interface Uplink {
        /** Has arrivals wake the calling thread. Returns where its committed effects go. */
        Consumer<Effect> begin();

        /** The time that sending has cost, which the worker counts as it counts waiting. */
        long spentNanos();

        /** Whether a worker that has work, and may have so many batches uncommitted, should begin the next round now. */
        boolean isDue(int limit);

        /** Sleeps until something arrives. Returns false, at once, if the worker has neighbours to watch. */
        boolean nap();

        /** Sends the worker's events, its committed effects, and then its report for a round. */
        void report(long round, BatchKey floor, boolean pause);

        /** Sends events without a report, if the worker has nothing else to do or the round is overdue. */
        void hurry(boolean idle);

        /** Sends all that is left. */
        void end();
    }

    /** This node's first worker. */
    int firstHere();

    /** For each of this node's workers, what other nodes have sent it. */
    Channel[] inbound();

    /** The uplink for a worker of this node, which sends on what it finds in its channels to the far ones. */
    Uplink uplink(SpeculativeExecutor executor, Channel[] outboxes);

    /** The reports of all workers. */
    GvtRounds rounds();

    /** The committed effects of all workers, on the calling node. */
    EffectMerge effects();

    /** The events that the far workers are known to have committed. */
    long committedElsewhere();

    /** The events that the far workers are known to have undone. */
    long rolledBackElsewhere();

    /** Whether a node has been lost. */
    boolean isBroken();

    /** Waits until every far worker has sent all that it had. Throws if a node is lost. */
    void awaitEnd();
}
