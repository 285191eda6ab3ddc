package dev.rewind.model.spi;

import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.internal.graph.OutputPort;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.runtime.Untracked;

/** Gives an output's receivers a token before its time, for the tag at which it would have reached them anyway. */
@Untracked
public final class EarlySending {
    /** In place of a microstep: the one of a plain request to fire. */
    public static final int FIRST_MICROSTEP = -1;

    private EarlySending() {}

    /** Whether an output may send early, and gains from it. */
    public static boolean suits(Output output) {
        return ((OutputPort) output).sendsEarly();
    }

    /** Hands on a token that the actor will send in a firing that it has asked for. Returns false if that never comes. */
    public static boolean announce(Output output, Token token, long time, int microstep) {
        if (time < TimeScale.INFINITE) {
            ((OutputPort) output).sendEarly(token, time, microstep);
        }
        return time < TimeScale.INFINITE;
    }

    /** Stands for sending that token, in that firing. */
    public static void confirm(Output output, Token token) {
        ((OutputPort) output).confirm(token);
    }
}
