package dev.rewind.actors.files;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Formula;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A LineReader that sends the value of each line as an expression, in the actor's scope. Blank lines are skipped. The first line gives the output its type, unless the model does. */
public final class ExpressionReader extends LineReader {

    private @Nullable Formula formula;

    public ExpressionReader() {
        super(Type.UNKNOWN);
    }

    @Override
    public void prepare() {
        formula = context().formula("eval(_text)", List.of("_text"));
    }

    @Override
    public void inferTypes() {
        if (file.port().isConnected()) {
            output.byDefault(Type.GENERAL);
        } else {
            open();
            output.byDefault(upcoming().type());
        }
    }

    @Override
    boolean counts(String line) {
        return !line.isBlank();
    }

    @Override
    Token valueOf(String line) {
        Token value = requireNonNull(formula).evaluate(Token.of(line));
        return output.type().convert(value);
    }
}
