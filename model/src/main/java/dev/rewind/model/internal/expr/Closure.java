package dev.rewind.model.internal.expr;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function with the values of the variables that it uses. Two are equal if they differ only in their parameters' names. */
final class Closure implements Function<List<Token>, Token> {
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
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < captured.length; i++) {
            values.put(names.get(lambda.parameters().size() + i), captured[i].toString());
        }
        return SyntaxText.print(lambda, values, false);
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
