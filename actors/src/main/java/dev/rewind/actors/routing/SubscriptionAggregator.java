package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;

/** Sends the sum, or the product, of what the Publishers send whose whole channel name the regular expression {@code channel} matches. */
public final class SubscriptionAggregator extends Actor {

    private final Parameter pattern = stringParameter("channel", "channel1");
    private final Input input = input("input").multiport().subscribeToAll(pattern);
    private final Output output = output("output");
    private final Parameter operation = stringParameter("operation", "add").oneOf("add", "multiply");

    @Override
    public void fire() {
        Token result = null;
        for (int channel = 0; channel < input.width(); channel++) {
            if (input.hasToken(channel)) {
                Token token = input.take(channel);
                result = result == null
                        ? token
                        : operation.stringValue().equals("add") ? result.add(token) : result.multiply(token);
            }
        }
        if (result != null) {
            output.send(result);
        }
    }
}
