package dev.rewind.actors.continuous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** The PeriodicSampler of version 11. Every {@code samplePeriod} it passes on what is present at {@code microstep}; if that is 0, one microstep later. */
public final class MicrostepSampler extends Actor {

    private final Input input = input("input").multiport();
    private final Output output = output("output").asWideAs(input);
    private final Parameter samplePeriod =
            parameter("samplePeriod", "0.1", Type.DOUBLE).positive();
    private final Parameter at = parameter("microstep", "0", Type.INT).nonNegative();
    private @Nullable Token[] samples = new Token[0];
    private long due;

    @Override
    public void prepare() {
        if (at.intValue() == 0) {
            output.independentOf(input);
            context().fireEarly();
        }
    }

    @Override
    public void initialize() {
        samples = new Token[input.width()];
        due = now();
        context().fireAt(due, at.intValue());
    }

    private boolean isDue() {
        return now() == due && microstep() >= at.intValue();
    }

    @Override
    public void fire() {
        for (int channel = 0; channel < input.width(); channel++) {
            Token sample = at.intValue() > 0 && isDue() ? input.peek(channel) : samples[channel];
            if (sample != null) {
                output.send(channel, sample);
            }
        }
    }

    @Override
    public void commit() {
        for (int channel = 0; channel < input.width(); channel++) {
            samples[channel] = at.intValue() == 0 && isDue() ? input.peek(channel) : null;
        }
        input.takeAny();
        if (isDue()) {
            if (at.intValue() == 0) {
                fireAt(now());
            }
            due = after(samplePeriod.doubleValue());
            if (due == now()) {
                throw new ModelException("samplePeriod is below the time resolution; choose a finer timeResolution");
            }
            context().fireAt(due, at.intValue());
        }
    }
}
