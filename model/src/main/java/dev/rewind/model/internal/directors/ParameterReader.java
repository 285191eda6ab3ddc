package dev.rewind.model.internal.directors;

import dev.rewind.model.Actor;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.runtime.Untracked;
import java.util.List;

/** Reads the port parameters of a continuous composite whose actors have joined the level around it. */
@Untracked
public final class ParameterReader extends Actor {
    public ParameterReader(Member member) {
        declarePorts(member);
        member.context().bePassage();
    }

    /** Whether a property is a parameter with a port. */
    public static boolean isPortParameter(MomlObject property) {
        return property.className().endsWith("PortParameter");
    }

    public static void declarePorts(Member member) {
        for (MomlObject property :
                List.copyOf(member.node.children(MomlObject.Kind.PROPERTY).values())) {
            if (isPortParameter(property)) {
                member.context()
                        .declareParameter(property.name(), "", Type.UNKNOWN, Notation.EXPRESSION)
                        .withPort();
            }
        }
    }

    @Override
    public void fire() {}
}
