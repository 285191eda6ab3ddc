package dev.rewind.actors.arrays;

import static java.util.Objects.requireNonNull;

import dev.rewind.actors.internal.Channels;
import dev.rewind.model.Actor;
import dev.rewind.model.Formula;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts an array of numbers or strings. Unless it is to {@code allowDuplicates}, equal elements appear once. */
public final class ArraySort extends Actor {

    private final Input input = input("input").awaited();
    private final Output output = output("output");
    private final Parameter ascending = parameter("ascending", "true", Type.BOOLEAN);
    private final Parameter allowDuplicates = parameter("allowDuplicates", "true", Type.BOOLEAN);
    private @Nullable Formula sort;

    @Override
    public void prepare() {
        sort = context().formula("up ? sort(array) : sortDescending(array)", List.of("up", "array"));
    }

    @Override
    public void inferTypes() {
        output.atLeast(Type.arrayOf(Channels.elementType(input)));
    }

    @Override
    public void fire() {
        Token sorted = requireNonNull(sort).evaluate(ascending.value(), input.take());
        List<Token> kept = new ArrayList<>();
        for (int i = 0; i < sorted.length(); i++) {
            if (i == 0 || allowDuplicates.booleanValue() || !sorted.get(i).isEqualTo(sorted.get(i - 1))) {
                kept.add(sorted.get(i));
            }
        }
        output.send(Token.array(kept));
    }
}
