package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.OdeSolver;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Variable;
import dev.rewind.model.internal.moml.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The state variables of a continuous model, through the rounds of one step. All its arrays are scratch. */
final class Integration {
    private static final double GREATEST_GROWTH = 10;

    private record Part(Member member, ContinuousActor actor, Variable tolerance, boolean nested) {}

    private final OdeSolver solver;
    private final List<Part> parts = new ArrayList<>();
    private double[] starts = {};
    private double[][] slopes = {};
    private @Nullable Member strictest;

    Integration(Level level, ClassLoader loader) {
        solver = find(level.settings.get("ODESolver"), loader);
        for (Member member : level.members) {
            if (member.actor() instanceof ContinuousActor actor) {
                Settings own = level.settings;
                for (Settings follower : level.followers) {
                    own = member.node.isWithin(requireNonNull(follower.node.parent())) ? follower : own;
                }
                parts.add(new Part(member, actor, own.get("errorTolerance"), !own.equals(level.settings)));
            }
        }
    }

    private static OdeSolver find(Variable parameter, ClassLoader loader) {
        String name =
                Spelling.lastPart(parameter.stringValue().replace("\"", "").strip());
        List<OdeSolver> solvers = new ArrayList<>(List.of(RungeKutta.RK23, RungeKutta.RK45));
        ServiceLoader.load(OdeSolver.class, loader).forEach(solvers::add);
        return solvers.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> parameter
                        .node()
                        .fault("there is no solver " + name
                                + Spelling.suggest(
                                        name,
                                        solvers.stream().map(OdeSolver::name).toList())));
    }

    OdeSolver solver() {
        return solver;
    }

    /** Sizes the arrays, once the actors are initialized. */
    void allocate() {
        starts = new double
                [parts.stream().mapToInt(part -> part.actor.stateCount()).sum()];
        slopes = new double[starts.length][solver.rounds()];
    }

    /** The factor by which the next step may exceed the last. Actors under an inner director have no say. */
    double growth() {
        double growth = GREATEST_GROWTH;
        for (Part part : parts) {
            growth = part.nested ? growth : Math.min(growth, part.actor.greatestGrowth());
        }
        return growth;
    }

    /** Notes the state in the first round, and sets it in each later one. */
    void enter(int round, double step) {
        int at = 0;
        for (Part part : parts) {
            for (int i = 0; i < part.actor.stateCount(); i++, at++) {
                if (round == 0) {
                    starts[at] = part.actor.state(i);
                } else {
                    part.actor.setState(i, solver.stateAt(round, starts[at], step, slopes[at]));
                }
            }
        }
    }

    /** Notes the slopes that a round has led to. */
    void leave(int round) {
        int at = 0;
        for (Part part : parts) {
            for (int i = 0; i < part.actor.stateCount(); i++, at++) {
                try {
                    slopes[at][round] = part.actor.derivative(i);
                } catch (RuntimeException failure) {
                    throw part.member.node.blame(failure);
                }
                if (!Double.isFinite(slopes[at][round])) {
                    throw part.member.node.fault("its derivative is " + slopes[at][round] + " at time "
                            + part.member.timeScale().time(part.member.now()));
                }
            }
        }
    }

    /** The step if everything accepts it, or else the smallest that something proposes. */
    double acceptable(double step) {
        double least = step;
        int at = 0;
        for (Part part : parts) {
            double proposal = part.actor.acceptableStep(step);
            for (int i = 0; i < part.actor.stateCount(); i++, at++) {
                proposal = solver.error(step, slopes[at]) < part.tolerance.doubleValue()
                        ? proposal
                        : Math.min(proposal, step / 2);
            }
            if (proposal < least) {
                least = proposal;
                strictest = part.member;
            }
        }
        return least;
    }

    /** The actor that made the last proposal. */
    Member strictest() {
        return requireNonNull(strictest);
    }
}
