package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.ActorHost;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.runtime.Untracked;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A composite with a director, as an actor of the level around it. */
@Untracked
public final class Composite extends Actor {
    private final Member member;
    private final Level inside;
    private @Nullable LocalDirector director;

    /** Declares the outside and the inside of each port that the model gives the composite. */
    public Composite(Member member, Level inside) {
        this.member = member;
        this.inside = inside;
        Member boundary = new Member(member.environment, member.node, member);
        inside.boundary = boundary;
        inside.settings.usedBy(member);
        ParameterReader.declarePorts(member);
        for (Input input : context().modelInputs()) {
            OutputPort entry = new OutputPort(boundary, ((InputPort) input).node, Type.UNKNOWN);
            entry.entrance = (InputPort) input;
            inside.entries.add(entry);
        }
        context()
                .modelOutputs()
                .forEach(output -> inside.exits.add(new InputPort(boundary, ((OutputPort) output).node, Type.UNKNOWN)));
        boundary.hiddenInputs.addAll(inside.exits);
    }

    public Level inside() {
        return inside;
    }

    public void directBy(LocalDirector newDirector) {
        director = newDirector;
    }

    private LocalDirector director() {
        return requireNonNull(director);
    }

    /** All that changes in a member, without the members inside it. */
    public static List<Object> stateOf(Member member) {
        List<Object> state = member.state();
        if (member.actor() instanceof Composite composite) {
            state.addAll(requireNonNull(composite.inside.boundary).state());
            state.addAll(composite.director().state());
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
    public void inferTypes() {
        inside.entries.forEach(
                entry -> entry.atLeast(requireNonNull(entry.entrance).type()));
        for (int i = 0; i < inside.exits.size(); i++) {
            member.outputs.get(i).atLeast(inside.exits.get(i).type());
        }
    }

    @Override
    public void initialize() {
        director().initialize(now());
        director().transferOut();
    }

    @Override
    public boolean ready() {
        return director().ready();
    }

    @Override
    public void fire() {
        director().fire();
        director().transferOut();
        if (director().progress.isFinished()) {
            retire();
        }
    }
}
