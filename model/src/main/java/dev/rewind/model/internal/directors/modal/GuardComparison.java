package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.CompiledExpression;
import dev.rewind.model.internal.expr.Compiler;
import dev.rewind.model.internal.expr.Scope;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.MachineState;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A comparison or another condition in the guard of a hybrid system, with how far it is from changing. */
final class GuardComparison {
    // Outcomes. An equality that fails is BELOW or ABOVE, so that a step which jumps over it is seen.
    static final int NONE = 0;
    private static final int HOLDS = 1;
    private static final int FAILS = 2;
    private static final int BELOW = 3;
    private static final int ABOVE = 4;
    private static final Set<String> OPERATORS = Set.of("<", "<=", ">", ">=", "==", "!=");
    final int number;
    // Scratch: as of the last evaluation.
    int outcome;
    double distance;
    private final String operator;
    private final CompiledExpression whole;
    private final List<CompiledExpression> operands;
    private final Variable tolerance;

    GuardComparison(int number, Syntax syntax, MachineScope scope, Variable tolerance) {
        this.number = number;
        this.tolerance = tolerance;
        operator = syntax instanceof Syntax.Operation operation && OPERATORS.contains(operation.operator())
                ? operation.operator()
                : "";
        operands = operator.isEmpty()
                ? List.of()
                : syntax.parts().stream().map(scope::compile).toList();
        whole = operator.isEmpty()
                ? scope.compile(syntax)
                : Compiler.compile(
                        syntax.withParts(List.of(new Syntax.Name("a"), new Syntax.Name("b"))),
                        List.of("a", "b"),
                        Scope.EMPTY);
    }

    void forget() {
        outcome = NONE;
        distance = 0;
    }

    Token evaluate() {
        Token[] values = new Token[operands.size()];
        Arrays.setAll(values, i -> operands.get(i).run(Guard.NO_LOCALS));
        Token result = whole.run(values);
        outcome = result.equals(Token.TRUE) ? HOLDS : FAILS;
        if (values.length == 0 || !isNumber(values[0]) || !isNumber(values[1])) {
            return result;
        }
        double difference = values[0].doubleValue() - values[1].doubleValue();
        distance = Math.abs(difference);
        if (!operator.equals("==") && !operator.equals("!=")) {
            return result;
        }
        boolean equal = distance < tolerance.doubleValue();
        outcome = equal ? HOLDS : difference < 0 ? BELOW : ABOVE;
        return Token.of(equal == operator.equals("=="));
    }

    private static boolean isNumber(Token token) {
        return !token.isNil() && Type.DOUBLE.accepts(token.type());
    }

    boolean hasChanged(MachineState stored) {
        return outcome != NONE && stored.outcome(number) != NONE && outcome != stored.outcome(number);
    }
    /** Whether an equality has gone from below to above, or back. */
    boolean hasJumped(MachineState stored) {
        return hasChanged(stored) && outcome >= BELOW && stored.outcome(number) >= BELOW;
    }
}
