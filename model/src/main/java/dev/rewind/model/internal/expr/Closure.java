package dev.rewind.model.internal.expr;

import dev.rewind.engine.spi.Standin;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function with the values of the variables that it uses. Two are equal if they differ only in their parameters' names, once the parts that use no parameter are worked out. */
public final class Closure implements Function<List<Token>, Token> {
    private final Syntax.Lambda lambda;
    private final List<String> names;
    private final CompiledExpression body;
    private final Token[] captured;

    /** The names are those of the parameters, then those of the captured values. */
    Closure(Syntax.Lambda lambda, List<String> names, CompiledExpression body, Token[] captured) {
        this.lambda = lambda;
        this.names = names;
        this.body = body;
        this.captured = captured;
    }

    /** How a function is written as bytes: without its compiled body, which is made again. */
    public static Standin<Closure> standin() {
        return new Standin<>(
                Closure.class,
                closure -> List.of(closure.lambda, closure.names.toArray(new String[0]), closure.captured),
                parts -> {
                    Syntax.Lambda lambda = (Syntax.Lambda) parts.get(0);
                    List<String> names = List.of((String[]) parts.get(1));
                    return new Closure(
                            lambda, names, Compiler.compile(lambda.body(), names, Scope.EMPTY), (Token[]) parts.get(2));
                });
    }

    @Override
    public Token apply(List<Token> arguments) {
        int count = lambda.parameters().size();
        if (arguments.size() != count) {
            throw new ModelException("the function takes " + count + (count == 1 ? " argument" : " arguments")
                    + ", not " + arguments.size());
        }
        Token[] frame = new Token[names.size()];
        for (int i = 0; i < count; i++) {
            frame[i] = lambda.types().get(i).convert(arguments.get(i));
        }
        System.arraycopy(captured, 0, frame, count, captured.length);
        return lambda.result().convert(CallDepth.run(body, frame));
    }

    @Override
    public String toString() {
        return SyntaxText.print(folded(), Map.of(), false);
    }

    private Syntax folded() {
        return fold(lambda, Set.of());
    }
    /** Puts its value in place of each largest part that uses none of some names. */
    private Syntax fold(Syntax syntax, Set<String> bound) {
        if (syntax instanceof Syntax.Lambda inner) {
            Set<String> wider = new HashSet<>(bound);
            wider.addAll(inner.parameters());
            return syntax.withParts(List.of(fold(inner.body(), wider)));
        }
        if (Collections.disjoint(syntax.freeNames(), bound)) {
            try {
                return new Syntax.Literal(Compiler.compile(
                                syntax, names.subList(lambda.parameters().size(), names.size()), Scope.EMPTY)
                        .run(captured));
            } catch (ModelException hasNoValue) {
                return foldParts(syntax, bound);
            }
        }
        return foldParts(syntax, bound);
    }

    private Syntax foldParts(Syntax syntax, Set<String> bound) {
        List<Syntax> parts = new ArrayList<>(syntax.parts());
        parts.replaceAll(part -> syntax instanceof Syntax.MatrixOf ? foldParts(part, bound) : fold(part, bound));
        return syntax.withParts(parts);
    }

    private String canonical() {
        return SyntaxText.print(SyntaxReader.parse(toString()), Map.of(), true);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Closure that && canonical().equals(that.canonical());
    }

    @Override
    public int hashCode() {
        return lambda.types().hashCode();
    }
}
