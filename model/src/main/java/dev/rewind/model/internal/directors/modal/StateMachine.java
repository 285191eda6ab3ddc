package dev.rewind.model.internal.directors.modal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.ParameterReader;
import dev.rewind.model.internal.graph.BuiltInActor;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.internal.state.MachineState;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.runtime.Untracked;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An FSMActor. By itself it chooses and takes transitions; as the controller of a modal model, a {@link ModalDirector} has it do so in steps. */
@Untracked
public final class StateMachine extends Actor implements BuiltInActor {
    final MachineRules rules;
    final MachineState state = new MachineState();
    final GuardFunctions functions;
    /** Scratch: the transitions that were chosen in this iteration. All but the first are immediate. */
    final List<Transition> chosen = new ArrayList<>();

    private final Member member;
    private final Level level;
    private final @Nullable Parameter seed;
    private final @Nullable Parameter privateSeed;
    private final @Nullable Parameter resetOnEachRun;
    /** Scratch: the verdict of each guard that was evaluated in this iteration, and the output actions that wait for an input. */
    private final Map<Transition, Guard.Verdict> verdicts = new LinkedHashMap<>();

    private final List<Action> pending = new ArrayList<>();
    private @Nullable MachineScope scope;
    private @Nullable MachineReader graph;

    /** Scratch: whether initialization took a transition that resets. */
    boolean resetsAtStart;

    private boolean draws;
    private boolean random;

    public StateMachine(Member member, Level level) {
        this.member = member;
        this.level = level;
        rules = MachineRules.of(member.node, context().ptolemy());
        functions = new GuardFunctions(member, state);
        ParameterReader.declarePorts(member);
        context().modelInputs();
        for (Output output : context().modelOutputs()) {
            // In a modal model a machine hears what is sent on its outputs.
            if (level.settings.kind == DirectorKind.MODAL && ((OutputPort) output).node.isFlagged("input")) {
                input(output.name());
            }
        }
        context().beNonStrict();
        boolean later = rules.hasLaterTransitions();
        seed = later ? parameter("seed", "0L", Type.LONG).sharedAmong("random") : null;
        privateSeed = later ? parameter("privateSeed", "", Type.LONG) : null;
        resetOnEachRun =
                later ? parameter("resetOnEachRun", "false", Type.BOOLEAN).sharedAmong("random") : null;
    }

    /** Lets each refinement see the parameters of the state that it refines, and then the controller's. */
    public static void extendScopes(MomlObject controller, Variables variables) {
        for (MomlObject owner : Stream.concat(
                        controller.instances().stream(),
                        controller.children(MomlObject.Kind.RELATION).values().stream())
                .toList()) {
            for (String name : MachineReader.names(variables, owner, "refinementName")) {
                MomlObject refinement = requireNonNull(controller.parent())
                        .children(MomlObject.Kind.ENTITY)
                        .get(name);
                if (refinement != null) {
                    if (owner.kind() == MomlObject.Kind.ENTITY) {
                        variables.extend(refinement, owner);
                    }
                    variables.extend(refinement, controller);
                }
            }
        }
    }

    @Override
    public void prepare() {
        scope = new MachineScope(
                member,
                new MachineInputs(member.inputs, rules),
                rules.hasLaterTransitions() ? functions.names() : Map.of());
        graph = new MachineReader(
                member, scope, rules, ModalDirector.controls(member, level) ? ModalDirector.toleranceOf(level) : null);
        draws = transitions().anyMatch(transition -> transition.guard.drawsProbability);
        random = draws || transitions().anyMatch(transition -> transition.nondeterministic);
    }

    List<State> states() {
        return requireNonNull(graph).states;
    }

    Stream<Transition> transitions() {
        return states().stream().flatMap(each -> each.outgoing.stream());
    }

    private MachineInputs inputs() {
        return requireNonNull(scope).inputs;
    }

    State current() {
        return states().get(state.current());
    }
    /** The state that the transitions chosen so far lead to. */
    State heading() {
        return chosen.isEmpty() ? current() : chosen.get(chosen.size() - 1).destination;
    }

    @Override
    public List<Object> state() {
        return List.of(state, inputs().last, functions.request);
    }

    @Override
    public void inferTypes() {
        transitions()
                .flatMap(transition -> Stream.concat(transition.outputActions.stream(), transition.setActions.stream()))
                .forEach(action -> action.inferType(requireNonNull(scope)));
        for (InputPort input : member.inputs) {
            member.outputs.stream()
                    .filter(output -> output.node.equals(input.node))
                    .forEach(output -> output.atLeast(input.type()));
        }
    }

    @Override
    public void initialize() {
        inputs().initialize();
        resetsAtStart = false;
        beginIteration();
        state.clearComparisons(requireNonNull(graph).comparisons);
        enter(graph.initial);
        boolean fresh = !state.isSeeded();
        if (random && (fresh || (resetOnEachRun != null && resetOnEachRun.booleanValue()))) {
            state.seed(seedValue());
        }
        if (draws && fresh && current().outgoing.stream().anyMatch(transition -> transition.immediate)) {
            // Ptolemy II tries these transitions once before the run, which uses up a draw.
            state.drawAgain();
        }
        if (draws) {
            state.drawAgain();
        }
        if (rules.hasLaterTransitions()) {
            takeInitialTransitions();
        }
        if (rules.requestsFirings()
                && current().outgoing.stream()
                        .anyMatch(transition -> transition.group != Transition.Group.ERROR
                                && judge(transition) == Guard.Verdict.ENABLED)) {
            fireAt(now());
        }
        beginIteration();
    }

    private long seedValue() {
        if (privateSeed != null && privateSeed.hasValue()) {
            return privateSeed.value().longValue();
        }
        long given = seed == null ? 0 : seed.value().longValue();
        return given == 0 ? context().seed() : given + context().fullName().hashCode();
    }
    /** Takes the immediate transitions that are enabled without any input. */
    private void takeInitialTransitions() {
        followImmediate(transition -> {
            if (transition.group != Transition.Group.PREEMPTIVE && !transition.source.refinements.isEmpty()) {
                throw transition.node.fault(
                        "an immediate transition out of an initial state with a refinement must be preemptive");
            }
            take(transition);
        });
        if (!chosen.isEmpty()) {
            runSetActions();
            resetsAtStart = chosen.get(chosen.size() - 1).resets;
            enter(heading());
            fireAt(now());
            beginIteration();
        }
        if (current().isFinal) {
            retire();
        }
    }

    @Override
    public void beginIteration() {
        inputs().clear();
        chosen.clear();
        verdicts.clear();
        pending.clear();
        functions.clear();
    }

    @Override
    public void fire() {
        if (!member.director().repeatsFirings()) {
            beginIteration();
        }
        readInputs();
        if (chosen.isEmpty()) {
            Transition transition = rules.hasLaterTransitions()
                    ? chooseInTurn(current(), each -> true)
                    : choose(current(), each -> true);
            if (transition != null) {
                take(transition);
            }
        }
        followImmediate(this::take);
        for (OutputPort output : member.outputs) {
            if (!mayWrite(output)) {
                IntStream.range(0, output.width()).forEach(output::sendAbsent);
            }
        }
    }

    @Override
    public void commit() {
        readInputs();
        runSetActions();
        endIteration(rules.requestsFirings());
    }

    /** Reads what has become known, and runs the output actions that waited for it. */
    void readInputs() {
        inputs().read(level.settings.kind == DirectorKind.MODAL);
        pending.removeIf(Action::run);
    }

    private Guard.Verdict judge(Transition transition) {
        functions.askFor(transition);
        Guard.Verdict verdict = transition.guard.evaluate();
        verdicts.put(transition, verdict);
        return verdict;
    }
    /** Whether some of the transitions out of a state wait for an input. */
    boolean isUndecided(State from, Predicate<Transition> among) {
        return from.outgoing.stream().anyMatch(each -> among.test(each) && verdicts.get(each) == Guard.Verdict.UNKNOWN);
    }
    /** The enabled one of some of the transitions out of a state, or null. */
    @Nullable
    Transition choose(State from, Predicate<Transition> among) {
        List<Transition> enabled = new ArrayList<>(1);
        for (Transition each : from.outgoing) {
            if (among.test(each) && !each.isDefault && judge(each) == Guard.Verdict.ENABLED) {
                enabled.add(each);
            }
        }
        if (enabled.isEmpty() && !isUndecided(from, among.and(each -> !each.isDefault))) {
            for (Transition each : from.outgoing) {
                if (among.test(each) && each.isDefault && judge(each) == Guard.Verdict.ENABLED) {
                    enabled.add(each);
                }
            }
        }
        if (enabled.size() > 1 && !enabled.stream().allMatch(each -> each.nondeterministic)) {
            throw from.node.fault("at time " + time() + " more than one of its transitions is enabled: "
                    + enabled.stream().map(each -> each.node.name()).collect(Collectors.joining(", "))
                    + "; make their guards exclusive, or mark them all nondeterministic");
        }
        return enabled.isEmpty() ? null : enabled.get(enabled.size() == 1 ? 0 : state.choose(enabled.size()));
    }
    /** As {@link #choose}, among the preemptive transitions first. */
    private @Nullable Transition chooseInTurn(State from, Predicate<Transition> among) {
        Predicate<Transition> preemptive = among.and(each -> each.group == Transition.Group.PREEMPTIVE);
        Transition first = choose(from, preemptive);
        return first != null || isUndecided(from, preemptive)
                ? first
                : choose(from, among.and(each -> each.group == Transition.Group.ORDINARY && !each.termination));
    }
    /** Adds a transition to those of this iteration, and runs its output actions. */
    void take(Transition transition) {
        chosen.add(transition);
        for (Action action : transition.outputActions) {
            if (!action.run()) {
                pending.add(action);
            }
        }
    }
    /** Has the immediate transitions that follow the chosen ones taken, as far as the inputs are known. At the start none is chosen yet. */
    void followImmediate(Consumer<Transition> taker) {
        while (rules.hasLaterTransitions() && (!chosen.isEmpty() || verdicts.isEmpty())) {
            State from = heading();
            functions.restartIntervals();
            Transition next = from.outgoing.stream().anyMatch(each -> each.immediate)
                    ? chooseInTurn(from, each -> each.immediate)
                    : null;
            if (next == null) {
                return;
            }
            if (chosen.contains(next) || next.destination.equals(from)) {
                throw next.node.fault("it is in a cycle of immediate transitions");
            }
            if (draws && next.group == Transition.Group.ORDINARY && !next.destination.equals(current())) {
                state.drawAgain();
            }
            taker.accept(next);
        }
    }
    /** Whether an action may still write to an output in this iteration. */
    boolean mayWrite(OutputPort output) {
        return pending.stream().anyMatch(action -> output.equals(action.output))
                || mayWrite(output, heading(), !chosen.isEmpty(), new HashSet<>());
    }

    private boolean mayWrite(OutputPort output, State from, boolean immediateOnly, Set<State> seen) {
        for (Transition each : from.outgoing) {
            if ((each.immediate || !immediateOnly)
                    && each.group != Transition.Group.ERROR
                    && !isRuledOut(each, from)
                    && (each.outputActions.stream().anyMatch(action -> output.equals(action.output))
                            || !each.refinements.isEmpty()
                            || (seen.add(each.destination) && mayWrite(output, each.destination, true, seen)))) {
                return true;
            }
        }
        return false;
    }
    /** A guard further along a chain has not been evaluated yet; one that has no side effect can be now. */
    private boolean isRuledOut(Transition transition, State from) {
        Guard.Verdict verdict = verdicts.get(transition);
        return (verdict == null && !from.equals(heading()) && !transition.guard.drawsProbability
                        ? transition.guard.evaluate()
                        : verdict)
                == Guard.Verdict.DISABLED;
    }

    void runSetActions() {
        for (Transition transition : chosen) {
            for (Action action : transition.setActions) {
                if (!action.run()) {
                    throw transition.node.fault("a set action names an input that is unknown");
                }
            }
        }
    }
    /** Enters the state that was chosen, or else stores the guards' comparisons. */
    void endIteration(boolean requestFiring) {
        if (member.environment.hearsStates()) {
            state.countIteration();
        }
        for (Transition transition : current().outgoing) {
            for (GuardComparison comparison : transition.guard.comparisons) {
                if (!chosen.isEmpty()) {
                    state.store(comparison.number, GuardComparison.NONE, 0);
                } else if (verdicts.containsKey(transition)) {
                    state.store(comparison.number, comparison.outcome, comparison.distance);
                }
            }
        }
        if (!chosen.isEmpty()) {
            enter(heading());
            if (current().isFinal) {
                retire();
            } else if (requestFiring) {
                fireAt(now());
            }
        }
        if (draws) {
            state.drawAgain();
        }
    }

    private void enter(State next) {
        state.enter(next.number, now());
        functions.request.set(NEVER, 0);
        if (member.environment.hearsStates()) {
            member.context().entered(next.node.name(), state.iterations());
        }
    }

    /** The size of a step that would end just past the boundary of a guard that this step has crossed; else this step's. */
    double acceptableStep(double step, double tolerance) {
        GuardComparison furthest = null;
        Set<Transition.Group> jumped = EnumSet.noneOf(Transition.Group.class);
        for (Transition transition : current().outgoing) {
            List<GuardComparison> comparisons =
                    verdicts.containsKey(transition) ? transition.guard.comparisons : List.of();
            if (verdicts.get(transition) == Guard.Verdict.ENABLED
                    || (comparisons.stream().anyMatch(each -> each.hasJumped(state)) && jumped.add(transition.group))) {
                for (GuardComparison each : comparisons) {
                    furthest = each.hasChanged(state) && (furthest == null || each.distance > furthest.distance)
                            ? each
                            : furthest;
                }
            }
        }
        if (furthest == null || furthest.distance < tolerance) {
            return step;
        }
        double before = state.distance(furthest.number);
        return step * (before + tolerance / 2) / (before + furthest.distance);
    }
}
