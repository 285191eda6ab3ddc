package dev.rewind.model.internal.expr;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the names in an expression refer to. */
public interface Scope {
    /** No variables, and no source of chance. */
    Scope EMPTY = name -> null;

    /** No variables, and random numbers that differ from call to call. */
    static Scope unseeded() {
        return new Scope() {
            @Override
            public @Nullable Supplier<Token> find(String name) {
                return null;
            }

            @Override
            public DoubleSupplier chance() {
                return new SplittableRandom()::nextDouble;
            }
        };
    }

    /** The variable of this name, or null. The expression that is being compiled depends on it from now on. */
    @Nullable
    Supplier<Token> find(String name);

    /** The type of a variable that may have no value when an expression runs; null for any other name. */
    default @Nullable Type typeOf(String name) {
        return null;
    }
    /** A scope for text that is known only when the expression runs, and so may name any variable. */
    default Scope dynamic() {
        return this;
    }

    /** A stream of uniform numbers in [0, 1). */
    default DoubleSupplier chance() {
        throw new ModelException(
                "random numbers cannot be drawn inside a function, a type or eval; use a random actor");
    }
}
