package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Context;
import dev.rewind.model.Formula;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Snapshots;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.parameters.CompiledFormula;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.MomlObject;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Declarations and services for one actor. */
public final class ActorContext implements Context {
    private final Member member;
    /** Whether the ports that the actor does not declare are those of a transparent composite. */
    boolean isPassage;

    ActorContext(Member member) {
        this.member = member;
    }

    public InputPort declareInput(String name, Type type) {
        MomlObject port = member.node.open(MomlObject.Kind.PORT, name);
        InputPort input =
                member.readsBlock ? new BlockingInputPort(member, port, type) : InputPort.of(member, port, type);
        member.inputs.add(input);
        return input;
    }

    public OutputPort declareOutput(String name, Type type) {
        OutputPort output = new OutputPort(member, member.node.open(MomlObject.Kind.PORT, name), type);
        member.outputs.add(output);
        return output;
    }

    public Variable declareParameter(String name, String byDefault, Type type, Notation notation) {
        Variable variable = member.environment.variables.declare(member.node, name, byDefault, type, notation);
        variable.declaredBy(member);
        return variable;
    }

    /** Leaves the undeclared ports to pass tokens through. */
    public void bePassage() {
        isPassage = true;
    }

    public void inferDefaultTypes() {
        for (InputPort input : member.inputs) {
            for (OutputPort output : member.outputs) {
                if (!input.isTypedByActor() && input.parameter == null && !output.isFixed()) {
                    output.atLeast(input.type());
                    if (member.environment.infersBackwards) {
                        input.atLeast(output.type());
                    }
                }
            }
        }
    }

    @Override
    public String name() {
        return member.node.name();
    }

    @Override
    public String fullName() {
        return member.node.fullName();
    }

    @Override
    public List<Input> modelInputs() {
        return undeclared(false)
                .<Input>map(port -> declareInput(port.name(), Type.UNKNOWN))
                .toList();
    }

    @Override
    public List<Output> modelOutputs() {
        return undeclared(true)
                .<Output>map(port -> declareOutput(port.name(), Type.UNKNOWN))
                .toList();
    }

    private Stream<MomlObject> undeclared(boolean output) {
        Set<MomlObject> declared = new HashSet<>();
        member.inputs.forEach(port -> declared.add(port.node));
        member.outputs.forEach(port -> declared.add(port.node));
        return member.node.children(MomlObject.Kind.PORT).values().stream()
                .filter(port -> !declared.contains(port) && !member.environment.variables.aliases.containsKey(port))
                .filter(port -> port.isFlagged("output") == output)
                .toList()
                .stream();
    }

    @Override
    public void fireEarly() {
        member.firesEarly = true;
    }

    @Override
    public void observeTrials() {
        member.observesTrials = true;
    }

    @Override
    public Formula formula(String expression, List<String> names) {
        return new CompiledFormula(member.environment.variables, member.node, member, expression, names);
    }

    @Override
    public Parameter variable(String name) {
        Variables variables = member.environment.variables;
        MomlObject container = requireNonNull(member.node.parent());
        Variable found = null;
        for (MomlObject scope = container; scope != null && found == null; scope = scope.parent()) {
            found = variables.of(scope.find(MomlObject.Kind.PROPERTY, name));
        }
        found = found != null ? found : variables.lookUp(container, name, null);
        found = found != null
                ? found
                : variables.declare(
                        container,
                        name,
                        "",
                        Type.UNKNOWN,
                        name.equals("_location") ? Notation.LOCATION : Notation.EXPRESSION);
        return found.usedBy(member).assignable();
    }

    @Override
    public Type portType(String actor, String port) {
        MomlObject wanted = requireNonNull(member.node.parent()).find(MomlObject.Kind.PORT, actor + "." + port);
        return member.environment.members.stream()
                .flatMap(other -> Stream.<ActorPort>concat(other.inputs.stream(), other.outputs.stream()))
                .filter(terminal -> terminal.node.equals(wanted))
                .findFirst()
                .orElseThrow(() -> new ModelException("there is no port " + actor + "." + port + " beside it"))
                .type();
    }

    @Override
    public Type parameterType(String actor, String parameter) {
        Variable variable = member.environment.variables.of(
                requireNonNull(member.node.parent()).find(MomlObject.Kind.PROPERTY, actor + "." + parameter));
        if (variable == null) {
            throw new ModelException("there is no parameter " + actor + "." + parameter + " beside it");
        }
        return variable.type();
    }

    @Override
    public Snapshots snapshots() {
        return member.environment.savedStates.computeIfAbsent(
                requireNonNull(member.node.parent()), container -> new SavedStates());
    }

    @Override
    public long horizon(double time) {
        return member.timeScale().horizon(time);
    }

    @Override
    public long seed() {
        return member.environment.variables.seedFor(member.node);
    }

    @Override
    public long globalNow() {
        return member.director().globalNow();
    }

    @Override
    public double stepSize() {
        return member.director().stepSize();
    }

    @Override
    public void stop() {
        member.director().finishRun();
    }

    @Override
    public void onCommit(Runnable effect) {
        member.host().onCommit(effect);
    }

    @Override
    public void print(String line) {
        String text = member.environment.isOnlyOneOfItsClass(member.actor()) ? line : shortName() + ": " + line;
        onCommit(new Effects.Print(member, text, line));
    }

    private String shortName() {
        return fullName().substring(fullName().indexOf('.', 1) + 1);
    }

    @Override
    public void record(int series, double x, Token value) {
        if (member.environment.listeners.samples() != null) {
            onCommit(new Effects.Plot(member, series, x, value));
        }
    }

    @Override
    public void warn(String message) {
        onCommit(new Effects.Warn(member, message));
    }

    @Override
    public void compared(long tokens) {
        member.environment.addCompared(member, tokens);
    }

    @Override
    public List<String> readLines(String name) {
        return member.environment.fileUse.readLines(name);
    }

    @Override
    public void write(String file, String text) {
        onCommit(new Effects.Write(member, file, text));
    }

    @Override
    public void append(String file, String text, boolean keep) {
        onCommit(new Effects.Append(member, file, text, keep));
    }
    /** Tells the report, on commit, that this state machine has entered a state. */
    public void entered(String state, long iteration) {
        onCommit(new Effects.Enter(member, state, member.timeScale().time(globalNow()), iteration));
    }

    @Override
    public PtolemyVersion ptolemy() {
        return member.environment.version();
    }

    @Override
    public void beNonStrict() {
        member.nonStrict = true;
    }

    @Override
    public void fireAt(long time, int microstep) {
        if (time != TimeScale.NEVER) {
            member.director().fireAt(member, time, microstep);
        }
    }

    @Override
    public void modelError(String message) {
        member.director().handle(member.node.fault(message));
    }

    @Override
    public double wallClock() {
        if (member.environment.wallClockReader == null) {
            member.environment.wallClockReader = member;
        }
        return (double) (System.nanoTime() - member.environment.startNanos) / 1e9;
    }

    @Override
    public Parameter location() {
        return locationOf(member.node);
    }

    @Override
    public List<Parameter> locationsWhere(String flag) {
        return requireNonNull(member.node.parent()).instances().stream()
                .filter(other -> isTrue(other.property(flag)))
                .map(other -> locationOf(other).assignable())
                .toList();
    }

    private boolean isTrue(@Nullable MomlObject property) {
        Variable flag = member.environment.variables.of(property);
        return flag != null && flag.usedBy(member).hasValue() && flag.value().equals(Token.TRUE);
    }

    private Variable locationOf(MomlObject actor) {
        return member.environment
                .variables
                .declare(actor, "_location", "", Type.UNKNOWN, Notation.LOCATION)
                .usedBy(member);
    }

    @Override
    public boolean mayMissFirings() {
        return member.director().dropsPastEvents();
    }
}
