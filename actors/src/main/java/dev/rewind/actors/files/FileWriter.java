package dev.rewind.actors.files;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Writes a line at each firing, with the channels separated by tabs. Without a {@code filename} it writes to standard output. In version 11 the name is text and no expression, and strings lose their quotes. */
public final class FileWriter extends Actor {

    private final Input input = input("input").multiport().takesAnything();
    private final boolean bare = context().ptolemy() == PtolemyVersion.V11;
    private final Parameter filename =
            bare ? stringParameter("filename", "").withPort() : parameter("filename", "", Type.STRING);

    private String file() {
        String name = filename.hasValue() ? filename.stringValue() : "";
        return name.equals("\"\"") || name.equals("System.out") ? "" : name;
    }

    @Override
    public void initialize() {
        context().append(file(), "", false);
    }

    @Override
    public void fire() {
        StringBuilder line = new StringBuilder();
        for (int channel = 0; channel < input.width(); channel++) {
            line.append(channel == 0 ? "" : "\t");
            if (input.hasToken(channel)) {
                Token token = input.take(channel);
                line.append(bare ? token.stringValue() : token.toString());
            }
        }
        context().append(file(), line + "\n", false);
    }
}
