package dev.rewind.model.internal.directors.modal;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.ModelException;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the states and transitions of a state machine from its file. */
final class MachineReader {
    final List<State> states = new ArrayList<>();
    final State initial;
    int comparisons;
    private final Member member;
    private final MachineScope scope;
    private final MachineRules rules;
    private final @Nullable Variable tolerance;

    MachineReader(Member member, MachineScope scope, MachineRules rules, @Nullable Variable tolerance) {
        this.member = member;
        this.scope = scope;
        this.rules = rules;
        this.tolerance = tolerance;
        MomlObject machine = member.node;
        List<String> finalNames = names(machine, "finalStateNames");
        Map<String, State> byName = new LinkedHashMap<>();
        State marked = null;
        for (MomlObject node : machine.instances()) {
            State state =
                    new State(node, states.size(), flag(node, "isFinalState") || finalNames.contains(node.name()));
            states.add(state);
            byName.put(node.name(), state);
            marked = flag(node, "isInitialState") ? state : marked;
            text(node, "refinementName");
        }
        String named = text(machine, "initialStateName").strip();
        if (states.isEmpty() || !(named.isEmpty() || byName.containsKey(named))) {
            throw machine.fault(
                    states.isEmpty()
                            ? "it has no state"
                            : "it has no state " + named + " to start in" + Spelling.suggest(named, byName.keySet()));
        }
        initial = byName.getOrDefault(named, marked != null ? marked : states.get(0));
        Map<String, State> sources = ends(byName, ".outgoingPort");
        Map<String, State> destinations = ends(byName, ".incomingPort");
        sources.forEach((name, source) -> {
            MomlObject node = machine.children(MomlObject.Kind.RELATION).get(name);
            State destination = destinations.get(name);
            if (node == null || destination == null) {
                throw source.node.fault("its transition " + name + " leads to no state");
            }
            source.outgoing.add(transition(node, source, destination));
        });
    }

    /** By transition, in the order of their links, the states that are linked by a port. */
    private Map<String, State> ends(Map<String, State> byName, String suffix) {
        Map<String, State> ends = new LinkedHashMap<>();
        for (XmlElement link : member.node.links()) {
            String port = link.attributes().getOrDefault("port", "");
            String relation = link.attribute("relation");
            if (port.endsWith(suffix) && relation != null) {
                State state = byName.get(port.substring(0, port.length() - suffix.length()));
                if (state == null) {
                    throw new InputException(
                            link.file(),
                            link.line(),
                            member.node.fullName() + ": it has no state for the link to " + port);
                }
                if (link.name().equals("link")) {
                    ends.put(relation, state);
                } else {
                    ends.remove(relation, state);
                }
            }
        }
        return ends;
    }

    private Transition transition(MomlObject node, State source, State destination) {
        String guard = text(node, "guardExpression");
        MomlObject place = requireNonNull(node.property("guardExpression"));
        Transition transition;
        try {
            transition = new Transition(
                    node, source, destination, new Guard(place, guard, scope, rules, tolerance, () -> comparisons++));
        } catch (ModelException wrong) {
            throw place.blame(wrong);
        }
        transition.group = flag(node, "preemptive") ? Transition.Group.PREEMPTIVE : Transition.Group.ORDINARY;
        transition.isDefault = flag(node, "defaultTransition");
        transition.nondeterministic = flag(node, "nondeterministic");
        transition.resets = flag(node, "reset");
        if (rules.hasLaterTransitions()) {
            readLater(transition);
        }
        text(node, "refinementName");
        readActions(node, "outputActions", "OutputActionsAttribute", transition.outputActions);
        readActions(node, "setActions", "CommitActionsAttribute", transition.setActions);
        return transition;
    }

    private void readLater(Transition transition) {
        MomlObject node = transition.node;
        boolean history = flag(node, "history");
        transition.resets = member.environment.predatesHistory ? transition.resets : !history;
        transition.immediate = flag(node, "immediate");
        transition.termination = flag(node, "termination");
        boolean error = flag(node, "error");
        if ((transition.termination ? 1 : 0)
                        + (error ? 1 : 0)
                        + (transition.group == Transition.Group.PREEMPTIVE ? 1 : 0)
                > 1) {
            throw node.fault("it can be only one of preemptive, termination and error");
        }
        transition.group = error ? Transition.Group.ERROR : transition.group;
        if (transition.source.isFinal) {
            throw node.fault("it leaves a final state");
        }
        if (transition.termination
                && names(transition.source.node, "refinementName").isEmpty()) {
            throw node.fault("a termination transition needs a source with a refinement");
        }
    }

    private void readActions(MomlObject transition, String builtIn, String className, List<Action> actions) {
        List<String> lists = new ArrayList<>(List.of(builtIn));
        transition.children(MomlObject.Kind.PROPERTY).values().stream()
                .filter(property -> property.className().endsWith("." + className)
                        && !property.name().equals(builtIn))
                .forEach(property -> lists.add(property.name()));
        for (String name : lists) {
            String text = text(transition, name);
            MomlObject place = requireNonNull(transition.property(name));
            try {
                actions.addAll(Action.read(place, text, member, scope, builtIn.equals("setActions")));
            } catch (ModelException wrong) {
                throw place.blame(wrong);
            }
        }
    }

    private String text(MomlObject owner, String name) {
        return text(member.environment.variables, owner, name);
    }

    private static String text(Variables variables, MomlObject owner, String name) {
        return variables.declare(owner, name, "", Type.STRING, Notation.TEXT).text();
    }

    private List<String> names(MomlObject owner, String name) {
        return names(member.environment.variables, owner, name);
    }
    /** The names in a property, which have commas between them. */
    static List<String> names(Variables variables, MomlObject owner, String name) {
        return Arrays.stream(text(variables, owner, name).split(",", -1))
                .map(String::strip)
                .filter(each -> !each.isEmpty())
                .toList();
    }
    /** A flag is declared only if the file has it, since the parameters of a state are in the scope of its refinements. */
    private boolean flag(MomlObject owner, String name) {
        if (owner.property(name) == null) {
            return false;
        }
        Variable flag = member.environment.variables.declare(owner, name, "false", Type.BOOLEAN, Notation.EXPRESSION);
        return flag.hasValue() && flag.booleanValue();
    }
}
