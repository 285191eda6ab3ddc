package dev.rewind.model.internal.load;

import dev.rewind.model.Actor;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.Terminal;
import dev.rewind.model.internal.graph.Variable;
import java.util.List;

/** Finds the least types that satisfy every connection and every actor. */
final class TypeSolver {
    private TypeSolver() {}

    static void solve(Environment environment, List<Terminal> terminals) {
        for (Terminal terminal : terminals) {
            if (terminal.member.inputs.contains(terminal) || terminal.member.outputs.contains(terminal)) {
                terminal.readDeclaredType();
            }
        }
        environment.members.forEach(environment::wake);
        for (Terminal terminal : terminals) {
            if (terminal instanceof OutputPort output) {
                output.spread();
            }
        }
        for (Member member = environment.nextAwake(); member != null; member = environment.nextAwake()) {
            apply(member.represented());
        }
        for (Terminal terminal : terminals) {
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
        Type carried = member.hiddenInputs.stream().map(Terminal::type).reduce(Type.UNKNOWN, Type::or);
        member.hiddenOutputs.forEach(listener -> listener.atLeast(carried));
    }
}
