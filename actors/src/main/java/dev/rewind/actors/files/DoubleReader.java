package dev.rewind.actors.files;

import dev.rewind.actors.internal.Source;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Reads a row of a table of numbers at each firing, and sends its cells on channels 0, 1 and so on; nothing for an empty cell. An empty {@code sourceURL} means standard input. The whole text is read at the start of the run, and the actor retires at its end. */
public final class DoubleReader extends Source {

    private final Parameter sourceUrl = stringParameter("sourceURL", "");
    private Token rows = Token.NIL;
    private int next;

    public DoubleReader() {
        super(Type.DOUBLE);
        output.multiport();
        parameter("refresh", "false", Type.BOOLEAN);
    }

    @Override
    public void prepare() {
        String given = sourceUrl.stringValue();
        String name = given.length() > 1 && given.startsWith("\"") && given.endsWith("\"")
                ? given.substring(1, given.length() - 1)
                : given;
        rows = NumberTable.read(
                name.isEmpty() ? "standard input" : name, context().readLines(name), output.width());
    }

    @Override
    public void initialize() {
        next = 0;
    }

    @Override
    public boolean ready() {
        if (rows.length() == 0) {
            retire();
        }
        return next < rows.length() && super.ready();
    }

    @Override
    protected void produce() {
        Token row = rows.get(next++);
        for (int channel = 0; channel < row.length(); channel++) {
            if (!row.get(channel).isNil()) {
                output.send(channel, row.get(channel));
            }
        }
        if (next == rows.length()) {
            retire();
        }
    }
}
