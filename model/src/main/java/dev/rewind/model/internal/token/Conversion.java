package dev.rewind.model.internal.token;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.Type.Kind;
import java.util.Map;

/** Conversion without loss. An array keeps its length, and a record the fields that the type does not name. */
public final class Conversion {
    private Conversion() {}

    /** The token as another type. */
    public static Token convert(Token token, Type to) {
        Type from = token.type();
        if (token.isNil() || to.kind() == Kind.GENERAL || to.kind() == Kind.UNKNOWN) {
            return token;
        }
        if (to.kind() == Kind.ARRAY) {
            return toArray(token, to.element());
        }
        if (to.kind() == Kind.RECORD
                && from.kind() == Kind.RECORD
                && from.labels().containsAll(to.labels())) {
            Map<String, Token> fields = token.fields();
            fields.replaceAll((label, value) -> to.field(label).convert(value));
            return Token.record(fields);
        }
        if (to.kind() == from.kind()
                && (to.kind() == Kind.FIXED_POINT
                        || (to.kind() == Kind.FUNCTION
                                && to.arguments().size() == from.arguments().size()))) {
            return token;
        }
        if (!to.accepts(from)) {
            throw new ModelException(
                    "cannot convert " + TokenText.brief(token) + " from " + from + " to " + to + " without loss");
        }
        return switch (to.kind()) {
            case SHORT -> Token.ofShort(token.intValue());
            case INT -> Token.of(token.intValue());
            case LONG -> Token.of(token.longValue());
            case FLOAT -> Token.ofFloat((float) token.doubleValue());
            case DOUBLE -> Token.of(token.doubleValue());
            case COMPLEX -> Token.of(token.complexValue());
            case STRING -> Token.of(token.toString());
            case MATRIX ->
                from.kind() == Kind.MATRIX
                        ? Algebra.map(token, to.element()::convert)
                        : Token.matrix(1, 1, i -> to.element().convert(token));
            default -> token;
        };
    }

    private static Token toArray(Token token, Type element) {
        if (token.type().kind() != Kind.ARRAY) {
            return Token.array(element, 1, i -> element.convert(token));
        }
        return token.type().element().equals(element)
                ? token
                : Token.array(element, token.length(), i -> element.convert(token.get(i)));
    }
}
