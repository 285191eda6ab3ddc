package dev.rewind.actors.delays;

import dev.rewind.actors.internal.Agenda;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends tokens later: at most one that is due in each firing, oldest first. */
abstract class Delay extends Actor {
    final Input input;
    final Output output = output("output");
    private final Agenda agenda = new Agenda();

    Delay(Type inputType) {
        input = input("input", inputType);
        output.independentOf(input);
    }

    /** Hands a token that has just arrived to {@link #schedule}. */
    abstract void accept(Token token);

    /** Returns when the token is due. */
    final long schedule(double delay, Token token) {
        if (delay < 0) {
            throw new ModelException("the delay cannot be negative, but is " + delay);
        }
        long due = after(delay);
        agenda.add(due, token);
        fireAt(due);
        return due;
    }

    /** Sends a token that is due. */
    void emit(Token token) {
        output.send(token);
    }

    @Override
    public void initialize() {
        agenda.clear();
    }

    @Override
    public void fire() {
        while (agenda.isDue(now() - 1) && context().mayMissFirings()) {
            agenda.remove();
        }
        if (agenda.isDue(now())) {
            emit(agenda.remove());
            if (agenda.isDue(now())) {
                fireAt(now());
            }
        }
    }

    @Override
    public void commit() {
        if (input.hasToken()) {
            accept(input.take());
        }
    }
}
