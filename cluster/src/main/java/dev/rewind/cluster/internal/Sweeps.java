package dev.rewind.cluster.internal;

import dev.rewind.engine.spi.Packet;
import dev.rewind.experiments.spi.RunFinding;
import dev.rewind.experiments.spi.RunQueue;
import dev.rewind.experiments.spi.Subject;
import dev.rewind.experiments.spi.SweepPoint;
import dev.rewind.experiments.spi.SweepRunner;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;

/**
 * Both ends of a sweep on several nodes. A node says how many runs it makes at a time, and the caller then keeps that
 * many under way there: each is a point, answered by a finding.
 */
public final class Sweeps {
    private final Session session;
    private final RunQueue agenda;
    /** For each node, the runs that it has been given and has not finished. */
    private final Map<Integer, Set<Integer>> given = new HashMap<>();
    /** A node for each run that it has room for. */
    private final BlockingQueue<Integer> room = new LinkedBlockingQueue<>();

    private Sweeps(Session session, RunQueue agenda) {
        this.session = session;
        this.agenda = agenda;
    }

    /** The caller's end. It waits until every node has checked its model and code, or is lost. */
    public static void lead(Session session, RunQueue agenda, Executor crew) throws IOException, InterruptedException {
        Sweeps sweeps = new Sweeps(session, agenda);
        Set<Integer> awaited = session.others().boxed().collect(Collectors.toCollection(HashSet::new));
        while (!awaited.isEmpty()) {
            Session.Arrival arrival = session.next();
            awaited.remove(arrival.from());
            if (arrival instanceof Session.Letter ready) {
                sweeps.admit(ready.from(), new Packet(ready.bytes()).getInt());
            } else if (arrival instanceof Session.Loss loss && loss.refusal()) {
                throw new IOException("[cluster] " + loss.reason());
            } else {
                sweeps.hear(arrival);
            }
        }
        sweeps.repeat(crew, () -> sweeps.hear(session.next()));
        sweeps.repeat(crew, () -> sweeps.give(sweeps.room.take(), agenda.take()));
    }

    private interface Step {
        void take() throws InterruptedException;
    }

    private void repeat(Executor crew, Step step) {
        crew.execute(() -> {
            try {
                while (true) {
                    step.take();
                }
            } catch (Throwable thrown) {
                agenda.breakDown(thrown);
            }
        });
    }

    private synchronized void admit(int node, int width) {
        given.put(node, new HashSet<>());
        room.addAll(Collections.nCopies(width, node));
    }

    private synchronized void give(int node, int run) {
        Set<Integer> runs = given.get(node);
        if (runs == null) {
            agenda.giveBack(run);
        } else {
            runs.add(run);
            session.send(node, letter(run, agenda.point(run).words()));
        }
    }

    private synchronized void hear(Session.Arrival arrival) {
        int node = arrival.from();
        Set<Integer> runs = given.getOrDefault(node, new HashSet<>());
        if (arrival instanceof Session.Loss loss) {
            given.remove(node);
            runs.forEach(agenda::giveBack);
            agenda.warn("warning: " + loss.reason() + "; its runs go to the other nodes");
        } else if (arrival instanceof Session.Letter letter) {
            Packet packet = new Packet(letter.bytes());
            int run = packet.getInt();
            if (runs.remove(run)) {
                agenda.settle(run, RunFinding.read(packet.getStrings()), session.name(node));
                room.add(node);
            }
        }
    }

    private static byte[] letter(int run, List<String> words) {
        return new Packet().putInt(run).putStrings(words).take();
    }

    /** Another node's end. It returns when the caller has gone. */
    public static void serve(Job job, Session session, ClassLoader classes) throws IOException, InterruptedException {
        Subject subject = Subject.of(job.words().subList(1, job.words().size()), classes);
        if (!subject.fingerprint().equals(job.words().get(0))) {
            throw new IllegalArgumentException("it has another model than the caller. Give every node the same files.");
        }
        session.send(
                Session.CALLER,
                new Packet().putInt(SweepRunner.width(job.threads())).take());
        ExecutorService crew = SweepRunner.pool();
        try {
            while (true) {
                Session.Arrival arrival = session.next();
                if (arrival instanceof Session.Letter letter) {
                    crew.execute(() -> make(subject, new Packet(letter.bytes()), session));
                } else if (arrival.from() == Session.CALLER) {
                    return;
                }
            }
        } finally {
            crew.shutdownNow();
        }
    }

    private static void make(Subject subject, Packet order, Session session) {
        try {
            int run = order.getInt();
            RunFinding finding = subject.run(SweepPoint.read(order.getStrings()));
            if (Thread.interrupted()) {
                throw new InterruptedException("a run of the sweep was interrupted");
            }
            session.send(Session.CALLER, letter(run, finding.words()));
        } catch (Throwable thrown) {
            session.abort(Service.describe(session, thrown));
        }
    }
}
