package dev.rewind.model;

import dev.rewind.runtime.Untracked;
import java.util.List;

/** An expression that was compiled once, over some names of the actor's choosing and the parameters in its scope. */
@Untracked
public interface Formula {
    /** The value, given one for each name.  */
    Token evaluate(Token... values);

    /** The type of the value, given one for each name. */
    Type type(List<Type> types);
}
