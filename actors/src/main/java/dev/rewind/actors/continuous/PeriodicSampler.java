package dev.rewind.actors.continuous;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Samples continuous signals every {@code samplePeriod}, and sends the samples as events one microstep later. */
public final class PeriodicSampler extends Actor {
    private final Input input = input("input").multiport();
    private final Output output = output("output").asWideAs(input);
    private final Parameter samplePeriod =
            parameter("samplePeriod", "0.1", Type.DOUBLE).positive();
    private @Nullable Token[] samples = new Token[0];
    private long due;

    @Override
    public void initialize() {
        samples = new Token[input.width()];
        due = now();
        fireAt(due);
    }

    @Override
    public void fire() {
        for (int channel = 0; channel < samples.length; channel++) {
            Token sample = samples[channel];
            if (sample != null) {
                output.send(channel, sample);
            }
            samples[channel] = now() == due ? input.peek(channel) : null;
        }
        input.takeAny();
        if (now() == due) {
            fireAt(now());
            due = after(samplePeriod.doubleValue());
            if (due == now()) {
                throw new ModelException("samplePeriod is below the time resolution; choose a finer timeResolution");
            }
            fireAt(due);
        }
    }
}
