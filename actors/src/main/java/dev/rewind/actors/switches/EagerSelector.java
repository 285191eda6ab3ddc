package dev.rewind.actors.switches;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Forwards the channel that {@code select} last chose, as soon as both are known, and drops the rest. It sends nothing before the first choice. */
abstract class EagerSelector extends Actor {

    final Input select;
    final Output output = output("output");
    private @Nullable Token selection;

    EagerSelector(Type selectType) {
        select = input("select", selectType);
        context().beNonStrict();
    }

    abstract void forward(Token choice);

    abstract void dropInputs();

    final void forward(Input input, int channel) {
        if (input.isKnown(channel)) {
            Channels.sendOrAbsent(input.peek(channel), output);
        }
    }

    @Override
    public void initialize() {
        selection = null;
    }

    @Override
    public void fire() {
        Token choice = select.hasToken() ? select.peek(0) : selection;
        if (select.isKnown()) {
            if (choice == null) {
                output.sendAbsent(0);
            } else {
                forward(choice);
            }
        }
    }

    @Override
    public void commit() {
        if (select.hasToken()) {
            selection = select.take();
        }
        dropInputs();
    }
}
