package dev.rewind.engine.internal.windows;

import dev.rewind.engine.internal.queue.BatchKey;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.PendingEvents;
import java.util.List;

/** Extends each meeting of a node's threads to the other nodes. Only the first thread uses it, while the others wait. */
final class Border {
    final FarWindows far;

    private final List<WindowWorker> workers;
    private final short[] workerOf;

    Border(FarWindows far, List<WindowWorker> workers, short[] workerOf) {
        this.far = far;
        this.workers = workers;
        this.workerOf = workerOf;
    }

    /**
     * Trades the events of a round with the other nodes, and adds their reports to this node's.
     *
     * @param withEffects false in a replay, whose effects have been run
     */
    void cross(long round, Meeting.Report report, boolean withEffects) {
        for (WindowWorker worker : workers) {
            if (far.isHere(worker.worker)) {
                worker.sendFar(round, far);
                if (withEffects) {
                    worker.effectsOf(round).forEach(far::give);
                }
                worker.effectsOf(round).clear();
            }
        }
        long[] own = {report.floor.time, report.floor.order, report.reached, report.flags};
        for (long[] other : far.trade(own, this::deliver)) {
            report.floor.lower(other[0], other[1], 0);
            report.reached = Math.max(report.reached, other[2]);
            report.flags |= (int) other[3];
        }
    }

    /** Lowers a key to the first of all nodes' keys. */
    void lower(BatchKey floor) {
        for (long[] other : far.trade(new long[] {floor.time, floor.order}, this::deliver)) {
            floor.lower(other[0], other[1], 0);
        }
    }

    private void deliver(Event event) {
        WindowWorker worker = workers.get(workerOf[event.target()]);
        event.addTo(new PendingEvents(worker.events, worker.queue));
    }
}
