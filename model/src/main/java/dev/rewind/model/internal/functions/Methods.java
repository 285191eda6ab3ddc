package dev.rewind.model.internal.functions;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type.Kind;
import dev.rewind.model.internal.token.Algebra;
import dev.rewind.model.internal.token.Arithmetic;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The methods of tokens: a fixed list, so that an expression can reach no other Java code. The target is argument 0. */
public final class Methods {
    private Methods() {}

    /** A record's field comes first, then a method; one that an array lacks is applied to each element. */
    public static Function<Token[], Token> named(String name) {
        Builtin general = general(name);
        Builtin scalar = scalar(name);
        Builtin string = string(name);
        Builtin function = Builtin.named(name);
        return new Function<>() {
            @Override
            public Token apply(Token[] a) {
                Kind kind = a[0].type().kind();
                if (a.length == 1 && a[0].has(name)) {
                    return a[0].get(name);
                }
                Builtin method = kind == Kind.STRING && string != null ? string : general;
                method = method == null && kind != Kind.ARRAY ? scalar : method;
                method = method == null
                                && kind != Kind.RECORD
                                && !a[0].type().element().labels().contains(name)
                        ? function
                        : method;
                if (method != null) {
                    return method.call(name, a);
                }
                if (kind != Kind.ARRAY) {
                    throw new ModelException("the type " + a[0].type() + " has no field or method " + name);
                }
                return Algebra.map(a[0], element -> {
                    Token[] inner = a.clone();
                    inner[0] = element;
                    return apply(inner);
                });
            }
        };
    }

    private static @Nullable Builtin general(String name) {
        return switch (name) {
            case "zero" -> Builtin.of(1, a -> a[0].zero());
            case "one" -> Builtin.of(1, a -> a[0].one());
            case "add", "elementAdd" -> Builtin.of(2, a -> a[0].add(a[1]));
            case "subtract", "elementSubtract" -> Builtin.of(2, a -> a[0].subtract(a[1]));
            case "multiply", "elementMultiply" -> Builtin.of(2, a -> a[0].multiply(a[1]));
            case "divide", "elementDivide" -> Builtin.of(2, a -> a[0].divide(a[1]));
            case "modulo", "elementModulo" -> Builtin.of(2, a -> Arithmetic.MODULO.apply(a[0], a[1]));
            case "addReverse" -> Builtin.of(2, a -> a[1].add(a[0]));
            case "subtractReverse" -> Builtin.of(2, a -> a[1].subtract(a[0]));
            case "multiplyReverse" -> Builtin.of(2, a -> a[1].multiply(a[0]));
            case "divideReverse" -> Builtin.of(2, a -> a[1].divide(a[0]));
            case "equals" -> Builtin.of(2, a -> Token.of(a[0].equals(a[1])));
            case "isEqualTo" -> Builtin.of(2, a -> Token.of(a[0].isEqualTo(a[1])));
            case "isCloseTo" ->
                new Builtin(2, 3, a -> Token.of(a[0].isCloseTo(a[1], a.length == 3 ? a[2].doubleValue() : 1e-9)));
            // No name can be written so; it is what $name in a string parameter becomes.
            case "$text" -> Builtin.of(1, a -> Token.of(a[0].stringValue()));
            case "isNil" -> Builtin.of(1, a -> Token.of(a[0].isNil()));
            case "toString" -> Builtin.of(1, a -> Token.of(a[0].toString()));
            case "getType" -> Builtin.of(1, a -> Token.of(a[0].type().toString()));
            case "length" -> Builtin.of(1, a -> Token.of(a[0].length()));
            case "getElement" ->
                Builtin.of(
                        2,
                        a -> Algebra.hasElements(a[1])
                                ? Algebra.map(a[1], index -> a[0].get(index.intValue()))
                                : a[0].get(a[1].intValue()));
            case "append" -> Builtin.named("concatenate");
            default -> null;
        };
    }

    private static @Nullable Builtin scalar(String name) {
        return switch (name) {
            case "get" ->
                Builtin.of(
                        2,
                        a -> Algebra.hasElements(a[1])
                                ? Algebra.map(a[1], label -> a[0].get(label.stringValue()))
                                : a[0].get(a[1].stringValue()));
            case "labelSet" ->
                Builtin.of(
                        1,
                        a -> Token.array(
                                a[0].type().labels().stream().map(Token::of).toList()));
            case "getRowCount" -> Builtin.of(1, a -> Token.of(a[0].rows()));
            case "getColumnCount" -> Builtin.of(1, a -> Token.of(a[0].columns()));
            case "getElementAt", "getElementAsToken" -> Builtin.of(3, a -> a[0].get(a[1].intValue(), a[2].intValue()));
            case "toArray" -> Builtin.named("matrixToArray");
            case "booleanValue" -> Builtin.of(1, a -> Token.of(a[0].booleanValue()));
            case "intValue" -> Builtin.of(1, a -> Token.of(a[0].intValue()));
            case "longValue" -> Builtin.of(1, a -> Token.of(a[0].longValue()));
            case "doubleValue" -> Builtin.of(1, a -> Token.of(a[0].doubleValue()));
            case "complexValue" -> Builtin.of(1, a -> Token.of(a[0].complexValue()));
            case "stringValue" -> Builtin.of(1, a -> Token.of(a[0].stringValue()));
            case "convertToDouble" ->
                Builtin.of(1, a -> Token.of(a[0].fixValue().value().doubleValue()));
            case "absolute" -> Builtin.named("abs");
            case "isLessThan" -> Builtin.mapped(2, a -> Token.of(a[0].isLessThan(a[1])));
            case "isGreaterThan" -> Builtin.mapped(2, a -> Token.of(a[1].isLessThan(a[0])));
            case "leftShift" -> Builtin.of(2, a -> Algebra.shift("<<", a[0], a[1]));
            case "rightShift" -> Builtin.of(2, a -> Algebra.shift(">>", a[0], a[1]));
            case "logicalRightShift" -> Builtin.of(2, a -> Algebra.shift(">>>", a[0], a[1]));
            case "and", "bitwiseAnd" -> Builtin.of(2, a -> Arithmetic.AND.apply(a[0], a[1]));
            case "or", "bitwiseOr" -> Builtin.of(2, a -> Arithmetic.OR.apply(a[0], a[1]));
            case "xor", "bitwiseXor" -> Builtin.of(2, a -> Arithmetic.XOR.apply(a[0], a[1]));
            case "not", "bitwiseNot" -> Builtin.of(1, a -> Algebra.invert(a[0]));
            case "apply" -> new Builtin(1, Integer.MAX_VALUE, a -> a[0].apply(Arrays.copyOfRange(a, 1, a.length)));
            default -> null;
        };
    }

    private static @Nullable Builtin string(String name) {
        return switch (name) {
            case "length" -> Builtin.of(1, a -> Token.of(a[0].stringValue().length()));
            case "isEmpty" -> Builtin.of(1, a -> Token.of(a[0].stringValue().isEmpty()));
            case "trim" -> Builtin.of(1, a -> Token.of(a[0].stringValue().trim()));
            case "toUpperCase" -> Builtin.of(1, a -> Token.of(a[0].stringValue().toUpperCase(Locale.ROOT)));
            case "toLowerCase" -> Builtin.of(1, a -> Token.of(a[0].stringValue().toLowerCase(Locale.ROOT)));
            case "substring" ->
                new Builtin(
                        2,
                        3,
                        a -> Token.of(a[0].stringValue()
                                .substring(
                                        a[1].intValue(),
                                        a.length == 3
                                                ? a[2].intValue()
                                                : a[0].stringValue().length())));
            case "indexOf" ->
                new Builtin(
                        2,
                        3,
                        a -> Token.of(
                                a[0].stringValue().indexOf(a[1].stringValue(), a.length == 3 ? a[2].intValue() : 0)));
            case "replace" ->
                Builtin.of(3, a -> Token.of(a[0].stringValue().replace(a[1].stringValue(), a[2].stringValue())));
            case "replaceAll" ->
                Builtin.of(3, a -> Token.of(a[0].stringValue().replaceAll(a[1].stringValue(), a[2].stringValue())));
            case "lastIndexOf" -> twoStrings((a, b) -> Token.of(a.lastIndexOf(b)));
            case "concat" -> twoStrings((a, b) -> Token.of(a + b));
            case "compareTo" -> twoStrings((a, b) -> Token.of(a.compareTo(b)));
            case "contains" -> twoStrings((a, b) -> Token.of(a.contains(b)));
            case "startsWith" -> twoStrings((a, b) -> Token.of(a.startsWith(b)));
            case "endsWith" -> twoStrings((a, b) -> Token.of(a.endsWith(b)));
            case "matches" -> twoStrings((a, b) -> Token.of(a.matches(b)));
            case "equalsIgnoreCase" -> twoStrings((a, b) -> Token.of(a.equalsIgnoreCase(b)));
            case "split" ->
                twoStrings((a, b) -> Token.array(
                        Pattern.compile(b).splitAsStream(a).map(Token::of).toList()));
            default -> null;
        };
    }

    private static Builtin twoStrings(BiFunction<String, String, Token> method) {
        return Builtin.mapped(2, a -> method.apply(a[0].stringValue(), a[1].stringValue()));
    }
}
