package dev.rewind.actors.files;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Writes each string as a line of a file, which is replaced, or added to if {@code append}, when the run ends. {@code System.out} means standard output. */
public class LineWriter extends Actor {

    private final Input input;
    private final Parameter fileName = stringParameter("fileName", "System.out").withPort();
    private final Parameter append = parameter("append", "false", Type.BOOLEAN);
    private final Parameter ending = parameter("endOfLineCharacter", "", Type.STRING);

    public LineWriter() {
        this(Type.STRING);
    }

    LineWriter(Type type) {
        input = input("input", type).takesAnything();
        parameter("confirmOverwrite", "true", Type.BOOLEAN);
        parameter("alwaysFlush", "false", Type.BOOLEAN);
    }

    String textOf(Token token) {
        return token.stringValue();
    }

    @Override
    public void fire() {
        if (input.hasToken()) {
            String name = fileName.stringValue();
            String end = ending.hasValue() && !ending.stringValue().isEmpty() ? ending.stringValue() : "\n";
            context().append(name.equals("System.out") ? "" : name, textOf(input.take()) + end, append.booleanValue());
        }
    }
}
