package dev.rewind.model.internal.directors.hoc;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Iterates the one actor of an IterateOverArray over the elements of its inputs, and gathers what it sends into arrays. */
public final class ArrayDirector extends LocalDirector {
    /** Null if the ports are linked straight through. */
    private final @Nullable Member inner;

    private final Variable iterationCount;

    public ArrayDirector(Level level, Environment environment) {
        super(level, environment);
        if (level.members.size() > 1) {
            throw container()
                    .node
                    .fault("it must hold exactly one actor, which may be a composite with a director, and it holds "
                            + level.members.size());
        }
        inner = level.members.isEmpty() ? null : level.members.get(0);
        iterationCount =
                requireNonNull(environment.variables.of(container().node.property("iterationCount")));
    }

    @Override
    public boolean hasMicrosteps() {
        return false;
    }

    @Override
    public void initialize(long start) {
        progress.restart(start);
        initializeMembers();
    }

    @Override
    public void fire() {
        for (OutputPort entry : level.entries) {
            InputPort outside = requireNonNull(entry.entrance);
            for (int channel = 0; channel < outside.width(); channel++) {
                if (outside.hasToken(channel)) {
                    Token array = outside.take(channel);
                    for (Token element : array.type().kind() == Type.Kind.ARRAY ? array.elements() : List.of(array)) {
                        entry.send(channel, element);
                    }
                }
            }
        }
        if (inner != null) {
            exhaust(inner);
        }
    }

    private void exhaust(Member actor) {
        int left = waiting(actor);
        for (int count = 1; !actor.isRetired(); count++) {
            iterationCount.set(Token.of(count));
            int before = left;
            boolean accepted = actor.iterate();
            left = waiting(actor);
            if (!accepted || left == 0 || left == before) {
                break;
            }
        }
        if (actor.isRetired() && left > 0) {
            progress.finish();
        }
    }

    private static int waiting(Member actor) {
        return actor.inputs.stream()
                .mapToInt(input ->
                        IntStream.range(0, input.width()).map(input::waiting).sum())
                .sum();
    }

    @Override
    public void transferOut() {
        for (int i = 0; hasFired() && i < level.exits.size(); i++) {
            InputPort exit = level.exits.get(i);
            for (int channel = 0; channel < exit.width(); channel++) {
                int from = channel;
                container()
                        .outputs
                        .get(i)
                        .send(channel, Token.array(exit.type(), exit.waiting(channel), index -> exit.take(from)));
            }
        }
    }
}
