package dev.rewind.model.internal.expr;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.functions.Builtin;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** {@code random} and {@code gaussian}, which draw from the scope's own stream. */
final class RandomFunctions {
    private RandomFunctions() {}

    static @Nullable Builtin named(String name, Scope scope) {
        return name.equals("random") || name.equals("gaussian") ? drawing(name, scope.chance()) : null;
    }

    /** The function with a stream that stands still, for inferring its type. */
    static @Nullable Builtin specimen(String name) {
        return name.equals("random") || name.equals("gaussian") ? drawing(name, () -> 0.5) : null;
    }

    private static Builtin drawing(String name, DoubleSupplier uniform) {
        if (name.equals("random")) {
            return new Builtin(0, 2, a -> shaped(a, 0, uniform));
        }
        return new Builtin(2, 4, a -> shaped(a, 2, () -> a[0].doubleValue() + a[1].doubleValue() * normal(uniform)));
    }

    private static double normal(DoubleSupplier uniform) {
        return Math.sqrt(-2 * StrictMath.log(1 - uniform.getAsDouble()))
                * StrictMath.cos(2 * Math.PI * uniform.getAsDouble());
    }

    /** One number, an array or a matrix, by how many sizes follow the other arguments. */
    private static Token shaped(Token[] arguments, int first, DoubleSupplier draw) {
        IntFunction<Token> next = i -> Token.of(draw.getAsDouble());
        return switch (arguments.length - first) {
            case 0 -> next.apply(0);
            case 1 -> Token.array(Type.DOUBLE, arguments[first].intValue(), next);
            default -> Token.matrix(arguments[first].intValue(), arguments[first + 1].intValue(), next);
        };
    }
}
