package dev.rewind.model.internal.run;

import dev.rewind.engine.spi.Standin;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.math.FixPoint;
import dev.rewind.math.Precision;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.expr.Closure;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Transmission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** Tells the kernel how a model's objects go into a snapshot or to another node. */
public final class Crossing {
    private Crossing() {}

    /**
     * Actors that look at their state when the run is over stay on the calling node, so no state has to come back. So do
     * those that may send or be sent a function, which is compiled code.
     */
    public static void describe(Environment environment, Vocabulary vocabulary) {
        vocabulary.values(Token.class, Type.class, Transmission.class, Complex.class, FixPoint.class, Precision.class);
        vocabulary.standin(Closure.standin());
        // The lists in an expression or a schedule are the JDK's own.
        vocabulary.standin(new Standin<>(ArrayList.class, list -> (List<?>) list, ArrayList::new));
        vocabulary.leaveStateBehind();
        boolean functions = environment.members.stream()
                .flatMap(Crossing::portTypes)
                .anyMatch(type -> mentions(type, Type.Kind.FUNCTION));
        for (Member member : environment.members) {
            landmarks(member, vocabulary);
            if (member.actor() instanceof Composite composite) {
                landmarks(Objects.requireNonNull(composite.inside().boundary), vocabulary);
            }
            boolean mayHoldOne = functions
                    && portTypes(member)
                            .anyMatch(type -> mentions(type, Type.Kind.FUNCTION) || mentions(type, Type.Kind.GENERAL));
            if ((mayHoldOne || member.overrides("finish"))
                    && member.outermost().director() instanceof Partition partition) {
                vocabulary.keep(partition.id());
            }
        }
        environment.variables.all().forEach(vocabulary::landmark);
    }

    /** An actor may at any time put one of its ports, or a wireless station, into its state. */
    private static void landmarks(Member member, Vocabulary vocabulary) {
        vocabulary.landmark(member);
        ports(member).forEach(port -> {
            vocabulary.landmark(port);
            Optional.ofNullable(port.station).ifPresent(vocabulary::landmark);
        });
    }

    private static Stream<Type> portTypes(Member member) {
        return ports(member).map(ActorPort::type);
    }

    private static Stream<ActorPort> ports(Member member) {
        return Stream.<List<? extends ActorPort>>of(
                        member.inputs, member.outputs, member.hiddenInputs, member.hiddenOutputs)
                .flatMap(List::stream);
    }

    private static boolean mentions(Type type, Type.Kind kind) {
        return type.kind() == kind
                || (type.kind() == Type.Kind.ARRAY && mentions(type.element(), kind))
                || type.labels().stream().anyMatch(label -> mentions(type.field(label), kind));
    }
}
