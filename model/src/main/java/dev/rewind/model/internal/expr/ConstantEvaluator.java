package dev.rewind.model.internal.expr;

import dev.rewind.model.Token;
import dev.rewind.model.internal.token.Evaluator;

/** Serves {@link Token#evaluate}. */
public final class ConstantEvaluator implements Evaluator {
    @Override
    public Token evaluate(String expression) {
        return Compiler.evaluate(SyntaxReader.parse(expression), Scope.unseeded());
    }
}
