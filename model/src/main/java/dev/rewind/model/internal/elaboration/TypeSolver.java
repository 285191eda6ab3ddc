package dev.rewind.model.internal.elaboration;

import dev.rewind.model.Actor;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variable;
import java.util.List;

/** Finds the least types that satisfy every connection and every actor. */
public final class TypeSolver {
    private TypeSolver() {}

    public static void solve(Environment environment, List<ActorPort> terminals) {
        for (ActorPort terminal : terminals) {
            if (terminal.member.inputs.contains(terminal) || terminal.member.outputs.contains(terminal)) {
                terminal.readDeclaredType();
            }
        }
        environment.members.forEach(environment::wake);
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output) {
                output.spread();
            }
        }
        for (Member member = environment.nextAwake(); member != null; member = environment.nextAwake()) {
            apply(member.represented());
        }
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output
                    && output.type().kind() == Type.Kind.UNKNOWN
                    && output.isConnected()
                    && output.station == null
                    && output.entrance == null) {
                throw output.node.fault(
                        "its type cannot be resolved, as nothing with a type leads to it; connect the actor's inputs, or give the port a type");
            }
        }
    }

    private static void apply(Member member) {
        for (InputPort input : member.inputs) {
            Variable parameter = input.parameter;
            if (parameter != null) {
                parameter.atLeast(input.type());
                input.atLeast(parameter.type());
            }
        }
        member.call(Actor::inferTypes);
        Type carried = member.hiddenInputs.stream().map(ActorPort::type).reduce(Type.UNKNOWN, Type::or);
        member.hiddenOutputs.forEach(listener -> listener.atLeast(carried));
    }
}
