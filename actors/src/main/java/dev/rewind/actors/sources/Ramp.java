package dev.rewind.actors.sources;

import dev.rewind.actors.internal.CountedSource;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends {@code init}, and then at each firing one {@code step} more. A new {@code init} starts it afresh. */
public final class Ramp extends CountedSource {
    private final Parameter init = parameter("init", "0").withPort();
    private final Parameter step = parameter("step", "1").withPort();
    private Token state = Token.NIL;

    public Ramp() {
        super(Type.UNKNOWN);
    }

    @Override
    public void inferTypes() {
        output.atLeast(init.type().plus(step.type()));
    }

    @Override
    public void initialize() {
        super.initialize();
        state = output.type().convert(init.value());
    }

    @Override
    public void changed(Parameter parameter) {
        if (parameter.equals(init)) {
            state = output.type().convert(init.value());
        }
    }

    @Override
    protected void produce() {
        output.send(state);
        state = state.add(step.value());
    }
}
