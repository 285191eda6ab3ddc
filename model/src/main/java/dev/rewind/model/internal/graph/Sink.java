package dev.rewind.model.internal.graph;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.state.Receiver;

/** Where an output channel puts what it sends: a token, or a {@link Transmission}. */
public abstract class Sink {
    public abstract void put(Object item);

    /** Whether it takes tokens ahead of their time. */
    public boolean takesEarly() {
        return false;
    }

    /** Takes a token now that its actor will send in its own firing at a later time and microstep. */
    public void putEarly(Object item, long time, int microstep) {
        throw new UnsupportedOperationException();
    }

    /** A sink that adds to a queue at once. */
    public static Sink into(Receiver receiver) {
        return new Sink() {
            @Override
            public void put(Object item) {
                receiver.enqueue(item);
            }
        };
    }

    /** This sink behind a conversion. */
    public final Sink converting(Type type) {
        Sink target = this;
        return new Sink() {
            @Override
            public void put(Object item) {
                target.put(
                        item instanceof Transmission sent
                                ? new Transmission(type.convert(sent.token()), sent.properties())
                                : type.convert((Token) item));
            }
        };
    }
}
