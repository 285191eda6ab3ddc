package dev.rewind.transformer.internal.jdk;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The table of what the JDK's methods do with the arrays that they are given. */
public final class ArrayArguments {
    /** What a method does with an array. */
    public enum Use {
        READS,
        /** It writes the array, or keeps it in an object that may. */
        WRITES
    }

    private record Rule(Use use, String owner, List<String> names) {
        boolean fits(JdkMember call) {
            if (owner.endsWith("*")) {
                return call.owner().getName().startsWith(owner.substring(0, owner.length() - 1));
            }
            String name = call.isConstructor() ? "new" : call.name();
            return (names.contains(name)
                            || names.contains(name + "/" + call.parameters().size()))
                    && JdkMember.jdkClass(owner).filter(call::is).isPresent();
        }
    }

    private static final List<Rule> RULES = load();

    private ArrayArguments() {}

    /** What the table says of a call, if it says anything. */
    public static Optional<Use> of(JdkMember call) {
        return RULES.stream().filter(rule -> rule.fits(call)).map(Rule::use).findFirst();
    }

    private static List<Rule> load() {
        try (InputStream table = requireNonNull(ArrayArguments.class.getResourceAsStream("array-arguments.txt"))) {
            return new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> List.of(line.split(" +", -1)))
                    .map(words -> new Rule(
                            Use.valueOf(words.get(0).toUpperCase(Locale.ROOT)),
                            words.get(1),
                            words.subList(2, words.size())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
