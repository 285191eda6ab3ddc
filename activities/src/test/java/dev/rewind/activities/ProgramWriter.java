package dev.rewind.activities;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a site whose activities block at random places in Java's statements and expressions, and print what they see. */
final class ProgramWriter {
    private static final int METHODS = 4;

    /** I is an int, S a statement, and C a call of a later method. # is a new number, the same throughout a rule. */
    private static final List<String> INTS = List.of(
            "pause(I)",
            "pause(I)",
            "(I + I)",
            "(I * 31 - I)",
            "(I % 2 == 0 ? I : I)",
            "(I > I && I != 0 ? 1 : 2)",
            "(a += I)",
            "(field ^= I)",
            "(cells[I & 3] += I)",
            "(own[I & 1] -= I)",
            "(int) (big = big * 3 + I)",
            "(int) (real = real / 2 + I)",
            "(int) (1.5f * I + 2L)",
            "new Pair(I, new Pair(big, I)).hashCode()",
            "new int[] {I, a, I}[1 + (I & 1)]",
            "(text + I + 'c' + I).hashCode()",
            "Math.max(I, I)",
            "switch (I & 3) { case 0 -> I; case 1 -> { hold(I & 1); yield 0 + I; } default -> 7; }",
            "shapes[I & 3].area(I)",
            "apply(x# -> pause(x#) + field, I)",
            "apply(x# -> x# + 1, I)",
            "apply(this::pause, I)",
            "(bell.awaitWithin(I & 3) ? 1 : 0)",
            "(last.joinWithin(I & 3) ? 1 : 0)",
            "(last.interrupt(I) ? 1 : 0)",
            "C",
            "C");

    private static final List<String> STATEMENTS = List.of(
            "hold(I & 3);",
            "say(I);",
            "say(I);",
            "System.out.println(\"direct \" + I);",
            "text = text.length() > 9 ? \"\" : text + I;",
            "log.append(I).append(' ').append(I);",
            "list.add(I);",
            "S S",
            "{ int v# = I; long w# = I; S say(v# + w#); }",
            "{ Object o# = I > 0 ? \"s\" : list; S say(o#); }",
            "{ StringBuilder b# = new StringBuilder(); S b#.append(I); S say(b#); }",
            "if (I % 3 == 0) { S } else { S }",
            "for (int i# = 0; i# < 2; i#++) { S if (I % 5 == 0) break; S }",
            "for (int each# : new ArrayList<>(List.of(I, 5))) { a += each#; S }",
            "{ int n# = 0; do { S if (I % 4 == 0) continue; a++; } while (++n# < 2); }",
            "try { S } finally { S }",
            "try { S if (I % 3 == 0) throw new IllegalStateException(\"at \" + I); S } catch (IllegalStateException e#) { S say(e#.getMessage()); }",
            "try { S } catch (Interruption e#) { say(e#.reason()); S }",
            "try (Door d# = new Door(I)) { S }",
            "if (I % 7 == 0) { try { return I; } finally { a = I; } }",
            "switch (text) { case \"\": S case \"x\": S break; default: S }",
            "bell.fire();",
            "a += switch (I & 1) { case 0 -> I; default -> I; } - I;",
            "{ int c# = I; if (started++ < 6) last = start(() -> guarded(c#)); }");

    private static final String FRAME = """
            import java.util.*;
            import java.util.function.*;
            %s
            public class %s extends %s {
                record Pair(long left, Object right) {}
                interface Shape { default int area(int n) { return n; } }
                class Slow implements Shape { public int area(int n) { return pause(n) * 2; } }
                class Slower extends Slow { public int area(int n) { return super.area(n) + super.area(1); } }
                class Quick extends Slow { public int area(int n) { return -n; } }
                class Door implements AutoCloseable {
                    final int n;
                    Door(int n) { this.n = n; }
                    public void close() { say("closed " + pause(n)); }
                }
                final Signal bell = signal("bell");
                final Shape[] shapes = {new Shape() {}, new Slow(), new Slower(), new Quick()};
                final int[] cells = new int[4];
                final List<Integer> list = new ArrayList<>();
                final StringBuilder log = new StringBuilder();
                Activity last;
                int field, started, calls;
                void say(Object what) { System.out.println(now() + " " + what); }
                int pause(int n) { hold(n & 1); return n + 1; }
                static int apply(IntUnaryOperator function, int n) { return function.applyAsInt(n); }
                void guarded(int n) {
                    try { say(method0(n)); } catch (Interruption e) { say("ended by " + e.reason()); }
                    say(field + " " + Arrays.toString(cells) + list + log);
                }
                protected void run() { last = start(() -> guarded(1)); last = start(() -> guarded(2)); guarded(3); }
            %s}
            """;

    private final Random random;
    private final String methods;
    private int names;

    ProgramWriter(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        methods = IntStream.range(0, METHODS).mapToObj(this::method).collect(Collectors.joining());
    }

    /** The source for Rewind. */
    String transformed(String name) {
        return FRAME.formatted("import dev.rewind.activities.*;", name, "Site", methods);
    }

    /** The same on threads. */
    String plain(String name) {
        return FRAME.formatted("", name, ThreadSite.class.getName(), methods);
    }

    private String method(int index) {
        return (index % 2 == 0 ? "" : "private ") + "int method" + index + "(int a) {\nif (calls++ > 40) return a;\n"
                + "long big = a; double real = 0.5; String text = \"\"; int[] own = new int[2];\n"
                + expand("S\nS\nS\nreturn I;", index, 3)
                + "\n}\n";
    }

    private String expand(String rule, int method, int depth) {
        return java.util.regex.Pattern.compile("\\b[ISC]\\b")
                .matcher(rule.replace("#", String.valueOf(names++)))
                .replaceAll(found -> switch (found.group()) {
                    case "S" ->
                        depth <= 0 ? "say(pause(a) + own[0] + own[1]);" : expand(pick(STATEMENTS), method, depth - 1);
                    case "C" ->
                        expand(
                                method + 1 < METHODS ? "method" + random.nextInt(method + 1, METHODS) + "(I)" : "I",
                                method,
                                depth);
                    default ->
                        depth <= 0 || random.nextInt(3) == 0
                                ? pick(List.of("a", "field", "3", "pause(a)", "(int) big", "own[1]"))
                                : expand(pick(INTS), method, depth - 1);
                });
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
