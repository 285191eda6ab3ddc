package dev.rewind.model.internal.parameters;

import dev.rewind.model.Token;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the text of a variable is read. */
public enum Notation {
    /** An expression; empty for no value. */
    EXPRESSION,
    /** Text in which {@code $name}, <code>${name}</code> and {@code $(name)} are replaced. */
    TEMPLATE,
    /** Plain text. */
    TEXT,
    /** Coordinates, in braces, in brackets or bare. */
    LOCATION;

    private static final Pattern REFERENCE =
            Pattern.compile("\\$(?:\\$|\\{([^}]*)}|\\(([^)]*)\\)|([\\p{L}_][\\p{L}\\d_]*))");

    /** The notation of a property of some class, or null if it is no variable. */
    static @Nullable Notation of(MomlObject property) {
        String type = Spelling.lastPart(property.className());
        if (property.isDecoration()) {
            return null;
        }
        if (property.className().startsWith("org.kepler.")) {
            return TEXT;
        }
        if (type.equals("StringParameter") || type.startsWith("File") || property.property("_stringMode") != null) {
            return TEMPLATE;
        }
        return switch (type) {
            case "StringAttribute" -> TEXT;
            case "Location" -> LOCATION;
            case "Variable", "TypeAttribute", "Priority", "PubSubPort$1" -> EXPRESSION;
            case "" -> property.value() == null ? null : property.name().equals("_location") ? LOCATION : EXPRESSION;
            default -> type.endsWith("Parameter") ? EXPRESSION : null;
        };
    }

    /** The text that has a string as its value, given that string as an expression and bare. */
    String spell(String quoted, String bare) {
        return this == EXPRESSION ? quoted : this == TEMPLATE ? bare.replace("$", "$$") : bare;
    }

    /** The text as an expression. */
    Syntax parse(String text, Function<String, Syntax> parser) {
        return switch (this) {
            case EXPRESSION -> parser.apply(text);
            case TEXT -> new Syntax.Literal(Token.of(text));
            case LOCATION -> parser.apply(text.contains("{") || text.contains("[") ? text : "{" + text + "}");
            case TEMPLATE -> template(text, parser);
        };
    }

    private static Syntax template(String text, Function<String, Syntax> parser) {
        Matcher match = REFERENCE.matcher(text);
        Syntax result = TEXT.parse("", parser);
        int end = 0;
        while (match.find()) {
            String name =
                    match.group(1) != null ? match.group(1) : match.group(2) != null ? match.group(2) : match.group(3);
            Syntax value =
                    name == null ? TEXT.parse("$", parser) : new Syntax.Method("$text", List.of(parser.apply(name)));
            result = new Syntax.Operation("+", List.of(result, TEXT.parse(text.substring(end, match.start()), parser)));
            result = new Syntax.Operation("+", List.of(result, value));
            end = match.end();
        }
        return new Syntax.Operation("+", List.of(result, TEXT.parse(text.substring(end), parser)));
    }
}
