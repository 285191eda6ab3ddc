package dev.rewind.model.internal.expr;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The type of an expression, inferred again only when the types of its variables change. Any thread may use it. */
final class TypeCache {
    private record Entry(List<Type> variables, Type result) {}

    private final Syntax syntax;
    private final List<String> names;
    private final CompiledExpression[] variables;
    private volatile @Nullable Entry last;

    TypeCache(Syntax syntax, Map<String, CompiledExpression> variables) {
        this.syntax = syntax;
        this.names = List.copyOf(variables.keySet());
        this.variables = variables.values().toArray(new CompiledExpression[0]);
    }

    Type in(Token[] frame) {
        Entry entry = last;
        for (int i = 0; entry != null && i < variables.length; i++) {
            if (!variables[i].run(frame).type().equals(entry.variables.get(i))) {
                entry = null;
            }
        }
        if (entry == null) {
            List<Type> types = Arrays.stream(Compiler.run(variables, frame))
                    .map(Token::type)
                    .toList();
            entry = new Entry(
                    types, Typing.of(syntax, name -> names.contains(name) ? types.get(names.indexOf(name)) : null));
            last = entry;
        }
        return entry.result;
    }
}
