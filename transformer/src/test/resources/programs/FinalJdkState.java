package programs;

import java.util.*;
import java.util.function.*;
import java.util.concurrent.atomic.*;
import java.util.random.RandomGenerator;
import java.util.regex.*;
import java.util.stream.IntStream;

/** JDK objects that cannot be subclassed, written directly, through interfaces, and by the JDK. */
public class FinalJdkState implements IntConsumer {
    private final StringBuffer buffer = new StringBuffer();
    private final Appendable appendable = new StringBuilder();
    private final RandomGenerator generator = new SplittableRandom(4);
    private final IntSummaryStatistics ints = IntStream.of(1, 2).summaryStatistics();
    private final LongSummaryStatistics longs = new LongSummaryStatistics();
    private final LongConsumer sink = longs::accept;
    private final AtomicLongArray counts = new AtomicLongArray(3);
    private final AtomicReferenceArray<int[]> slots = new AtomicReferenceArray<>(new int[][] {{0}});
    private final AtomicBoolean flag = new AtomicBoolean();
    private final LongAdder adder = new LongAdder();
    private final byte[] bytes = new byte[3];

    public void accept(int n) {
        Matcher matcher = Pattern.compile("1").matcher("" + n);
        while (matcher.find()) {
            matcher.appendReplacement(buffer, "x");
        }
        try {
            appendable.append((char) ('a' + generator.nextInt(26)));
        } catch (java.io.IOException e) {
            throw new AssertionError(e);
        }
        generator.nextBytes(bytes);
        generator.ints(2, -n, n + 1).forEach(ints);
        sink.accept(500 - n);
        counts.getAndAdd(n % 3, n);
        slots.updateAndGet(0, old -> n % 4 == 0 ? new int[] {n} : old)[0]++;
        flag.compareAndSet(n % 2 == 0, n % 3 == 0);
        adder.add(n);
    }

    public String toString() {
        return buffer + " " + appendable + ints + longs + counts + slots.get(0)[0] + flag + adder + Arrays.toString(bytes);
    }
}
