package dev.rewind.actors.control;

import dev.rewind.model.Token;

/** Fails the run unless its tokens are {@code correctValues}. It skips firings without a token, and nil matches anything. */
public final class NonStrictTest extends Checker {
    @Override
    public void fire() {
        fired = true;
    }

    @Override
    public void commit() {
        if (input.hasToken()) {
            Token actual = input.take();
            if (expectsMore()) {
                Token expected = nextExpected();
                compare(expected.isNil() ? expected : actual, expected);
            }
        }
    }
}
