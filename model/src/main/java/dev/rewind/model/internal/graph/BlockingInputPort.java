package dev.rewind.model.internal.graph;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.spi.MomlObject;
import org.jspecify.annotations.Nullable;

/** An input in a process network. Every connected channel seems to have a token, and a read that finds none ends the attempt to fire. */
public final class BlockingInputPort extends InputPort {
    /** Ends an attempt to fire. It is an error, not an exception, so that no actor and no director takes it for a fault. */
    public static final class Blocked extends Error {
        private static final long serialVersionUID = 1L;

        Blocked() {
            super(null, null, false, false);
        }
    }

    BlockingInputPort(Member member, MomlObject node, Type type) {
        super(member, node, type);
    }

    @Override
    public int waiting(int channel) {
        return isConnected() && channel >= 0 && channel < width() ? Integer.MAX_VALUE : 0;
    }

    @Override
    public boolean hasTokenOnAny() {
        return hasToken();
    }

    @Override
    public boolean hasTokenOnAll() {
        return hasToken();
    }

    @Override
    public Token take(int channel) {
        await(channel);
        return super.take(channel);
    }

    @Override
    public @Nullable Token peek(int channel) {
        await(channel);
        return super.peek(channel);
    }

    private void await(int channel) {
        if (hasToken(channel) && receiver(channel).size() == 0) {
            throw new Blocked();
        }
    }
}
