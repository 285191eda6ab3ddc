package dev.rewind.model;

import dev.rewind.runtime.Untracked;

/** A named value that a model sets with an expression. Rewind implements this interface; users do not. */
@Untracked
public interface Parameter {
    /** Declares that the value is a number above 0. */
    Parameter positive();

    /** Declares that the value is a number that is 0 or more. */
    Parameter nonNegative();

    /** Declares the texts that the value may have. */
    Parameter oneOf(String... choices);

    /** Declares an input of the same name. A token on it replaces the value, at the start of a firing. */
    Parameter withPort();

    /** As {@link #withPort}, but the port is read only when the actor calls {@link #update}. */
    Parameter withManualPort();

    /** Declares that the actor will {@link #set} the value. */
    Parameter assignable();

    /** Declares that all parameters of this name and family have one value: the last that the file gives. */
    Parameter sharedAmong(String family);

    /** Declares the name that older files use. */
    Parameter formerly(String name);

    /** Whether there is a value. An empty expression gives none. */
    boolean hasValue();

    /** The value. It is an error if there is none. */
    Token value();

    /** The value as a boolean. */
    default boolean booleanValue() {
        return value().booleanValue();
    }

    /** The value as an int. */
    default int intValue() {
        return value().intValue();
    }

    /** The value as a double. */
    default double doubleValue() {
        return value().doubleValue();
    }

    /** The value as text. */
    default String stringValue() {
        return value().stringValue();
    }

    /** The type of the value; unknown if there is none. */
    Type type();

    /** Within {@link Actor#inferTypes}: demands that this parameter's type accept another. */
    void atLeast(Type lowerBound);

    /** Whether this parameter's expression uses another, directly or not. */
    boolean dependsOn(Parameter other);

    /** The input that was declared with the parameter. */
    Input port();

    /** Takes a token from the parameter's port, if one waits, as the new value; and tells whether it did. */
    boolean update();

    /** Gives an assignable parameter a new value, which reaches everything that depends on it. */
    void set(Token value);

    /** As {@link #set}, once the current tag or iteration of the whole model is over. */
    void setLater(Token value);

    /** Forgets what came on the parameter's port: the value is again that of the model, or the last that was {@link #set}. */
    default void restore() {}

    /** Declares that the value in the file is only what an earlier run left there, and is to be ignored. */
    default Parameter unsaved() {
        return this;
    }
}
