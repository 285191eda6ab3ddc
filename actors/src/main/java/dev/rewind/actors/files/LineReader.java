package dev.rewind.actors.files;

import dev.rewind.actors.internal.Source;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.List;

/** Sends the next line of a file at each firing, and on {@code endOfFile} whether that was the last; then it retires. Another file name starts that file. */
public class LineReader extends Source {

    private final Output endOfFile = output("endOfFile", Type.BOOLEAN);
    final Parameter file = stringParameter("fileOrURL", "").withPort();
    private final Parameter skipped =
            parameter("numberOfLinesToSkip", "0", Type.INT).nonNegative();
    private String name = "";
    private Token lines = Token.NIL;
    private int next;

    public LineReader() {
        this(Type.STRING);
    }

    LineReader(Type type) {
        super(type);
    }
    /** Whether a line gives a token. */
    boolean counts(String line) {
        return true;
    }

    Token valueOf(String line) {
        return Token.of(line);
    }

    final void open() {
        name = file.stringValue();
        if (name.isEmpty()) {
            throw new ModelException("it has no file to read; set fileOrURL");
        }
        List<String> text = context().readLines(name.equals("System.in") ? "" : name);
        lines = Token.array(Type.STRING, text.size(), i -> Token.of(text.get(i)));
        next = skipped.intValue();
        skipAhead();
        if (next >= lines.length()) {
            throw new ModelException(name + " has no line to read"
                    + (skipped.intValue() == 0 ? "" : " after the " + skipped.intValue() + " that are skipped"));
        }
    }

    private void skipAhead() {
        while (next < lines.length() && !counts(lines.get(next).stringValue())) {
            next++;
        }
    }
    /** The token of the next line. */
    final Token upcoming() {
        try {
            return valueOf(lines.get(next).stringValue());
        } catch (ModelException wrong) {
            throw new ModelException(name + ":" + (next + 1) + ": " + wrong.getMessage(), wrong);
        }
    }

    @Override
    public void initialize() {
        name = "";
    }

    @Override
    protected void produce() {
        if (name.isEmpty() || !name.equals(file.stringValue())) {
            open();
        }
        output.send(upcoming());
        next++;
        skipAhead();
        endOfFile.send(next >= lines.length());
        if (next >= lines.length()) {
            retire();
        }
    }
}
