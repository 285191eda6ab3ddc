package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.internal.expr.CompiledExpression;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The condition of a transition. */
final class Guard {
    /** What a guard says in one firing. */
    enum Verdict {
        ENABLED,
        DISABLED,
        UNKNOWN
    }

    static final Token[] NO_LOCALS = {};
    /** Its comparisons, if a Continuous director locates the times at which they change. */
    final List<GuardComparison> comparisons = new ArrayList<>(0);

    final boolean drawsProbability;
    private final MomlObject node;
    private final MachineRules rules;
    private final List<MachineInputs.Name> named;
    private final CompiledExpression code;
    /** Scratch: the inputs whose {@code _isPresent} this evaluation has found false. */
    private final Set<MachineInputs.Channel> foundAbsent = new HashSet<>();

    /** A tolerance makes it a guard of a hybrid system, whose comparisons are numbered by a counter. */
    Guard(
            MomlObject node,
            String text,
            MachineScope scope,
            MachineRules rules,
            @Nullable Variable tolerance,
            IntSupplier counter) {
        this.node = node;
        this.rules = rules;
        Syntax syntax = text.isBlank() ? new Syntax.Literal(Token.TRUE) : scope.parse(text);
        named = inputsOf(syntax, scope);
        drawsProbability = rules.hasLaterTransitions() && syntax.freeNames().contains("probability");
        code = tolerance == null ? scope.compile(syntax) : hybrid(syntax, scope, tolerance, counter);
    }

    private static List<MachineInputs.Name> inputsOf(Syntax syntax, MachineScope scope) {
        return syntax.freeNames().stream()
                .flatMap(name -> Stream.ofNullable(scope.inputs.named(name)))
                .toList();
    }

    /** Code in which {@code &&} and {@code ||} evaluate both operands, so that every comparison has an outcome. */
    private CompiledExpression hybrid(Syntax syntax, MachineScope scope, Variable tolerance, IntSupplier counter) {
        String operator = syntax instanceof Syntax.Operation operation ? operation.operator() : "";
        if (Set.of("!", "&&", "||").contains(operator)) {
            CompiledExpression a = hybrid(syntax.parts().get(0), scope, tolerance, counter);
            if (operator.equals("!")) {
                return frame -> Token.of(!a.run(frame).booleanValue());
            }
            CompiledExpression b = hybrid(syntax.parts().get(1), scope, tolerance, counter);
            return frame -> {
                boolean left = a.run(frame).booleanValue();
                boolean right = b.run(frame).booleanValue();
                return Token.of(operator.equals("&&") ? left && right : left || right);
            };
        }
        List<MachineInputs.Name> inputs = inputsOf(syntax, scope);
        GuardComparison comparison = new GuardComparison(counter.getAsInt(), syntax, scope, tolerance);
        comparisons.add(comparison);
        return frame -> {
            if (inputs.stream().anyMatch(input -> !input.presence() && foundAbsent.contains(input.channel()))) {
                return Token.FALSE;
            }
            Token value = comparison.evaluate();
            if (syntax instanceof Syntax.Name
                    && inputs.size() == 1
                    && inputs.get(0).presence()
                    && value.equals(Token.FALSE)) {
                foundAbsent.add(inputs.get(0).channel());
            }
            return value;
        };
    }

    Verdict evaluate() {
        foundAbsent.clear();
        comparisons.forEach(GuardComparison::forget);
        try {
            Token value = code.run(NO_LOCALS);
            return (rules.absentIsNil() ? value.equals(Token.TRUE) : value.booleanValue())
                    ? Verdict.ENABLED
                    : Verdict.DISABLED;
        } catch (Undefined undefined) {
            if (!undefined.unknown && rules.keepsAbsentValues()) {
                throw node.fault(undefined.getMessage() + " and has never had a token; test its _isPresent first");
            }
            return undefined.unknown ? Verdict.UNKNOWN : Verdict.DISABLED;
        } catch (ModelException failure) {
            if (rules.absentIsNil()
                    && named.stream().anyMatch(input -> !input.presence() && input.channel().token == null)) {
                return named.stream().allMatch(input -> input.channel().known) ? Verdict.DISABLED : Verdict.UNKNOWN;
            }
            throw node.blame(failure);
        }
    }
}
