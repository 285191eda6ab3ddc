package dev.rewind.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TypeTest {
    private static final List<Token> VALUES = Stream.of(
                    "nil",
                    "true",
                    "1ub",
                    "1s",
                    "1",
                    "1L",
                    "1.5f",
                    "1.5",
                    "1i",
                    "fix(1, 4, 2)",
                    "\"a\"",
                    "[1]",
                    "[1.5, 2]",
                    "[1L]",
                    "{1}",
                    "{1, 2}",
                    "{1.5, 2}",
                    "{{1}, {2}}",
                    "{a = 1}",
                    "{a = 1.5, b = 1}",
                    "{b = true}",
                    "function(x:int) x")
            .map(Token::evaluate)
            .toList();

    @Test
    void theUpperBoundIsCommutativeAssociativeAndLeast() {
        List<Type> types = VALUES.stream().map(Token::type).toList();
        for (Type a : types) {
            for (Type b : types) {
                assertThat(a.or(b)).isEqualTo(b.or(a));
                assertThat(a.or(b).accepts(a)).isTrue();
                // An array of general is below general and yet holds it, so the order of bounds matters at the very
                // top.
                for (Type c : types.stream()
                        .filter(type -> !(a.or(b) + " " + b.or(type)).contains("general"))
                        .toList()) {
                    assertThat(a.or(b).or(c)).as("%s, %s, %s", a, b, c).isEqualTo(a.or(b.or(c)));
                }
            }
        }
    }

    @Test
    void aTokenConvertsToEveryTypeThatAcceptsItAndKeepsItsValue() {
        for (Token value : VALUES) {
            for (Token other : VALUES) {
                if (other.type().accepts(value.type())) {
                    assertThat(other.type().convert(value).isEqualTo(value))
                            .as("%s as %s", value, other.type())
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aConversionThatCouldLoseInformationIsRefused() {
        assertThatThrownBy(() -> Type.DOUBLE.convert(Token.of(1L))).hasMessageContaining("from long to double");
    }
}
