package dev.rewind.actors.sources;

import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.List;

/**
 * Reads a line at each firing, and sends its numbers on channels 0, 1 and so on. An empty {@code sourceURL} means
 * standard input. The whole text is read at the start of the run, and the actor retires at its end.
 */
public final class DoubleReader extends Source {
    private final Parameter sourceUrl = stringParameter("sourceURL", "");
    private Token lines = Token.NIL;
    private int next;

    public DoubleReader() {
        super(Type.DOUBLE);
        output.multiport();
        parameter("refresh", "false", Type.BOOLEAN);
    }

    @Override
    public void prepare() {
        String name = sourceUrl.stringValue();
        boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
        List<String> text = context().readLines(quoted ? name.substring(1, name.length() - 1) : name);
        lines = Token.array(Type.STRING, text.size(), i -> Token.of(text.get(i)));
    }

    @Override
    public boolean ready() {
        if (lines.length() == 0) {
            retire();
        }
        return next < lines.length() && super.ready();
    }

    @Override
    void produce() {
        String line = lines.get(next++).stringValue().strip();
        String[] words = line.isEmpty() ? new String[0] : line.split("\\s+", -1);
        for (int channel = 0; channel < Math.min(words.length, output.width()); channel++) {
            try {
                output.send(channel, Token.of(Double.parseDouble(words[channel])));
            } catch (NumberFormatException malformed) {
                throw new ModelException(
                        "line " + next + " of its input holds \"" + words[channel] + "\", which is not a number",
                        malformed);
            }
        }
        if (next == lines.length()) {
            retire();
        }
    }
}
