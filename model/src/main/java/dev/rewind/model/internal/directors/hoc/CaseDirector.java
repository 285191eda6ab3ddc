package dev.rewind.model.internal.directors.hoc;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Sink;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.Receiver;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fires the one refinement that the parameter {@code control} names, or else the one named {@code default}. */
public final class CaseDirector extends LocalDirector {
    private final Variable control;
    private final Map<String, Member> refinements = new HashMap<>();
    /** Scratch: the refinement that the inputs go to, and whether it fired. */
    private @Nullable Member chosen;

    private boolean accepted;

    public CaseDirector(Level level, Environment environment) {
        super(level, environment);
        control = requireNonNull(environment.variables.of(container().node.property("control")));
        level.members.forEach(member -> refinements.put(member.node.name(), member));
    }

    @Override
    public Sink sink(InputPort input, int channel) {
        Receiver receiver = input.receiver(channel);
        return new Sink() {
            @Override
            public void put(Object item) {
                if (chosen != null && (input.member.equals(chosen) || input.member.equals(level.boundary))) {
                    receiver.forget();
                    receiver.offer(item);
                }
            }
        };
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        initializeMembers();
    }

    @Override
    public void beginIteration() {
        super.beginIteration();
        dropTokens();
        beginMembers();
    }

    private void dropTokens() {
        if (chosen != null) {
            chosen.dropOffered();
        }
        level.exits.forEach(exit -> IntStream.range(0, exit.width())
                .forEach(channel -> exit.receiver(channel).forget()));
        chosen = null;
        accepted = false;
    }

    @Override
    public void fire() {
        Member refinement = refinements.getOrDefault(control.stringValue(), refinements.get("default"));
        if (refinement == null) {
            throw container().node.fault("it has no refinement " + control.stringValue() + ", and none named default");
        }
        chosen = refinement;
        for (OutputPort entry : level.entries) {
            transferIn(entry, 1);
        }
        accepted = !refinement.isRetired() && refinement.fire();
    }

    @Override
    public void commit() {
        if (chosen != null && accepted) {
            chosen.commit();
            if (chosen.isRetired()) {
                progress.finish();
            }
        }
        dropTokens();
    }
}
