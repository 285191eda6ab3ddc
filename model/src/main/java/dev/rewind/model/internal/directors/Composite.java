package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.ActorHost;
import dev.rewind.model.internal.graph.BuiltInActor;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.runtime.Untracked;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A composite with a director, as an actor of the level around it. */
@Untracked
public final class Composite extends Actor implements BuiltInActor {
    private final Member member;
    private final Level inside;
    private final Member boundary;
    /** The input that lets an EnabledComposite fire. */
    private final @Nullable InputPort enable;

    private @Nullable LocalDirector director;

    /** Declares the outside and the inside of each port that the model gives the composite. */
    public Composite(Member member, Level inside) {
        this.member = member;
        this.inside = inside;
        boundary = new Member(member.environment, member.node, member);
        inside.boundary = boundary;
        inside.settings.usedBy(member);
        ParameterReader.declarePorts(member);
        enable = Containers.roleOf(member.node) == Containers.Role.ENABLED
                ? member.context().declareInput("enable", Type.BOOLEAN)
                : null;
        if (enable != null) {
            addEntry(enable);
        }
        context().modelInputs().forEach(input -> addEntry((InputPort) input));
        for (Output output : context().modelOutputs()) {
            MomlObject port = ((OutputPort) output).node;
            addExit(port);
            if (port.isFlagged("input") && member.node.className().endsWith(".TransitionRefinement")) {
                addEntry(member.context().declareInput(port.name(), Type.UNKNOWN));
            }
        }
        DirectorKind kind = inside.settings.kind;
        if (kind == DirectorKind.MODAL
                || kind == DirectorKind.SR
                || (kind == DirectorKind.CONTINUOUS && inside.sharesSteps())) {
            context().beNonStrict();
        }
    }

    private void addEntry(InputPort outside) {
        OutputPort entry = new OutputPort(boundary, outside.node, Type.UNKNOWN);
        entry.entrance = outside;
        inside.entries.add(entry);
    }

    private void addExit(MomlObject port) {
        InputPort exit = InputPort.of(boundary, port, Type.UNKNOWN);
        inside.exits.add(exit);
        boundary.hiddenInputs.add(exit);
    }
    /** Gives the composite a multiport that its file lacks, for a published channel that crosses its edge. */
    public MomlObject addPort(String name, boolean output) {
        MomlObject port = member.node.open(MomlObject.Kind.PORT, name);
        port.open(MomlObject.Kind.PROPERTY, "multiport");
        port.open(MomlObject.Kind.PROPERTY, output ? "output" : "input");
        if (output) {
            member.context().declareOutput(name, Type.UNKNOWN);
            addExit(port);
        } else {
            addEntry(member.context().declareInput(name, Type.UNKNOWN));
        }
        return port;
    }

    public Level inside() {
        return inside;
    }

    public void directBy(LocalDirector newDirector) {
        director = newDirector;
    }

    public LocalDirector director() {
        return requireNonNull(director);
    }

    /** All that changes in a member, without the members inside it. */
    public static List<Object> stateOf(Member member) {
        List<Object> state = member.state();
        if (member.actor() instanceof BuiltInActor builtIn) {
            state.addAll(builtIn.state());
        } else {
            state.add(member.actor());
        }
        return state;
    }

    public static void hostIn(Member member, ActorHost host) {
        member.hostIn(host);
        if (member.actor() instanceof Composite composite) {
            requireNonNull(composite.inside.boundary).hostIn(host);
        }
    }

    @Override
    public List<Object> state() {
        List<Object> state = boundary.state();
        state.addAll(director().state());
        return state;
    }

    @Override
    public void inferTypes() {
        boolean overArrays = inside.settings.kind == DirectorKind.ITERATION;
        boolean backwards = member.environment.infersBackwards && !overArrays;
        for (OutputPort entry : inside.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            entry.atLeast(overArrays ? outside.type().element() : outside.type());
            if (backwards && !outside.isFixed()) {
                outside.atLeast(entry.type());
            }
        }
        for (int i = 0; i < inside.exits.size(); i++) {
            if (overArrays && member.outputs.get(i).isFixed()) {
                inside.exits.get(i).atLeast(member.outputs.get(i).type().element());
            }
            Type type = inside.exits.get(i).type();
            member.outputs.get(i).atLeast(overArrays && type.kind() != Type.Kind.UNKNOWN ? Type.arrayOf(type) : type);
            if (backwards) {
                inside.exits.get(i).atLeast(member.outputs.get(i).type());
            }
        }
    }

    @Override
    public void initialize() {
        director().beginIteration();
        director().start();
        director().transferOut();
    }

    @Override
    public void beginIteration() {
        director().beginIteration();
    }

    @Override
    public boolean ready() {
        director().readClock();
        return director().ready();
    }

    @Override
    public void fire() {
        LocalDirector own = director();
        if (!member.director().repeatsFirings()) {
            own.beginIteration();
        }
        if (enable == null || own.hasFired() || Token.TRUE.equals(enable.peek(0))) {
            own.noteFired();
            own.fire();
            own.transferOut();
        } else if (enable.isKnown()) {
            member.outputs.forEach(output -> IntStream.range(0, output.width()).forEach(output::sendAbsent));
            member.inputs.forEach(InputPort::takeAny);
        }
    }

    @Override
    public void commit() {
        if (director().hasFired()) {
            director().commit();
        }
        if (director().progress.isFinished()) {
            retire();
        }
    }

    @Override
    public void changed(Parameter parameter) {
        director().changed(parameter);
    }
}
