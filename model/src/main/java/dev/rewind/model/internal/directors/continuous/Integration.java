package dev.rewind.model.internal.directors.continuous;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.OdeSolver;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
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

    /** An actor with state variables or a say in the step. It takes part only while its director fires. */
    private record Part(
            Member member,
            ContinuousActor actor,
            Variable tolerance,
            boolean nested,
            @Nullable LocalDirector director) {
        boolean isActive() {
            return director == null || director.hasFired();
        }
    }

    private final OdeSolver solver;
    private final List<Part> parts = new ArrayList<>();
    /** The directors that share these steps, each after those inside it. */
    private final List<LocalDirector> followers = new ArrayList<>();

    private double[] next = {};
    /** By variable, then by round. */
    private double[][] states = {};

    private double[][] slopes = {};
    private Part[] owners = {};
    private double size;
    private int rounds;
    private @Nullable Member strictest;

    private final List<SteppedDirector> steppers = new ArrayList<>();

    Integration(SteppedDirector leader, ClassLoader loader) {
        solver = find(leader.level.settings.get("ODESolver"), loader);
        gather(leader.level, null);
        steppers.add(leader);
        followers.stream()
                .filter(SteppedDirector.class::isInstance)
                .map(SteppedDirector.class::cast)
                .forEach(steppers::add);
    }
    /** The Continuous directors that take these steps. */
    List<SteppedDirector> steppers() {
        return steppers;
    }

    private void gather(Level level, @Nullable LocalDirector director) {
        for (Member member : level.members) {
            if (member.actor() instanceof ContinuousActor actor && level.settings.kind == DirectorKind.CONTINUOUS) {
                DirectorSettings own = level.settings;
                for (DirectorSettings follower : level.followers) {
                    own = member.node.isWithin(requireNonNull(follower.node.parent())) ? follower : own;
                }
                parts.add(new Part(
                        member,
                        actor,
                        own.get("errorTolerance"),
                        director != null || !own.equals(level.settings),
                        director));
            } else if (member.actor() instanceof Composite composite
                    && composite.inside().sharesSteps()) {
                gather(composite.inside(), composite.director());
                followers.add(composite.director());
            }
        }
    }

    private static OdeSolver find(Variable parameter, ClassLoader loader) {
        String name =
                Spelling.lastPart(parameter.stringValue().replace("\"", "").strip());
        if (requireNonNull(parameter.node().parent()).className().startsWith(DirectorKind.OLD_CONTINUOUS)
                && !name.equals(RungeKutta.RK45.name())) {
            return name.startsWith("BackwardEuler") || name.startsWith("Trapezoidal")
                    ? new BackwardEuler()
                    : RungeKutta.RK23;
        }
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

    /** The most that the step after an accepted one may be. Actors under an inner director have no say in its growth. */
    double suggestedStep(double last) {
        double growth = GREATEST_GROWTH;
        for (Part part : parts) {
            growth = part.nested ? growth : Math.min(growth, part.actor.greatestGrowth());
        }
        double most = last == 0 ? Double.POSITIVE_INFINITY : Math.min(last * growth, solver.suggestedStep(this));
        for (LocalDirector follower : followers) {
            most = follower.hasFired() ? Math.min(most, follower.suggestedStep()) : most;
        }
        return most;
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
                if (round > 0 && part.isActive()) {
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
                    slopes[at][round] = part.isActive() ? part.actor.derivative(i) : 0;
                    if (!part.isActive() && states[at][round] != states[at][0]) {
                        // A preemptive transition has kept it from firing, so the step does not move it.
                        part.actor.setState(i, states[at][0]);
                    }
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
        List<Member> rejecting = new ArrayList<>(0);
        int at = 0;
        for (Part part : parts) {
            double proposal = !finished ? step / 2 : part.isActive() ? part.actor.acceptableStep(step) : step;
            for (int i = 0; i < part.actor.stateCount(); i++, at++) {
                proposal = !part.isActive() || solver.errorOf(this, at) < part.tolerance.doubleValue()
                        ? proposal
                        : Math.min(proposal, step / 2);
            }
            if (proposal < step) {
                rejecting.add(part.member);
            }
            if (proposal < least) {
                least = proposal;
                strictest = part.member;
            }
        }
        for (LocalDirector follower : followers) {
            // A modal model looks at its guards only if its refinements accept the step.
            Member composite = follower.container();
            double proposal =
                    follower.hasFired() && rejecting.stream().noneMatch(member -> member.node.isWithin(composite.node))
                            ? follower.acceptableStep(step)
                            : step;
            if (proposal < step) {
                rejecting.add(composite);
            }
            if (proposal < least) {
                least = proposal;
                strictest = composite;
            }
        }
        return least;
    }

    /** The actor that made the last proposal. */
    Member strictest() {
        return requireNonNull(strictest);
    }
}
