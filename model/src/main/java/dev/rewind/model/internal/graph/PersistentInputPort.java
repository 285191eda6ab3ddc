package dev.rewind.model.internal.graph;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.HeldTokens;
import dev.rewind.model.spi.MomlObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input with a default value. It always has a token: the default at first, and then the last that it received. */
final class PersistentInputPort extends InputPort {
    private final Variable byDefault;
    private final HeldTokens last = new HeldTokens();

    PersistentInputPort(Member member, MomlObject node, Type type, Variable byDefault) {
        super(member, node, type);
        this.byDefault = byDefault;
    }

    @Override
    public void open(int width) {
        super.open(width);
        last.clear(width);
    }

    @Override
    void addState(List<Object> state) {
        state.add(last);
    }

    @Override
    void reset() {
        super.reset();
        last.clear(width());
    }

    @Override
    public boolean hasToken() {
        return true;
    }

    @Override
    public boolean hasToken(int channel) {
        return peek(channel) != null;
    }

    @Override
    public boolean hasTokenOnAny() {
        return true;
    }

    @Override
    public boolean holds(int channel, int tokens) {
        return true;
    }

    @Override
    boolean holds(int tokens) {
        return true;
    }

    @Override
    public Token take(int channel) {
        if (waiting(channel) > 0) {
            last.set(channel, super.take(channel));
        }
        Token held = held(channel);
        return held != null ? held : super.take(channel);
    }

    @Override
    public @Nullable Token peek(int channel) {
        return waiting(channel) > 0 ? super.peek(channel) : held(channel);
    }

    private @Nullable Token held(int channel) {
        Token token = last.get(channel);
        if (token != null) {
            return token;
        }
        Token value = byDefault.value();
        if (value.type().kind() != Type.Kind.ARRAY) {
            return type.convert(value);
        }
        return channel < value.length() ? type.convert(value.get(channel)) : null;
    }
}
