package dev.rewind.model.internal.token;

import dev.rewind.model.Token;
import java.util.ServiceLoader;

/** Evaluates an expression without variables. Expressions are made of tokens, so tokens find this as a service. */
public interface Evaluator {
    /** The one that the expression package provides. */
    Evaluator INSTANCE = ServiceLoader.load(Evaluator.class, Evaluator.class.getClassLoader())
            .findFirst()
            .orElseThrow();
    /** The value. */
    Token evaluate(String expression);
}
