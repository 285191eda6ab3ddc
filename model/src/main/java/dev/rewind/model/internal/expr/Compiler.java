package dev.rewind.model.internal.expr;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.functions.Builtin;
import dev.rewind.model.internal.functions.Methods;
import dev.rewind.model.internal.functions.NamedConstants;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns syntax into code in which every name is already resolved. */
public final class Compiler {
    private static final Token[] NO_LOCALS = {};

    private final List<String> locals;
    private final Scope scope;

    private Compiler(List<String> locals, Scope scope) {
        this.locals = locals;
        this.scope = scope;
    }

    /** Compiles an expression. The local names hide those of the scope, which hide the constants. */
    public static CompiledExpression compile(Syntax syntax, List<String> locals, Scope scope) {
        return new Compiler(locals, scope).code(syntax);
    }

    /** The value of an expression that is needed only once. */
    public static Token evaluate(Syntax syntax, Scope scope) {
        return compile(syntax, List.of(), scope).run(NO_LOCALS);
    }

    private CompiledExpression code(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            Token value = literal.value();
            return frame -> value;
        } else if (syntax instanceof Syntax.Name name) {
            return name(name.name());
        } else if (syntax instanceof Syntax.Lambda lambda) {
            return lambda(lambda);
        } else if (syntax instanceof Syntax.Call call) {
            return call(call);
        }
        CompiledExpression[] parts = codes(syntax.parts());
        if (syntax instanceof Syntax.Operation operation) {
            return operation.operator().equals("?")
                    ? choice(operation, parts)
                    : Operators.compile(operation.operator(), parts);
        } else if (syntax instanceof Syntax.Method method) {
            Function<Token[], Token> body = Methods.named(method.name());
            return frame -> body.apply(run(parts, frame));
        } else if (syntax instanceof Syntax.RecordOf record) {
            return frame -> record(record.labels(), run(parts, frame));
        } else if (syntax instanceof Syntax.MatrixOf) {
            return frame -> matrix(run(parts, frame));
        }
        return frame -> Token.array(Arrays.asList(run(parts, frame)));
    }

    private CompiledExpression[] codes(List<Syntax> parts) {
        CompiledExpression[] codes = new CompiledExpression[parts.size()];
        for (int i = 0; i < codes.length; i++) {
            codes[i] = code(parts.get(i));
        }
        return codes;
    }

    static Token[] run(CompiledExpression[] parts, Token[] frame) {
        Token[] values = new Token[parts.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = parts[i].run(frame);
        }
        return values;
    }

    private @Nullable CompiledExpression variable(String name) {
        int slot = locals.indexOf(name);
        if (slot >= 0) {
            return frame -> frame[slot];
        }
        Supplier<Token> variable = scope.find(name);
        return variable == null ? null : frame -> variable.get();
    }

    private CompiledExpression name(String name) {
        CompiledExpression variable = variable(name);
        if (variable != null) {
            return variable;
        }
        Token constant = NamedConstants.named(name);
        if (constant == null) {
            throw new ModelException("the name " + name + " is not defined");
        }
        return frame -> constant;
    }

    private CompiledExpression call(Syntax.Call call) {
        CompiledExpression[] arguments =
                codes(call.parts().subList(1, call.parts().size()));
        if (!(call.parts().get(0) instanceof Syntax.Name name)) {
            CompiledExpression target = code(call.parts().get(0));
            return frame -> apply(target.run(frame), run(arguments, frame));
        }
        CompiledExpression variable = variable(name.name());
        Builtin builtin = Builtin.named(name.name());
        if (variable != null) {
            return frame -> {
                Token target = variable.run(frame);
                Token[] values = run(arguments, frame);
                return builtin != null && target.type().isScalar()
                        ? builtin.call(name.name(), values)
                        : apply(target, values);
            };
        }
        if (name.name().equals("eval")) {
            if (arguments.length != 1) {
                throw new ModelException("eval takes one argument, not " + arguments.length);
            }
            return eval(call.parts().get(1), arguments[0]);
        }
        Builtin function = builtin != null ? builtin : RandomFunctions.named(name.name(), scope);
        if (function == null) {
            throw new ModelException("there is no function " + name.name());
        }
        return frame -> function.call(name.name(), run(arguments, frame));
    }

    private CompiledExpression eval(Syntax argument, CompiledExpression text) {
        if (argument instanceof Syntax.Literal literal) {
            return code(SyntaxReader.parse(literal.value().stringValue()));
        }
        Scope dynamic = scope.dynamic();
        return frame ->
                CallDepth.run(compile(SyntaxReader.parse(text.run(frame).stringValue()), locals, dynamic), frame);
    }

    private static Token apply(Token target, Token[] arguments) {
        if (target.type().kind() == Type.Kind.ARRAY && arguments.length == 1) {
            return target.get(arguments[0].intValue());
        }
        if (target.type().kind() == Type.Kind.MATRIX && arguments.length == 2) {
            return target.get(arguments[0].intValue(), arguments[1].intValue());
        }
        return target.apply(arguments);
    }

    /** The variables among an expression's free names, each with the code that reads it. */
    private Map<String, CompiledExpression> variablesOf(Syntax syntax) {
        Map<String, CompiledExpression> variables = new LinkedHashMap<>();
        for (String name : syntax.freeNames()) {
            CompiledExpression variable = variable(name);
            if (variable != null) {
                variables.put(name, variable);
            }
        }
        return variables;
    }

    private CompiledExpression choice(Syntax syntax, CompiledExpression[] parts) {
        Map<String, CompiledExpression> variables = variablesOf(syntax);
        // The branch that is not taken may name a variable that has no value now.
        variables.replaceAll((name, read) -> locals.contains(name) || scope.typeOf(name) == null
                ? read
                : frame -> requireNonNull(scope.typeOf(name)).zero());
        TypeCache type = new TypeCache(syntax, variables);
        return frame -> {
            Token value = parts[parts[0].run(frame).booleanValue() ? 1 : 2].run(frame);
            Type bound = type.in(frame);
            return bound.accepts(value.type()) ? bound.convert(value) : value;
        };
    }

    /** A function copies the variables that it uses, so that its token is immutable. */
    private CompiledExpression lambda(Syntax.Lambda lambda) {
        Map<String, CompiledExpression> variables = variablesOf(lambda);
        List<String> names = new ArrayList<>(lambda.parameters());
        names.addAll(variables.keySet());
        CompiledExpression body = compile(lambda.body(), names, Scope.EMPTY);
        CompiledExpression[] captured = variables.values().toArray(new CompiledExpression[0]);
        TypeCache type = new TypeCache(lambda, variables);
        return frame -> Token.function(type.in(frame), new Closure(lambda, names, body, run(captured, frame)));
    }

    private static Token record(List<String> labels, Token[] values) {
        Map<String, Token> fields = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            fields.put(labels.get(i), values[i]);
        }
        return Token.record(fields);
    }

    private static Token matrix(Token[] rows) {
        int columns = rows[0].length();
        for (Token row : rows) {
            if (row.length() != columns) {
                throw new ModelException(
                        "the rows of the matrix differ in length: " + columns + " and " + row.length());
            }
        }
        return Token.matrix(rows.length, columns, i -> rows[i / columns].get(i % columns));
    }
}
