package dev.rewind.model.internal.functions;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.token.Algebra;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The standard functions of arrays and records, and those that take a function. */
final class ArrayFunctions {
    private ArrayFunctions() {}

    static @Nullable Builtin named(String name) {
        return switch (name) {
            case "emptyArray" -> Builtin.of(1, a -> Token.array(a[0].type(), 0, i -> a[0]));
            case "repeat" -> Builtin.of(2, a -> Token.array(a[1].type(), a[0].intValue(), i -> a[1]));
            case "sum" ->
                Builtin.of(
                        1,
                        a -> a[0].elements().stream()
                                .reduce(Token::add)
                                .orElseGet(() -> a[0].type().element().zero()));
            case "max" -> new Builtin(1, 2, a -> extreme(a, true));
            case "min" -> new Builtin(1, 2, a -> extreme(a, false));
            case "concatenate" -> new Builtin(1, 2, a -> concatenate(a.length == 1 ? a[0] : Token.array(List.of(a))));
            case "sort", "sortAscending" ->
                Builtin.of(1, a -> like(a[0], a[0].elements().stream().sorted(ArrayFunctions::order)));
            case "sortDescending" ->
                Builtin.of(1, a -> like(a[0], a[0].elements().stream().sorted((x, y) -> order(y, x))));
            case "reverse" ->
                Builtin.of(
                        1,
                        a -> Token.array(a[0].type().element(), a[0].length(), i -> a[0].get(a[0].length() - 1 - i)));
            case "subarray" ->
                new Builtin(
                        2,
                        3,
                        a -> like(
                                a[0],
                                a[0].elements().stream()
                                        .skip(a[1].intValue())
                                        .limit(a.length == 3 ? a[2].intValue() : Integer.MAX_VALUE)));
            case "update" -> Builtin.of(3, a -> update(a[0], a[1].intValue(), a[2]));
            case "extract" -> Builtin.of(2, a -> extract(a[0], a[1]));
            case "find" -> new Builtin(1, 2, a -> find(a[0], a.length == 1 ? Token.TRUE : a[1]));
            case "emptyRecord" -> Builtin.of(0, a -> Token.record(Map.of()));
            case "merge" -> Builtin.of(2, a -> merge(a[0], a[1]));
            case "intersect" -> Builtin.of(2, a -> intersect(a[0], a[1]));
            case "map" ->
                Builtin.of(
                        2,
                        a -> Algebra.map(
                                a[1],
                                each -> a[0].type().arguments().size() == 1
                                        ? a[0].apply(each)
                                        : a[0].apply(each.elements().toArray(new Token[0]))));
            case "filter" ->
                new Builtin(
                        2,
                        3,
                        a -> like(
                                a[1],
                                a[1].elements().stream()
                                        .filter(each -> a[0].apply(each).booleanValue())
                                        .limit(
                                                a.length == 3 && a[2].intValue() >= 0
                                                        ? a[2].intValue()
                                                        : Integer.MAX_VALUE)));
            case "fold" -> Builtin.of(3, a -> fold(a[0], a[1], a[2]));
            case "iterate" -> Builtin.of(3, a -> iterate(a[0], a[1].intValue(), a[2]));
            default -> null;
        };
    }

    private static Token like(Token array, Stream<Token> elements) {
        List<Token> list = elements.toList();
        return Token.array(array.type().element(), list.size(), list::get);
    }

    private static int order(Token a, Token b) {
        if (a.type().kind() == Type.Kind.STRING) {
            return a.stringValue().compareTo(b.stringValue());
        }
        return a.isLessThan(b) ? -1 : b.isLessThan(a) ? 1 : 0;
    }

    private static Token extreme(Token[] arguments, boolean greatest) {
        if (arguments.length == 2) {
            return Builtin.mapped(
                            2,
                            a -> a[0].type().or(a[1].type()).convert(a[0].isLessThan(a[1]) == greatest ? a[1] : a[0]))
                    .body()
                    .apply(arguments);
        }
        return arguments[0].elements().stream()
                .reduce((a, b) -> a.isLessThan(b) == greatest ? b : a)
                .orElseThrow(() -> new ModelException("an empty array has no least or greatest element"));
    }

    private static Token concatenate(Token arrays) {
        List<Token> all = arrays.elements().stream()
                .flatMap(array -> array.elements().stream())
                .toList();
        return Token.array(arrays.type().element().element(), all.size(), all::get);
    }

    private static Token update(Token array, int index, Token value) {
        List<Token> elements = new ArrayList<>(array.elements());
        elements.set(index, value);
        return like(array, elements.stream());
    }

    private static Token extract(Token array, Token selection) {
        Token indexes =
                selection.type().element().kind() == Type.Kind.BOOLEAN ? find(selection, Token.TRUE) : selection;
        return like(array, indexes.elements().stream().map(index -> array.get(index.intValue())));
    }

    private static Token find(Token array, Token wanted) {
        int[] indexes = IntStream.range(0, array.length())
                .filter(i -> array.get(i).isEqualTo(wanted))
                .toArray();
        return Token.array(Type.INT, indexes.length, i -> Token.of(indexes[i]));
    }

    private static Token merge(Token first, Token second) {
        Map<String, Token> fields = second.fields();
        fields.putAll(first.fields());
        return Token.record(fields);
    }

    private static Token intersect(Token first, Token second) {
        Map<String, Token> fields = first.fields();
        fields.keySet().retainAll(second.fields().keySet());
        return Token.record(fields);
    }

    private static Token fold(Token function, Token initial, Token array) {
        Token result = initial;
        for (Token element : array.elements()) {
            result = function.apply(result, element);
        }
        return result;
    }

    private static Token iterate(Token function, int length, Token initial) {
        Iterator<Token> values = Stream.iterate(initial, function::apply).iterator();
        return Token.array(
                function.type().element().kind() == Type.Kind.GENERAL
                        ? Type.NIL
                        : function.type().element(),
                length,
                i -> values.next());
    }
}
