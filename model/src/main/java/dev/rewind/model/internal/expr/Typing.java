package dev.rewind.model.internal.expr;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.Type.Kind;
import dev.rewind.model.internal.functions.Builtin;
import dev.rewind.model.internal.functions.Methods;
import dev.rewind.model.internal.functions.NamedConstants;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Infers the type of an expression without its values. A function or method that no rule here covers is tried on
 * specimens of its arguments' types, so that inference and evaluation cannot drift apart.
 */
public final class Typing {
    private static final Set<String> TESTS = Set.of("!", "&&", "||", "==", "!=", "<", "<=", ">", ">=");
    private static final Set<String> KEEP_FIRST = Set.of(
            "subarray",
            "extract",
            "crop",
            "update",
            "sort",
            "sortAscending",
            "sortDescending",
            "reverse",
            "transpose",
            "conjugateTranspose",
            "substring",
            "trim");

    private final Function<String, @Nullable Type> variables;

    private Typing(Function<String, @Nullable Type> variables) {
        this.variables = variables;
    }

    /** The type, given that of each variable (null for any other name). It is general where it cannot be told. */
    public static Type of(Syntax syntax, Function<String, @Nullable Type> variables) {
        return new Typing(variables).type(syntax);
    }

    private Type type(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return literal.value().type();
        } else if (syntax instanceof Syntax.Name name) {
            Type variable = variables.apply(name.name());
            Token constant = NamedConstants.named(name.name());
            return variable != null ? variable : constant != null ? constant.type() : Type.GENERAL;
        } else if (syntax instanceof Syntax.Lambda lambda) {
            List<String> names = lambda.parameters();
            Type body = of(
                    lambda.body(),
                    name -> names.contains(name) ? lambda.types().get(names.indexOf(name)) : variables.apply(name));
            return Type.functionOf(lambda.types(), lambda.result().kind() == Kind.UNKNOWN ? body : lambda.result());
        }
        List<Type> parts = syntax.parts().stream().map(this::type).toList();
        if (syntax instanceof Syntax.Operation operation) {
            return operation(operation.operator(), parts);
        } else if (syntax instanceof Syntax.Call call) {
            return call(call, parts);
        } else if (syntax instanceof Syntax.Method method) {
            return method(method, parts);
        } else if (syntax instanceof Syntax.RecordOf record) {
            Map<String, Type> fields = new HashMap<>();
            for (int i = 0; i < parts.size(); i++) {
                fields.put(record.labels().get(i), parts.get(i));
            }
            return Type.recordOf(fields);
        }
        Type bound = parts.stream().reduce(Type::or).orElse(Type.NIL);
        if (syntax instanceof Syntax.MatrixOf) {
            return bound.element().kind() == Kind.UNKNOWN ? Type.UNKNOWN : Type.matrixOf(bound.element());
        }
        return Type.arrayOf(bound, parts.size());
    }

    private static Type operation(String operator, List<Type> parts) {
        if (TESTS.contains(operator)) {
            return Type.BOOLEAN;
        }
        return switch (operator) {
            case "?" -> parts.get(1).or(parts.get(2));
            case ":" -> Type.arrayOf(parts.get(0).or(parts.get(1)));
            case "^", "<<", ">>", ">>>" -> parts.get(0);
            default -> parts.get(0).plus(parts.get(parts.size() - 1));
        };
    }

    private Type call(Syntax.Call call, List<Type> parts) {
        if (!(call.parts().get(0) instanceof Syntax.Name target)) {
            return parts.get(0).element();
        }
        String name = target.name();
        Type variable = variables.apply(name);
        if (variable != null && !variable.isScalar()) {
            return variable.element();
        }
        List<Type> arguments = parts.subList(1, parts.size());
        if (name.equals("cast") && arguments.size() == 2) {
            return arguments.get(0);
        } else if (name.equals("filter") && arguments.size() >= 2) {
            return loosened(arguments.get(1));
        } else if (name.equals("eval") && arguments.size() == 1 && call.parts().get(1) instanceof Syntax.Literal text) {
            return type(SyntaxReader.parse(text.value().stringValue()));
        }
        Builtin known = Builtin.named(name);
        Builtin builtin = known != null ? known : RandomFunctions.specimen(name);
        return builtin == null
                ? Type.GENERAL
                : tried(name, values -> builtin.call(name, values), call.parts().subList(1, parts.size()), arguments);
    }

    private static Type method(Syntax.Method method, List<Type> parts) {
        Type target = parts.get(0);
        if (parts.size() == 1 && target.labels().contains(method.name())) {
            return target.field(method.name());
        }
        if (method.name().startsWith("getElement")) {
            return target.element();
        }
        return tried(method.name(), Methods.named(method.name()), method.parts(), parts);
    }

    private static Type tried(
            String name, Function<Token[], Token> function, List<Syntax> arguments, List<Type> types) {
        if (types.stream().anyMatch(Typing::isUnresolved)) {
            return Type.UNKNOWN;
        }
        if (KEEP_FIRST.contains(name) && !types.isEmpty()) {
            return loosened(types.get(0));
        }
        Type type = attempt(
                function,
                types.size(),
                i -> arguments.get(i) instanceof Syntax.Literal literal ? literal.value() : specimen(types.get(i)));
        return type.kind() != Kind.GENERAL ? type : attempt(function, types.size(), i -> specimen(types.get(i)));
    }

    private static Type attempt(Function<Token[], Token> function, int count, IntFunction<Token> argument) {
        try {
            return loosened(
                    function.apply(IntStream.range(0, count).mapToObj(argument).toArray(Token[]::new))
                            .type());
        } catch (RuntimeException needsRealValues) {
            return Type.GENERAL;
        }
    }

    private static boolean isUnresolved(Type type) {
        return type.kind() == Kind.UNKNOWN
                || (!type.element().equals(type) && isUnresolved(type.element()))
                || type.fields().values().stream().anyMatch(Typing::isUnresolved);
    }

    /** Ones rather than zeros, which would empty an array or be divided by. An abstract type is tried as a double. */
    private static Token specimen(Type type) {
        return switch (type.kind()) {
            case ARRAY -> Token.array(List.of(specimen(type.element())));
            case MATRIX -> Token.matrix(1, 1, i -> specimen(type.element()));
            case STRING -> Token.of("1");
            case SCALAR -> Token.of(1.0);
            case RECORD, FUNCTION, GENERAL -> type.zero();
            default -> type.zero().one();
        };
    }

    /** Without the lengths and precisions that came from specimens. */
    private static Type loosened(Type type) {
        return switch (type.kind()) {
            case ARRAY -> Type.arrayOf(loosened(type.element()));
            case FIXED_POINT -> Type.FIXED_POINT;
            default -> type;
        };
    }
}
