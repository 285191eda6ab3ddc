package dev.rewind.actors.filters;

import dev.rewind.actors.internal.ArrayParameter;
import dev.rewind.actors.internal.TokenHistory;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;

/** An infinite impulse response filter in direct form II. The first element of {@code denominator} is taken as 1. */
public final class IIR extends Actor {
    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter numerator = parameter("numerator", "{1.0}");
    private final Parameter denominator = parameter("denominator", "{1.0}");
    private final TokenHistory history = new TokenHistory();

    public IIR() {
        if (context().ptolemy() == PtolemyVersion.V11) {
            input.rate(1);
        }
    }

    @Override
    public void prepare() {
        ArrayParameter.checkFilled("numerator", numerator);
        ArrayParameter.checkFilled("denominator", denominator);
    }

    @Override
    public void inferTypes() {
        input.atLeast(numerator.type().element().or(denominator.type().element()));
        output.atLeast(input.type());
    }

    @Override
    public void initialize() {
        history.clear();
    }

    @Override
    public void fire() {
        Token a = denominator.value();
        Token b = numerator.value();
        Token w = input.take();
        if (history.isEmpty()) {
            history.resize(1);
            history.add(w.zero());
        }
        history.resize(Math.max(a.length(), b.length()));
        for (int j = 1; j < a.length(); j++) {
            w = w.subtract(a.get(j).multiply(history.get(j - 1)));
        }
        history.add(w);
        Token y = b.get(0).multiply(w);
        for (int k = 1; k < b.length(); k++) {
            y = y.add(b.get(k).multiply(history.get(k)));
        }
        output.send(y);
    }
}
