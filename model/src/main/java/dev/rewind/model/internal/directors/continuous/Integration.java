package dev.rewind.model.internal.directors.continuous;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.OdeSolver;
import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.solvers.BackwardEuler;
import dev.rewind.model.internal.solvers.RungeKutta;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The state variables of a continuous model, through the rounds of one step. All its arrays are scratch. */
final class Integration implements OdeSolver.Step {
    private static final double GREATEST_GROWTH = 10;

    private record Part(Member member, ContinuousActor actor, Variable tolerance, boolean nested) {}

    private final OdeSolver solver;
    private final List<Part> parts = new ArrayList<>();
    private double[] next = {};
    /** By variable, then by round. */
    private double[][] states = {};

    private double[][] slopes = {};
    private Part[] owners = {};
    private double size;
    private int rounds;
    private @Nullable Member strictest;

    Integration(Level level, ClassLoader loader) {
        solver = find(level.settings.get("ODESolver"), loader);
        for (Member member : level.members) {
            if (member.actor() instanceof ContinuousActor actor) {
                DirectorSettings own = level.settings;
                for (DirectorSettings follower : level.followers) {
                    own = member.node.isWithin(requireNonNull(follower.node.parent())) ? follower : own;
                }
                parts.add(new Part(member, actor, own.get("errorTolerance"), !own.equals(level.settings)));
            }
        }
    }

    private static OdeSolver find(Variable parameter, ClassLoader loader) {
        String name =
                Spelling.lastPart(parameter.stringValue().replace("\"", "").strip());
        List<OdeSolver> solvers = new ArrayList<>(List.of(RungeKutta.RK23, RungeKutta.RK45, new BackwardEuler()));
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
        owners = parts.stream()
                .flatMap(part -> Collections.nCopies(part.actor.stateCount(), part).stream())
                .toArray(Part[]::new);
        next = new double[owners.length];
        states = new double[owners.length][solver.rounds()];
        slopes = new double[owners.length][solver.rounds()];
    }

    /** The factor by which the next step may exceed the last. Actors under an inner director have no say. */
    double growth() {
        double growth = GREATEST_GROWTH;
        for (Part part : parts) {
            growth = part.nested ? growth : Math.min(growth, part.actor.greatestGrowth());
        }
        return growth;
    }

    @Override
    public double size() {
        return size;
    }

    @Override
    public int variables() {
        return owners.length;
    }

    @Override
    public int rounds() {
        return rounds;
    }

    @Override
    public double tolerance(int variable) {
        return owners[variable].tolerance.doubleValue();
    }

    @Override
    public double state(int variable, int round) {
        return states[variable][round];
    }

    @Override
    public double[] slopes(int variable) {
        return slopes[variable];
    }
    /** Notes the state in the first round, and sets it in each later one. */
    void enter(int round, double step) {
        size = step;
        rounds = round;
        if (round > 0) {
            solver.advance(this, next);
        }
        int at = 0;
        for (Part part : parts) {
            for (int i = 0; i < part.actor.stateCount(); i++, at++) {
                if (round == states[at].length) {
                    states[at] = Arrays.copyOf(states[at], 2 * round);
                    slopes[at] = Arrays.copyOf(slopes[at], 2 * round);
                }
                if (round > 0) {
                    part.actor.setState(i, next[at]);
                }
                states[at][round] = part.actor.state(i);
            }
        }
    }
    /** Notes the slopes that a round has led to. */
    void leave(int round) {
        rounds = round + 1;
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
        boolean finished = solver.isFinished(this);
        double least = step;
        int at = 0;
        for (Part part : parts) {
            double proposal = finished ? part.actor.acceptableStep(step) : step / 2;
            for (int i = 0; i < part.actor.stateCount(); i++, at++) {
                proposal = solver.errorOf(this, at) < part.tolerance.doubleValue()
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
