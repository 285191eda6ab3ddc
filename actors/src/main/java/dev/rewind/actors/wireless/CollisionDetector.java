package dev.rewind.actors.wireless;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Sends each message when its duration is over: on {@code collided} if at some time its power, over that of the other
 * active messages, was at most {@code SNRThresholdInDB}; else on {@code received}. It ignores one below {@code powerThreshold}.
 */
public final class CollisionDetector extends Actor {
    private static final class Reception {
        final Token message;
        final double power;
        final long end;
        boolean collided;

        Reception(Token message, double power, long end) {
            this.message = message;
            this.power = power;
            this.end = end;
        }
    }

    private final Input message = input("message");
    private final Input power = input("power", Type.DOUBLE);
    private final Input duration = input("duration", Type.DOUBLE);
    private final Output received = output("received");
    private final Output collided = output("collided");
    private final Parameter ratioThreshold =
            parameter("SNRThresholdInDB", "Infinity", Type.DOUBLE).positive();
    private final Parameter powerThreshold =
            parameter("powerThreshold", "0.0", Type.DOUBLE).nonNegative();
    private final List<Reception> active = new ArrayList<>();

    @Override
    public void initialize() {
        active.clear();
    }

    @Override
    public void fire() {
        if (message.hasToken() && power.hasToken() && duration.hasToken()) {
            Reception arrival = new Reception(
                    message.take(),
                    power.take().doubleValue(),
                    after(duration.take().doubleValue()));
            if (arrival.power >= powerThreshold.doubleValue()) {
                active.add(arrival);
                fireAt(arrival.end);
            }
        }
        double ratio = StrictMath.pow(10, ratioThreshold.doubleValue() / 10);
        int index = 0;
        while (index < active.size()) {
            Reception reception = active.get(index);
            if (reception.end <= now()) {
                active.remove(index);
                (reception.collided ? collided : received).send(reception.message);
            } else {
                reception.collided |= active.size() > 1 && reception.power / powerBesides(index) <= ratio;
                index++;
            }
        }
    }

    private double powerBesides(int index) {
        double sum = 0;
        for (int i = 0; i < active.size(); i++) {
            sum += i == index ? 0 : active.get(i).power;
        }
        return sum;
    }
}
