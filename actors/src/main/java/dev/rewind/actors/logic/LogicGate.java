package dev.rewind.actors.logic;

/** A LogicFunction whose function is the parameter {@code logic}. */
public final class LogicGate extends LogicFunction {
    public LogicGate() {
        super("logic");
    }
}
