package dev.rewind.actors.logic;

/** A NonStrictLogicFunction whose function is the parameter {@code logic}. */
public final class NonStrictLogicGate extends NonStrictLogicFunction {
    public NonStrictLogicGate() {
        super("logic");
    }
}
