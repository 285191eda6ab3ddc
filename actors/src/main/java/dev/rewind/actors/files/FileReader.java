package dev.rewind.actors.files;

import dev.rewind.actors.internal.CountedSource;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/**
 * Sends the whole text of a file at each firing, with {@code newline} after each line. The file lies under the model's
 * folder or the working directory, and is read as it was before the run wrote to it. A token on {@code fileOrURLPort}
 * names another.
 */
public final class FileReader extends CountedSource {
    private final Parameter file = stringParameter("fileOrURL", "").withPort();
    private final Input filePort = input("fileOrURLPort", Type.STRING);
    private final Parameter newline = parameter("newline", "\"\\n\"", Type.STRING);
    private String named = "";

    public FileReader() {
        super(Type.STRING);
    }

    @Override
    public void initialize() {
        super.initialize();
        named = "";
    }

    @Override
    protected void produce() {
        if (filePort.width() > 0 && filePort.hasToken()) {
            named = filePort.take().stringValue();
        }
        String name = named.isEmpty() ? file.stringValue() : named;
        if (name.isEmpty()) {
            throw new ModelException("it has no file to read; set fileOrURL");
        }
        StringBuilder text = new StringBuilder();
        for (String line : context().readLines(name)) {
            text.append(line).append(newline.stringValue());
        }
        output.send(Token.of(text.toString()));
    }
}
