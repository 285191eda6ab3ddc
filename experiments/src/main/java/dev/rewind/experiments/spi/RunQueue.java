package dev.rewind.experiments.spi;

import java.util.List;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;

/** The runs that a sweep has still to make. Whoever takes one must settle it or give it back. Any thread may use it. */
public final class RunQueue {
    /** What the thread that leads the sweep is told. */
    sealed interface News {}

    record Settled(int run, RunFinding finding, String where) implements News {}

    record Notice(String text) implements News {}

    record Breakdown(Throwable cause) implements News {}

    private final List<SweepPoint> points;
    private final BlockingDeque<Integer> waiting;
    private final BlockingQueue<News> news = new LinkedBlockingQueue<>();

    RunQueue(List<SweepPoint> points, List<Integer> open) {
        this.points = points;
        waiting = new LinkedBlockingDeque<>(open);
    }

    public SweepPoint point(int run) {
        return points.get(run);
    }

    /** Waits for a run to make. The threads that wait are interrupted when the sweep is over. */
    public int take() throws InterruptedException {
        return waiting.take();
    }

    public void giveBack(int run) {
        waiting.addFirst(run);
    }

    /** Hands in what a run found, and on which node. */
    public void settle(int run, RunFinding finding, String where) {
        news.add(new Settled(run, finding, where));
    }

    public void warn(String text) {
        news.add(new Notice(text));
    }

    /** Ends the sweep for a reason that is not one run's. */
    public void breakDown(Throwable cause) {
        news.add(new Breakdown(cause));
    }

    News next() throws InterruptedException {
        return news.take();
    }
}
