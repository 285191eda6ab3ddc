package dev.rewind.model.internal.expr;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.token.Algebra;
import dev.rewind.model.internal.token.Arithmetic;

/** Code for the operators. */
final class Operators {
    private Operators() {}

    static CompiledExpression compile(String operator, CompiledExpression[] parts) {
        CompiledExpression a = parts[0];
        if (parts.length == 1) {
            return switch (operator) {
                case "-" -> frame -> Algebra.negate(a.run(frame));
                case "~" -> frame -> Algebra.invert(a.run(frame));
                default -> frame -> Token.of(!a.run(frame).booleanValue());
            };
        }
        CompiledExpression b = parts[1];
        Arithmetic arithmetic = Arithmetic.written(operator);
        if (arithmetic != null) {
            return frame -> arithmetic.apply(a.run(frame), b.run(frame));
        }
        return switch (operator) {
            case "^" -> frame -> Algebra.power(a.run(frame), b.run(frame));
            case "&&" ->
                frame -> Token.of(a.run(frame).booleanValue() && b.run(frame).booleanValue());
            case "||" ->
                frame -> Token.of(a.run(frame).booleanValue() || b.run(frame).booleanValue());
            case "==" -> frame -> Token.of(a.run(frame).isEqualTo(b.run(frame)));
            case "!=" -> frame -> Token.of(!a.run(frame).isEqualTo(b.run(frame)));
            case "<" -> frame -> Token.of(a.run(frame).isLessThan(b.run(frame)));
            case ">" -> frame -> Token.of(b.run(frame).isLessThan(a.run(frame)));
            case "<=" -> frame -> Token.of(atMost(a.run(frame), b.run(frame)));
            case ">=" -> frame -> Token.of(atMost(b.run(frame), a.run(frame)));
            case ":" -> frame -> range(a.run(frame), b.run(frame), parts[2].run(frame));
            default -> frame -> Algebra.shift(operator, a.run(frame), b.run(frame));
        };
    }

    private static boolean atMost(Token a, Token b) {
        return a.isLessThan(b) || a.isEqualTo(b);
    }

    private static Token range(Token first, Token step, Token last) {
        if (step.isEqualTo(step.zero())) {
            throw new ModelException("the step of a range cannot be zero");
        }
        Token steps = last.subtract(first).divide(step);
        double count = steps.type().kind() == Type.Kind.LONG ? (double) steps.longValue() : steps.doubleValue();
        // The slack keeps an end that rounding puts just out of reach, as in [0.0:0.1:0.3].
        int length = (int) Math.max(0, Math.floor(count + 1e-10) + 1);
        return Token.array(Type.NIL, length, i -> first.add(step.multiply(Token.of(i))));
    }
}
