package programs;

import java.time.DayOfWeek;
import java.util.*;
import java.util.function.*;
import java.util.regex.Pattern;
import java.util.stream.*;

/** State that the JDK's wrappers, collectors and clones write, with no call site of the program's in between. */
public class WrittenByTheJdk implements IntConsumer {
    static class Tally extends ArrayList<Integer> {
        int total;
    }

    private static final List<Integer> PRIMES = new ArrayList<>();

    static {
        List.of(2, 3, 5).forEach(PRIMES::add);
    }

    private final Set<DayOfWeek> guarded = Collections.synchronizedSet(EnumSet.noneOf(DayOfWeek.class));
    private final Collection<DayOfWeek> checked = Collections.checkedCollection(EnumSet.allOf(DayOfWeek.class), DayOfWeek.class);
    private final EnumSet<DayOfWeek> collected = EnumSet.noneOf(DayOfWeek.class);
    private final StringJoiner joiner = new StringJoiner(", ", "[", "]");
    private final Predicate<String> even = Pattern.compile("[02468]$").asPredicate();
    private final IntSummaryStatistics summary = new IntSummaryStatistics();
    private final BitSet bits = BitSet.valueOf(java.nio.LongBuffer.wrap(new long[] {5, 0}));
    private Tally tally = new Tally();
    private Tally earlier = tally;

    public void accept(int n) {
        DayOfWeek day = DayOfWeek.of(1 + n % 7);
        if (!guarded.add(day)) {
            guarded.clear();
        }
        if (!checked.remove(day)) {
            checked.add(day);
        }
        if (n % 11 == 0) {
            collected.clear();
        }
        Stream.of(day).collect(Collectors.toCollection(() -> collected));
        if (even.test("" + n)) {
            joiner.add("" + n);
        } else {
            joiner.setEmptyValue("none " + n).merge(new StringJoiner("-").add("a").add("b"));
        }
        summary.andThen(unused -> {}).accept(n);
        bits.flip(n);
        earlier = tally;
        tally = (Tally) tally.clone();
        tally.add(n % PRIMES.get(2));
        tally.total += n;
        earlier.add(-1);
    }

    public String toString() {
        return "" + guarded + checked + collected + joiner + joiner.length() + summary + bits + bits.size()
                + tally + tally.total + earlier + Arrays.deepHashCode(new Object[] {new int[] {1}, new String[] {"a", null}, 2});
    }
}
