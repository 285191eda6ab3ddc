package dev.rewind.model.internal.elaboration;

import dev.rewind.model.Actor;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.token.Lattice;
import java.util.List;

/** Finds the least types that satisfy every connection and every actor. */
public final class TypeSolver {
    private TypeSolver() {}

    public static void solve(Environment environment, List<ActorPort> terminals) {
        for (ActorPort terminal : terminals) {
            if (terminal.member.inputs.contains(terminal) || terminal.member.outputs.contains(terminal)) {
                terminal.readDeclaredType();
            }
            if (terminal instanceof InputPort input
                    && input.isIndifferent()
                    && environment.infersBackwards
                    && !input.isFixed()) {
                input.atLeast(Type.GENERAL);
            }
            if (terminal instanceof OutputPort output) {
                output.connections.forEach(link ->
                        link.initialTokens().forEach(token -> link.input().atLeast(token.type())));
            }
        }
        environment.members.forEach(environment::wake);
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output) {
                output.spread();
            }
        }
        do {
            for (Member member = environment.nextAwake(); member != null; member = environment.nextAwake()) {
                apply(member.represented());
            }
        } while ((environment.infersBackwards && raiseSenders(terminals))
                || applyFallback(terminals, environment.semantics().richPorts()));
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output
                    && output.type().kind() == Type.Kind.UNKNOWN
                    && output.isConnected()
                    && output.station == null
                    && output.entrance == null
                    && !isInRefinement(output)) {
                throw output.node.fault(
                        "its type cannot be resolved, as nothing with a type leads to it; connect the actor's inputs, or give the port a type");
            }
        }
    }

    /** A refinement or a controller need not write to every output of its container. */
    private static boolean isInRefinement(OutputPort output) {
        Member container = output.member.container;
        return container != null
                && ((Composite) container.actor()).inside().settings.kind.isQuasiTransparent();
    }
    /** Makes each output without a type of its own at least the greatest type that all its receivers accept. Tells whether any rose. */
    private static boolean raiseSenders(List<ActorPort> terminals) {
        boolean rose = false;
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output && !output.isFixed() && output.isConnected()) {
                Type before = output.type();
                output.atLeast(acceptedByAll(output));
                rose |= !output.type().equals(before);
            }
        }
        return rose;
    }

    private static Type acceptedByAll(OutputPort output) {
        return output.connections.stream().map(link -> link.input().type()).reduce(Type.GENERAL, Lattice::lowerBound);
    }
    /** Gives one output that is still without a type the one that its actor falls back on. Tells whether there was one. */
    private static boolean applyFallback(List<ActorPort> terminals, boolean receiversDecide) {
        for (ActorPort terminal : terminals) {
            if (terminal instanceof OutputPort output
                    && output.type().equals(Type.UNKNOWN)
                    && !output.fallbackType.equals(Type.UNKNOWN)) {
                Type accepted = acceptedByAll(output);
                output.atLeast(
                        receiversDecide && output.fallbackType.equals(Type.GENERAL) && !accepted.equals(Type.UNKNOWN)
                                ? accepted
                                : output.fallbackType);
                return true;
            }
        }
        return false;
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
