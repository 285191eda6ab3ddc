package dev.rewind.transformer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Makes random programs from the rules in the resource {@code grammar/rules.txt}. A program declares only the fields
 * that its statements name.
 */
final class Grammar {
    private static final Pattern SYMBOL = Pattern.compile("«(\\w+)»");
    private static final int DEPTH = 5;

    private final Map<String, List<String>> rules = new LinkedHashMap<>();

    Grammar(List<String> lines) {
        List<String> current = new ArrayList<>();
        for (String line : lines) {
            if (line.startsWith(" ")) {
                current.add(line.strip());
            } else if (line.endsWith(":")) {
                current = new ArrayList<>();
                rules.put(line.substring(0, line.length() - 1), current);
            }
        }
    }

    String program(String name, long seed) {
        Random random = new Random(seed);
        int[] locals = {0};
        StringBuilder body = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            body.append("        try { if ((n + ")
                    .append(i)
                    .append(") % 3 > 0) { ")
                    .append(expand("«top»", DEPTH, random, locals))
                    .append(" } } catch (RuntimeException e) { failure = e.getClass().getName(); }\n");
        }
        List<String[]> fields = rules.get("fields").stream()
                .map(field -> field.split(" \\| "))
                .filter(field ->
                        Pattern.compile("\\b" + field[0] + "\\b").matcher(body).find())
                .toList();
        return """
                package generated;
                import java.util.*;
                import java.util.concurrent.atomic.*;
                import java.util.function.*;
                import java.util.stream.*;
                public class %s extends Base {
                %s
                    public void accept(int n) {
                %s    }
                    public String toString() { return super.toString()%s; }
                }
                """.formatted(
                        name,
                        fields.stream()
                                .map(field -> "    " + pick(List.of("", "private ", "protected ", "public "), random)
                                        + field[1])
                                .collect(Collectors.joining("\n")),
                        body.toString().replace("@", name),
                        fields.stream().map(field -> " + \" \" + " + field[2]).collect(Collectors.joining()));
    }

    /** The first alternative of each rule leads soonest to an end. A # stands for a number that is the rule's own. */
    private String expand(String template, int depth, Random random, int[] locals) {
        return SYMBOL.matcher(template.replace("#", String.valueOf(locals[0]++)))
                .replaceAll(symbol -> {
                    List<String> choices = rules.get(symbol.group(1));
                    boolean ends = depth <= 0 || (symbol.group(1).equals("int") && random.nextInt(3) == 0);
                    return Matcher.quoteReplacement(
                            expand(ends ? choices.get(0) : pick(choices, random), depth - 1, random, locals));
                });
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
