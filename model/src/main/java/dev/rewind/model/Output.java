package dev.rewind.model;

import dev.rewind.runtime.Untracked;
import java.util.List;
import java.util.function.IntSupplier;

/** A port on which an actor sends tokens. They are converted to its type. */
@Untracked
public interface Output extends Port {
    /** Declares that the port may have several channels. */
    Output multiport();

    /** Declares a multiport that is as wide as an input, where the model leaves its width open. */
    Output asWideAs(Input input);

    /** Declares how many tokens a firing sends on each channel, for dataflow scheduling. The default is 1. */
    Output rate(IntSupplier tokens);

    /** Declares how many tokens {@link Actor#initialize} sends, for dataflow scheduling. */
    Output initialTokens(IntSupplier tokens);

    /** Declares that an input never affects this port at the same time and microstep, so that a loop may pass. */
    Output independentOf(Input input);

    /** Declares that the port transmits on the wireless channel that a parameter names. */
    Output wireless(Parameter channel);

    /** Declares that the port is wired to the inputs that subscribe to a parameter's text. */
    Output publish(Parameter topic);

    /** Sends a token on every channel. */
    void send(Token token);

    /** Sends a token on one channel; nowhere, if there is no such channel. */
    void send(int channel, Token token);

    /** Sends a boolean on every channel. */
    default void send(boolean value) {
        send(Token.of(value));
    }

    /** Sends an int on every channel. */
    default void send(int value) {
        send(Token.of(value));
    }

    /** Sends a long on every channel. */
    default void send(long value) {
        send(Token.of(value));
    }

    /** Sends a double on every channel. */
    default void send(double value) {
        send(Token.of(value));
    }

    /** Sends a token with a record of properties, in place of the port's own, for its wireless channel. */
    void transmit(Token token, Token properties);

    /** Under the Continuous and SR directors, tells the receivers early that no token will come on a channel. */
    default void sendAbsent(int channel) {}
    /** Declares a multiport that has a channel for each channel of some inputs. */
    default Output asWideAsAll(List<Input> inputs) {
        return multiport();
    }

    /** Within {@link Actor#inferTypes}: gives the port a type, unless the model gives it one. In version 11 the inputs that it feeds may, too. */
    default void byDefault(Type type) {
        atLeast(type);
    }
}
