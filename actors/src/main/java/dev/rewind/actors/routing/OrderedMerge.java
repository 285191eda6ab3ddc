package dev.rewind.actors.routing;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import org.jspecify.annotations.Nullable;

/** Merges two rising streams into one. {@code selectedA} tells where each token came from. */
public final class OrderedMerge extends Actor {
    private final Input inputA = input("inputA");
    private final Input inputB = input("inputB");
    private final Output output = output("output");
    private final Output selectedA = output("selectedA", Type.BOOLEAN);
    private final Parameter eliminateDuplicates = parameter("eliminateDuplicates", "false", Type.BOOLEAN);
    private boolean turnOfA = true;
    private @Nullable Token stored;
    private @Nullable Token sent;

    public OrderedMerge() {
        inputA.nextRate(channel -> turnOfA ? 1 : 0);
        inputB.nextRate(channel -> turnOfA ? 0 : 1);
    }

    @Override
    public void initialize() {
        turnOfA = true;
        stored = null;
        sent = null;
    }

    @Override
    public boolean ready() {
        return (turnOfA ? inputA : inputB).hasToken();
    }

    @Override
    public void fire() {
        Token token = (turnOfA ? inputA : inputB).take();
        boolean eliminate = eliminateDuplicates.booleanValue();
        if (eliminate && sent != null && token.isEqualTo(sent)) {
            return;
        }
        if (stored != null && token.isLessThan(stored)) {
            send(token, turnOfA);
            return;
        }
        boolean duplicate = eliminate && stored != null && token.isEqualTo(stored);
        if (stored != null) {
            send(stored, !turnOfA);
        }
        stored = duplicate ? null : token;
        turnOfA = !turnOfA;
    }

    private void send(Token token, boolean fromA) {
        output.send(token);
        selectedA.send(fromA);
        sent = token;
    }
}
