package dev.rewind.model.internal.functions;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.token.Algebra;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A standard function. The tables of them are switches, so that a run links only those that it uses. */
public record Builtin(int least, int most, Function<Token[], Token> body) {
    public static @Nullable Builtin named(String name) {
        Builtin found = ScalarFunctions.named(name);
        found = found != null ? found : ArrayFunctions.named(name);
        found = found != null ? found : MatrixFunctions.named(name);
        return found != null ? found : SignalFunctions.named(name);
    }

    static Builtin of(int count, Function<Token[], Token> body) {
        return new Builtin(count, count, body);
    }

    /** A function of scalars, which maps over arrays and matrices. */
    static Builtin mapped(int count, Function<Token[], Token> body) {
        return of(count, arguments -> map(arguments, body));
    }

    private static Token map(Token[] arguments, Function<Token[], Token> body) {
        for (Token shape : arguments) {
            if (shape.isNil()) {
                return shape;
            }
            if (Algebra.hasElements(shape)) {
                IntFunction<Token> element = i -> map(
                        Arrays.stream(arguments)
                                .map(argument -> elementOf(argument, i, shape))
                                .toArray(Token[]::new),
                        body);
                return shape.type().kind() == Type.Kind.ARRAY
                        ? Token.array(Type.NIL, shape.length(), element)
                        : Token.matrix(shape.rows(), shape.columns(), element);
            }
        }
        return body.apply(arguments);
    }

    private static Token elementOf(Token argument, int index, Token shape) {
        if (!Algebra.hasElements(argument)) {
            return argument;
        }
        if (argument.length() != shape.length()) {
            throw new ModelException("the arguments differ in length: " + shape.length() + " and " + argument.length());
        }
        return argument.get(index);
    }

    public Token call(String name, Token[] arguments) {
        if (arguments.length < least || arguments.length > most) {
            throw new ModelException(name + " takes " + (least == most ? "" : least + " to ") + most
                    + (most == 1 && least == 1 ? " argument" : " arguments") + ", not " + arguments.length);
        }
        try {
            return body.apply(arguments);
        } catch (IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException
                | NegativeArraySizeException refused) {
            throw new ModelException(name + ": " + refused.getMessage(), refused);
        }
    }
}
