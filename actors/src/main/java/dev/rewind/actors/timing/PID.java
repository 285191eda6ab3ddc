package dev.rewind.actors.timing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Type;

/** Sends {@code Kp} times its input, plus {@code Ki} times its integral by the trapezoid rule, plus {@code Kd} times its slope. A {@code reset} forgets the earlier inputs. */
public final class PID extends Actor {

    private final Input input = input("input", Type.DOUBLE);
    private final Input reset = input("reset").multiport().takesAnything();
    private final Output output = output("output", Type.DOUBLE);
    private final Parameter proportional = parameter("Kp", "1.0", Type.DOUBLE);
    private final Parameter integral = parameter("Ki", "0.0", Type.DOUBLE);
    private final Parameter differential = parameter("Kd", "0.0", Type.DOUBLE);
    private long previousTime = NEVER;
    private double previous;
    private double sum;

    @Override
    public void initialize() {
        previousTime = NEVER;
        sum = 0;
    }

    @Override
    public void fire() {
        if (!input.hasToken()) {
            return;
        }
        double x = input.take().doubleValue();
        double y = proportional.doubleValue() * x;
        if (previousTime < now()) {
            double h = timeOf(now() - previousTime);
            sum += integral.doubleValue() == 0 ? 0 : (x + previous) * h / 2;
            y += integral.doubleValue() * sum + differential.doubleValue() * (x - previous) / h;
        } else if (previousTime == now() && x != previous && differential.doubleValue() != 0) {
            throw new ModelException(
                    "its input jumped from " + previous + " to " + x + " at one time, so it has no slope; set Kd to 0");
        }
        previous = x;
        previousTime = now();
        output.send(y);
    }

    @Override
    public void commit() {
        if (reset.hasToken()) {
            initialize();
        }
        reset.takeAny();
    }
}
