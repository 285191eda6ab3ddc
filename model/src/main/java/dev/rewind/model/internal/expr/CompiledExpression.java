package dev.rewind.model.internal.expr;

import dev.rewind.model.Token;

/** A compiled expression. It has no state, so any thread may run it. */
@FunctionalInterface
public interface CompiledExpression {
    /** The value, given those of the local names that it was compiled with. */
    Token run(Token[] locals);
}
