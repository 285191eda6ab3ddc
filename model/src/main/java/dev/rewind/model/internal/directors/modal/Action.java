package dev.rewind.model.internal.directors.modal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.CompiledExpression;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One entry of a transition's list of actions: an expression, and the output or parameter that gets its value. */
final class Action {
    private static final Pattern DESTINATION = Pattern.compile("(?s)\\s*([^=()]+?)\\s*(?:\\((.*?)\\)\\s*)?=(.*)");
    /** A string, a comment, or a character that may end an entry. */
    private static final Pattern LEXEME =
            Pattern.compile("(?s)\"(?:[^\"\\\\]|\\\\.)*+\"|/\\*.*?\\*/|//[^\\n]*|[;\\[\\]]");

    final @Nullable OutputPort output;
    private final @Nullable Variable variable;
    private final MomlObject node;
    private final Syntax syntax;
    private final CompiledExpression code;
    private final @Nullable CompiledExpression channel;

    private Action(MomlObject node, String entry, Member machine, MachineScope scope, boolean mayBeParameter) {
        this.node = node;
        Matcher match = DESTINATION.matcher(entry);
        if (!match.matches()) {
            throw new ModelException("an action is written destination = expression, and this is " + entry.strip());
        }
        String name = match.group(1);
        output = machine.outputs.stream()
                .filter(port -> port.name().equals(name))
                .findFirst()
                .orElse(null);
        variable = output == null && mayBeParameter ? parameter(machine, name) : null;
        if (output == null && variable == null) {
            throw new ModelException(
                    "the state machine has no output " + (mayBeParameter ? "or parameter " : "") + name);
        }
        syntax = scope.parse(match.group(3));
        code = scope.compile(syntax);
        channel = match.group(2) == null ? null : scope.compile(scope.parse(match.group(2)));
    }

    /** The entries of a list, which have semicolons between them. */
    static List<Action> read(MomlObject node, String list, Member machine, MachineScope scope, boolean mayBeParameter) {
        List<String> entries = new ArrayList<>();
        StringBuilder entry = new StringBuilder();
        int brackets = 0;
        Matcher lexeme = LEXEME.matcher(list);
        while (lexeme.find()) {
            String found = lexeme.group();
            brackets += found.equals("[") ? 1 : found.equals("]") ? -1 : 0;
            boolean ends = found.equals(";") && brackets == 0;
            lexeme.appendReplacement(entry, ends || found.startsWith("/") ? " " : "$0");
            if (ends) {
                entries.add(entry.toString());
                entry.setLength(0);
            }
        }
        entries.add(lexeme.appendTail(entry).toString());
        return entries.stream()
                .filter(each -> !each.isBlank())
                .map(each -> new Action(node, each, machine, scope, mayBeParameter))
                .toList();
    }

    /** One of the machine's own; else, for a dotted name, one inside a refinement; else one further out. */
    private static @Nullable Variable parameter(Member machine, String name) {
        Variables variables = machine.environment.variables;
        for (MomlObject scope = machine.node; scope != null; scope = scope.parent()) {
            Variable found = variables.of(scope.find(MomlObject.Kind.PROPERTY, name));
            if (found != null) {
                found.usedBy(machine).assignable();
                return found;
            }
        }
        Variable found = variables.lookUp(machine.node, name, null);
        if (found != null) {
            found.usedBy(machine).assignable();
        }
        return found;
    }

    void inferType(MachineScope scope) {
        Type type = scope.typeOf(syntax);
        if (output != null) {
            output.atLeast(type);
        } else {
            requireNonNull(variable).atLeast(type);
        }
    }

    /** Does it, unless it needs an input that is still unknown; and tells whether it did. */
    boolean run() {
        try {
            Token value = code.run(Guard.NO_LOCALS);
            if (output == null) {
                requireNonNull(variable).set(value);
            } else if (channel == null) {
                output.send(value);
            } else {
                output.send(channel.run(Guard.NO_LOCALS).intValue(), value);
            }
            return true;
        } catch (Undefined undefined) {
            if (undefined.unknown) {
                return false;
            }
            throw node.fault(String.valueOf(undefined.getMessage()));
        } catch (ModelException failure) {
            throw node.blame(failure);
        }
    }
}
