package dev.rewind.model;

import dev.rewind.runtime.Untracked;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A port on which an actor receives tokens. Each channel is a queue. Methods without a channel use channel 0. */
@Untracked
public interface Input extends Port {
    /** Declares that the port may have several channels. */
    Input multiport();

    /** Declares how many tokens a firing takes from each channel. The actor is not ready until they are there. */
    Input rate(int tokens);

    /** Declares a rate that follows from parameters and widths. */
    Input rate(IntSupplier tokens);

    /** Declares that a firing does nothing, without declining, unless a token waits here. */
    Input awaited();

    /** Declares that the port listens on the wireless channel that a parameter names. */
    Input wireless(Parameter channel);

    /** Declares that the port is wired to the output that publishes under a parameter's text. */
    Input subscribe(Parameter topic);

    /** Whether a token waits. */
    boolean hasToken();

    /** Whether a token waits on a channel. */
    boolean hasToken(int channel);

    /** Whether a token waits on some channel. */
    boolean hasTokenOnAny();

    /** Whether the port has channels, and a token waits on each. */
    boolean hasTokenOnAll();

    /** How many tokens wait on a channel. */
    int waiting(int channel);

    /** Removes the oldest token. It is an error if there is none. */
    Token take();

    /** Removes the oldest token of a channel. It is an error if there is none. */
    Token take(int channel);

    /** Removes one token from each channel that has one, and tells whether any had. */
    boolean takeAny();

    /** Removes one boolean from each channel that has one, and tells whether any was true. */
    boolean takeAnyTrue();

    /** The oldest token of a channel, which stays there, or null. */
    @Nullable
    Token peek(int channel);

    /** False only under the Continuous and SR directors, while some of the port's senders may still send. */
    boolean isKnown();

    /** The record that came over a wireless channel with the token last taken in this firing; else an empty one. */
    Token properties();

    /** The type of the default properties of the wireless channel that feeds this port. */
    Type propertiesType();

    /** Whether a channel has a token or is known to have none. */
    default boolean isKnown(int channel) {
        return isKnown();
    }
    /** Declares how many tokens the next firing takes, by channel, for the DDF director. It may depend on the actor's state. */
    default Input nextRate(IntUnaryOperator tokens) {
        return this;
    }
    /** Declares that any token will do, which counts where a model infers types backwards. */
    default Input takesAnything() {
        return this;
    }
    /** Declares that the port is wired to every output that publishes under a name that a regular expression matches. */
    default Input subscribeToAll(Parameter pattern) {
        throw new UnsupportedOperationException();
    }

    /** The rate that the actor declared, or else the {@code tokenConsumptionRate} that the model gives the port, or else 1. */
    default int tokensPerFiring() {
        return 1;
    }
}
