package dev.rewind.model.internal.directors.modal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.MomlObject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fires the refinements of a state machine's current state, and has the machine choose a transition before and after them. */
public final class ModalDirector extends LocalDirector {
    private final Member controller;
    private final StateMachine machine;
    private final MachineRules rules;
    private final Mailboxes mailboxes;
    private final @Nullable Variable tolerance;
    // Scratch, for one iteration.
    private final Set<Member> firedForStates = new LinkedHashSet<>();
    private final Set<Member> firedForTransitions = new LinkedHashSet<>();
    /** The refinements that can send nothing more. */
    private final Set<Member> over = new HashSet<>();

    private @Nullable Fault error;
    private boolean preempted;

    public ModalDirector(Level level, Environment environment) {
        super(level, environment);
        controller = level.members.stream()
                .filter(member -> controls(member, level))
                .findFirst()
                .orElseThrow(() -> level.settings.node.fault("there is no state machine "
                        + level.settings.get("controllerName").stringValue() + " beside it"));
        machine = (StateMachine) controller.actor();
        rules = machine.rules;
        tolerance = toleranceOf(level);
        mailboxes = new Mailboxes(level);
        machine.states().forEach(state -> state.refinements = refinementsOf(state.node));
        machine.transitions().forEach(transition -> transition.refinements = refinementsOf(transition.node));
        machine.transitions()
                .filter(transition -> transition.resets)
                .flatMap(transition -> transition.destination.refinements.stream())
                .distinct()
                .forEach(ModalDirector::requireResettable);
    }
    /** A user's actor that sets its state only in its constructor would keep that state through a reset. */
    private static void requireResettable(Member member) {
        if (member.actor() instanceof Composite composite) {
            composite.inside().members.forEach(ModalDirector::requireResettable);
            return;
        }
        for (Class<?> type = member.actorClass();
                !type.getName().startsWith("dev.rewind.") && !member.overrides("initialize");
                type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                boolean fixed = Modifier.isFinal(field.getModifiers())
                        && (field.getType().isPrimitive()
                                || field.getType() == String.class
                                || field.getType().getPackage() == Actor.class.getPackage());
                if (!fixed
                        && !Modifier.isStatic(field.getModifiers())
                        && !field.getName().startsWith("$")) {
                    throw member.node.fault(
                            "a transition resets it, but its class has no initialize() to set the field "
                                    + field.getName() + " anew; add one");
                }
            }
        }
    }

    /** Whether an actor is the controller of the modal model that it is in. */
    static boolean controls(Member member, Level level) {
        return level.settings.kind == DirectorKind.MODAL
                && member.actor() instanceof StateMachine
                && member.node
                        .name()
                        .equals(level.settings.get("controllerName").stringValue());
    }
    /** The error tolerance within which guards are located, or null if the modal model has no say in a Continuous director's steps. */
    static @Nullable Variable toleranceOf(Level level) {
        MomlObject modal = requireNonNull(level.container).node;
        MomlObject chosen = modal.property("directorClass");
        String className = Containers.roleOf(modal) != Containers.Role.MODAL
                ? level.settings.node.className()
                : chosen == null ? "" : String.valueOf(chosen.value());
        return level.sharesSteps() && !className.endsWith(".FSMDirector")
                ? requireNonNull(level.enclosing()).settings.get("errorTolerance")
                : null;
    }

    private List<Member> refinementsOf(MomlObject owner) {
        return MachineReader.names(controller.environment.variables, owner, "refinementName").stream()
                .map(name -> level.members.stream()
                        .filter(member -> member.node.name().equals(name))
                        .findFirst()
                        .orElseThrow(() ->
                                owner.fault("its refinement " + name + " is not an actor with a director of its own in "
                                        + container().node.fullName())))
                .toList();
    }

    @Override
    public boolean repeatsFirings() {
        return true;
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        return mailboxes.sink(input, channel);
    }

    @Override
    public void noteAbsent(OutputPort output, int channel) {
        if (!output.member.equals(controller)) {
            mailboxes.noteAbsent(output, channel);
        }
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        level.members.forEach(Member::reset);
        level.members.stream().filter(member -> !member.equals(controller)).forEach(this::initialize);
        beginIteration();
        initialize(controller);
        if (machine.resetsAtStart) {
            machine.current().refinements.forEach(this::reset);
        }
        List<Member> dormant = machine.states().stream()
                .filter(state -> !state.equals(machine.current()))
                .flatMap(state -> state.refinements.stream())
                .distinct()
                .toList();
        dormant.forEach(this::suspend);
        // In version 8, a refinement that the initial state shares with another counts as suspended while it runs.
        machine.current().refinements.stream()
                .filter(dormant::contains)
                .flatMap(member -> clockOf(member).stream())
                .forEach(rules.stopsAtLastFiring() ? LocalDirector::resume : LocalDirector::runWhileSuspended);
        if (controller.isRetired()) {
            progress.finish();
        }
    }

    @Override
    public void beginIteration() {
        super.beginIteration();
        mailboxes.clear();
        firedForStates.clear();
        firedForTransitions.clear();
        over.clear();
        error = null;
        preempted = false;
        beginMembers();
    }

    @Override
    public void fire() {
        mailboxes.readInputs();
        State current = machine.current();
        if (tolerance != null && defersGuards()) {
            fireRefinements(current.refinements, firedForStates);
            return;
        }
        machine.readInputs();
        Predicate<Transition> preemptive = each -> each.group == Transition.Group.PREEMPTIVE;
        if (machine.chosen.isEmpty() && firedForStates.isEmpty()) {
            preempted = takeIfAny(machine.choose(current, preemptive));
            if (!preempted && machine.isUndecided(current, preemptive)) {
                return;
            }
        }
        if (!preempted) {
            fireRefinements(current.refinements, firedForStates);
            if (error != null) {
                takeErrorTransition(error);
                return;
            }
            if (rules.followsRefinements() && knowsInputs()) {
                mailboxes.settleOutputs();
            }
            machine.readInputs();
            if (machine.chosen.isEmpty()) {
                takeIfAny(machine.choose(
                        current,
                        each -> each.group == Transition.Group.ORDINARY && (!each.termination || isEnding(current))));
            }
        }
        if (!machine.chosen.isEmpty()) {
            machine.followImmediate(this::takeImmediate);
        }
        List.copyOf(machine.chosen).forEach(transition -> fireRefinements(transition.refinements, firedForTransitions));
    }

    private boolean takeIfAny(@Nullable Transition transition) {
        if (transition != null) {
            machine.take(transition);
            fireRefinements(transition.refinements, firedForTransitions);
        }
        return transition != null;
    }
    /** A state that the chain passes through has its refinements fired, unless the transition out of it is preemptive. */
    private void takeImmediate(Transition transition) {
        if (transition.group != Transition.Group.PREEMPTIVE) {
            transition.source.refinements.forEach(this::resume);
            if (machine.chosen.get(machine.chosen.size() - 1).resets) {
                transition.source.refinements.stream()
                        .filter(member -> !firedForStates.contains(member))
                        .forEach(this::reset);
            }
            fireRefinements(transition.source.refinements, firedForStates);
        }
        takeIfAny(transition);
    }
    /** Whether a state's refinements are all modal models that are in a final state, or have chosen to enter one. */
    private static boolean isEnding(State state) {
        return state.refinements.stream()
                .allMatch(member -> member.actor() instanceof Composite composite
                        && composite.director() instanceof ModalDirector inner
                        && inner.machine.heading().isFinal);
    }

    private boolean knowsInputs() {
        return container().inputs.stream().allMatch(InputPort::isKnown);
    }

    private void fireRefinements(List<Member> refinements, Set<Member> fired) {
        boolean skipping = false;
        for (Member refinement : refinements) {
            skipping = refinement.isRetired() || (skipping && !rules.firesPastRetired());
            if (skipping) {
                over.add(refinement);
                refinement.outputs.forEach(
                        output -> IntStream.range(0, output.width()).forEach(output::sendAbsent));
            } else if (!over.contains(refinement) && error == null) {
                fireRefinement(refinement, fired);
            }
        }
    }

    private void fireRefinement(Member refinement, Set<Member> fired) {
        boolean known = mailboxes.knowsInputsOf(refinement);
        if (!known && !refinement.isNonStrict()) {
            return;
        }
        if (known) {
            over.add(refinement);
            mailboxes.settleInputsOf(refinement);
        }
        try {
            if (refinement.fire() && error == null) {
                fired.add(refinement);
            }
        } catch (Fault failure) {
            handle(failure);
        }
    }

    /** Keeps an error for the current state's error transitions, if it has any. */
    @Override
    public void handle(Fault failure) {
        if (machine.current().outgoing.stream().anyMatch(each -> each.group == Transition.Group.ERROR)) {
            error = failure;
        } else {
            super.handle(failure);
        }
    }

    private void takeErrorTransition(Fault failure) {
        error = null;
        machine.functions.describe(failure);
        Transition transition = machine.choose(machine.current(), each -> each.group == Transition.Group.ERROR);
        if (transition == null) {
            super.handle(failure);
        } else {
            machine.chosen.clear();
            preempted = true;
            takeIfAny(transition);
        }
    }

    @Override
    public void transferOut() {
        Set<OutputPort> open = new HashSet<>();
        Set<OutputPort> overriding = new HashSet<>();
        if (hasFired() && !knowsInputs()) {
            if (tolerance == null || !defersGuards()) {
                controller.outputs.stream().filter(machine::mayWrite).forEach(overriding::add);
            }
            Stream.concat(
                            preempted ? Stream.empty() : machine.current().refinements.stream(),
                            machine.chosen.stream().flatMap(each -> each.refinements.stream()))
                    .filter(member -> !over.contains(member))
                    .forEach(member -> open.addAll(member.outputs));
        }
        mailboxes.writeOutputs(container(), hasFired(), overriding, open);
    }

    @Override
    public double acceptableStep(double step) {
        return tolerance == null ? step : machine.acceptableStep(step, tolerance.doubleValue());
    }

    @Override
    public void commit() {
        State source = machine.current();
        firedForStates.forEach(Member::commit);
        if (error != null) {
            takeErrorTransition(error);
        }
        if (machine.chosen.isEmpty() && source.refinements.stream().allMatch(Member::isRetired)) {
            takeIfAny(machine.choose(source, each -> each.termination));
        }
        if (rules.followsRefinements() && firedForStates.stream().anyMatch(Member::isRetired)) {
            progress.finish();
        }
        if (!machine.chosen.isEmpty()) {
            changeState(source);
        }
        machine.endIteration(true);
        firedForTransitions.forEach(Member::commit);
        mailboxes.clear();
        if (controller.isRetired()) {
            progress.finish();
        }
    }

    private void changeState(State source) {
        Transition last = machine.chosen.get(machine.chosen.size() - 1);
        machine.readInputs();
        Stream.concat(source.refinements.stream(), firedForStates.stream())
                .distinct()
                .forEach(this::suspend);
        last.destination.refinements.forEach(this::resume);
        if (last.resets && rules.resetsFirst()) {
            last.destination.refinements.forEach(this::reset);
        }
        machine.runSetActions();
        if (last.resets && !rules.resetsFirst()) {
            last.destination.refinements.forEach(this::reset);
        }
    }

    private void reset(Member refinement) {
        refinement.revive();
        initialize(refinement);
    }

    private void suspend(Member refinement) {
        clockOf(refinement).ifPresent(director -> {
            if (!rules.stopsAtLastFiring()) {
                director.readClock();
            }
            director.suspend();
        });
    }

    private void resume(Member refinement) {
        clockOf(refinement).ifPresent(LocalDirector::resume);
    }
    /** The director whose clock stands still while a refinement's state is not current. */
    private Optional<LocalDirector> clockOf(Member refinement) {
        return rules.suspends()
                        && refinement.actor() instanceof Composite composite
                        && (rules.stopsAtLastFiring() || composite.inside().settings.kind != DirectorKind.MODAL)
                ? Optional.of(composite.director())
                : Optional.empty();
    }
}
