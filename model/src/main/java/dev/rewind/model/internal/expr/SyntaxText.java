package dev.rewind.model.internal.expr;

import dev.rewind.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints syntax, with every operation in parentheses. */
final class SyntaxText {
    private final Map<String, String> replacements;
    private final boolean numbered;
    private final int bound;

    private SyntaxText(Map<String, String> replacements, boolean numbered, int bound) {
        this.replacements = replacements;
        this.numbered = numbered;
        this.bound = bound;
    }

    /** The text, with some free names replaced; if numbered, parameters are named by their position. */
    static String print(Syntax syntax, Map<String, String> replacements, boolean numbered) {
        return new SyntaxText(replacements, numbered, 0).text(syntax);
    }

    private String text(Syntax syntax) {
        if (syntax instanceof Syntax.Literal literal) {
            return literal.value().toString();
        } else if (syntax instanceof Syntax.Name name) {
            return replacements.getOrDefault(name.name(), name.name());
        } else if (syntax instanceof Syntax.Lambda lambda) {
            return lambda(lambda);
        }
        List<String> parts = syntax.parts().stream().map(this::text).toList();
        if (syntax instanceof Syntax.Operation operation) {
            return operation(operation.operator(), parts);
        } else if (syntax instanceof Syntax.RecordOf record) {
            return IntStream.range(0, parts.size())
                    .mapToObj(i -> record.labels().get(i) + "=" + parts.get(i))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (syntax instanceof Syntax.MatrixOf) {
            return parts.stream()
                    .map(row -> row.substring(1, row.length() - 1))
                    .collect(Collectors.joining("; ", "[", "]"));
        } else if (syntax instanceof Syntax.ArrayOf) {
            return "{" + String.join(", ", parts) + "}";
        }
        String method = syntax instanceof Syntax.Method call ? "." + call.name() : "";
        return parts.get(0) + method + "(" + String.join(", ", parts.subList(1, parts.size())) + ")";
    }

    private static String operation(String operator, List<String> parts) {
        if (operator.equals("?")) {
            return "(" + parts.get(0) + "?" + parts.get(1) + ":" + parts.get(2) + ")";
        }
        return parts.size() == 1 ? operator + parts.get(0) : "(" + String.join(operator, parts) + ")";
    }

    private String lambda(Syntax.Lambda lambda) {
        Map<String, String> inner = new HashMap<>(replacements);
        StringJoiner parameters = new StringJoiner(", ", "(function(", ") ");
        int count = lambda.parameters().size();
        for (int i = 0; i < count; i++) {
            String name = numbered ? "#" + (bound + i) : lambda.parameters().get(i);
            inner.put(lambda.parameters().get(i), name);
            Type type = lambda.types().get(i);
            parameters.add(type.equals(Type.GENERAL) ? name : name + ":" + type);
        }
        return parameters + new SyntaxText(inner, numbered, bound + count).text(lambda.body()) + ")";
    }
}
