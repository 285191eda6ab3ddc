package dev.rewind.model.internal.expr;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.grammar.ExpressionLexer;
import dev.rewind.model.internal.expr.grammar.ExpressionParser;
import dev.rewind.model.internal.expr.grammar.ExpressionParser.ExpressionContext;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.jspecify.annotations.Nullable;

/** Parses the text of an expression. */
public final class SyntaxReader {
    private static final int MAX_DEPTH = 500;
    private static final int MAX_LENGTH = 4_000_000;

    private int depth;

    private SyntaxReader() {}

    /** The tree of an expression. */
    public static Syntax parse(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new ModelException("the expression is longer than the limit of " + MAX_LENGTH + " characters");
        }
        ExpressionLexer lexer = new ExpressionLexer(CharStreams.fromString(text));
        ExpressionParser parser = new ShallowParser(new CommonTokenStream(lexer));
        parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
        for (Recognizer<?, ?> recognizer : List.<Recognizer<?, ?>>of(lexer, parser)) {
            recognizer.removeErrorListeners();
            recognizer.addErrorListener(new Refusal());
        }
        try {
            return new SyntaxReader().read(parser.whole().expression());
        } catch (StackOverflowError overflow) {
            throw tooDeep();
        }
    }

    /** Stops at the limit, before it has built the tree of all that lies beyond. */
    private static final class ShallowParser extends ExpressionParser {
        private final int[] chains = new int[MAX_DEPTH + 1];
        private int level;

        ShallowParser(CommonTokenStream tokens) {
            super(tokens);
        }

        @Override
        public void enterRecursionRule(ParserRuleContext context, int state, int rule, int precedence) {
            if (++level > MAX_DEPTH) {
                throw tooDeep();
            }
            chains[level] = 0;
            super.enterRecursionRule(context, state, rule, precedence);
        }

        @Override
        public void pushNewRecursionContext(ParserRuleContext context, int state, int rule) {
            if (++chains[level] > MAX_DEPTH) {
                throw tooDeep();
            }
            super.pushNewRecursionContext(context, state, rule);
        }

        @Override
        public void unrollRecursionContexts(@Nullable ParserRuleContext parent) {
            level--;
            super.unrollRecursionContexts(parent);
        }
    }

    private static final class Refusal extends BaseErrorListener {
        @Override
        public void syntaxError(
                Recognizer<?, ?> recognizer,
                @Nullable Object symbol,
                int line,
                int column,
                String message,
                @Nullable RecognitionException cause) {
            String what = "unreadable text or an unclosed string";
            if (symbol instanceof org.antlr.v4.runtime.Token token) {
                what = token.getType() == Recognizer.EOF
                        ? "the expression ends too soon"
                        : "unexpected " + token.getText();
            }
            throw new ModelException("syntax error at " + (line > 1 ? "line " + line + ", " : "") + "column "
                    + (column + 1) + ": " + what);
        }
    }

    private static ModelException tooDeep() {
        return new ModelException("the expression is nested deeper than the limit of " + MAX_DEPTH
                + "; move parts of it into parameters");
    }

    private Syntax read(ExpressionContext node) {
        if (++depth > MAX_DEPTH) {
            throw tooDeep();
        }
        Syntax syntax = convert(node);
        depth--;
        return syntax;
    }

    private List<Syntax> read(List<ExpressionContext> nodes) {
        List<Syntax> parts = new ArrayList<>();
        for (ExpressionContext node : nodes) {
            parts.add(read(node));
        }
        return parts;
    }

    private Syntax convert(ExpressionContext node) {
        if (node instanceof ExpressionParser.NumberContext) {
            return new Syntax.Literal(Literals.number(node.getText()));
        } else if (node instanceof ExpressionParser.StringContext) {
            return new Syntax.Literal(Token.of(Literals.string(node.getText())));
        } else if (node instanceof ExpressionParser.NameContext) {
            return new Syntax.Name(node.getText());
        } else if (node instanceof ExpressionParser.GroupContext group) {
            return read(group.expression());
        } else if (node instanceof ExpressionParser.MatrixContext matrix) {
            return new Syntax.MatrixOf(matrix.row().stream().map(this::row).toList());
        } else if (node instanceof ExpressionParser.RecordContext record) {
            return record(record.field());
        } else if (node instanceof ExpressionParser.FunctionContext function) {
            return function(function);
        }
        List<Syntax> parts = read(node.getRuleContexts(ExpressionContext.class));
        if (node instanceof ExpressionParser.ArrayContext) {
            return new Syntax.ArrayOf(parts);
        } else if (node instanceof ExpressionParser.CallContext) {
            return new Syntax.Call(parts);
        } else if (node instanceof ExpressionParser.MethodContext method) {
            return new Syntax.Method(method.NAME().getText(), parts);
        }
        return new Syntax.Operation(node.getChild(parts.size() == 1 ? 0 : 1).getText(), parts);
    }

    private Syntax row(ExpressionParser.RowContext row) {
        List<Syntax> parts = read(row.expression());
        return row.range == null ? new Syntax.ArrayOf(parts) : new Syntax.Operation(":", parts);
    }

    private Syntax record(List<ExpressionParser.FieldContext> fields) {
        List<String> labels = new ArrayList<>();
        for (ExpressionParser.FieldContext field : fields) {
            String label = field.NAME() == null
                    ? Literals.string(field.STRING().getText())
                    : field.NAME().getText();
            if (labels.contains(label)) {
                throw new ModelException("the record has two fields named " + label);
            }
            labels.add(label);
        }
        return new Syntax.RecordOf(
                labels, fields.stream().map(field -> read(field.expression())).toList());
    }

    private Syntax function(ExpressionParser.FunctionContext function) {
        List<String> names =
                function.parameter().stream().map(each -> each.NAME().getText()).toList();
        List<Type> types = function.parameter().stream()
                .map(each -> each.expression() == null ? Type.GENERAL : typeNamed(read(each.expression())))
                .toList();
        Type result = function.NAME() == null
                ? Type.UNKNOWN
                : typeNamed(new Syntax.Name(function.NAME().getText()));
        return new Syntax.Lambda(names, types, result, read(function.expression()));
    }

    private static Type typeNamed(Syntax syntax) {
        return Compiler.evaluate(syntax, Scope.EMPTY).type();
    }
}
