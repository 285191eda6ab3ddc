import dev.rewind.engine.*;
import java.io.File;
import java.math.*;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.*;
import java.time.*;
import java.time.format.DateTimeFormatter;
import java.util.*;
import java.util.function.*;
import java.util.regex.Pattern;
import java.util.stream.*;

/** Objects of the JDK's that the first event makes, and later ones use. Toolbox.snapshot was written from this very source. */
public class Toolbox implements LogicalProcess<Integer> {
    record Job(int due, String name) {}

    final SplittableRandom random = new SplittableRandom(5);
    final List<Object> values = new ArrayList<>();
    final List<Queue<Job>> queues = new ArrayList<>();
    final List<Function<Integer, ?>> functions = new ArrayList<>();
    final StringBuilder log = new StringBuilder();
    List<Integer> list;
    TreeMap<Integer, Integer> map;
    int turns;

    public void start(Context<Integer> context) {
        context.schedule(1, 0);
    }

    void makeOrders() {
        Comparator<Job> byDue = Comparator.comparingInt(Job::due);
        int[] cell = {3};
        for (Comparator<Job> order : List.of(
                byDue.thenComparing(Job::name).reversed(),
                Comparator.comparing(Job::name, String.CASE_INSENSITIVE_ORDER).thenComparingLong(Job::due),
                Comparator.<Job>comparingDouble(job -> job.due % cell[0]),
                Comparator.nullsFirst(byDue).reversed(),
                Comparator.nullsLast(byDue).reversed())) {
            queues.add(new PriorityQueue<>(order));
            functions.add(n -> cell[0]++);
        }
        for (Comparator<Integer> order : List.of(Comparator.<Integer>nullsFirst(null), Comparator.<Integer>nullsLast(null))) {
            functions.add(n -> order.compare(null, n));
        }
        for (Comparator<Map.Entry<Integer, Integer>> order : List.<Comparator<Map.Entry<Integer, Integer>>>of(
                Map.Entry.comparingByKey(),
                Map.Entry.comparingByValue(),
                Map.Entry.comparingByKey(Comparator.reverseOrder()),
                Map.Entry.comparingByValue(Comparator.reverseOrder()))) {
            functions.add(n -> order.compare(Map.entry(n, 1), Map.entry(0, 2)));
        }
    }

    void makeFunctions() {
        Function<Integer, Integer> counted = n -> n + turns++;
        Function<Integer, Integer> twice = n -> 2 * n;
        BiFunction<Integer, Integer, Integer> less = (a, b) -> a - b;
        Predicate<Integer> even = n -> n % 2 == 0;
        Consumer<Integer> note = log::append;
        Consumer<Integer> both = note.andThen(n -> log.append('!'));
        IntUnaryOperator whole = n -> n + 1;
        DoubleUnaryOperator real = x -> x / 4;
        functions.addAll(List.of(counted.andThen(twice), counted.compose(twice), Function.identity(), UnaryOperator.identity()));
        BiFunction<Integer, Integer, Integer> scaled = less.andThen(twice);
        functions.add(n -> scaled.apply(n, 1));
        functions.add(even.negate().and(n -> n > 4).or(n -> n == 6)::test);
        functions.add(whole.andThen(n -> n * n)::applyAsInt);
        functions.add(real.andThen(Math::sqrt)::applyAsDouble);
        functions.add(n -> { both.accept(n); return n; });
        Pattern pattern = Pattern.compile("A+\\d", Pattern.CASE_INSENSITIVE);
        functions.add(n -> pattern.matcher("aa" + n).matches());
        SplittableRandom child = random.split();
        functions.add(n -> child.ints(2).sum() + child.nextInt() + random.longs(1).sum());
        MessageFormat format = new MessageFormat("number {0}");
        functions.add(n -> format.format(new Object[] {"" + n}));
        List<Object> constants = List.of(Locale.GERMANY, DateTimeFormatter.ISO_DATE, BigDecimal.TEN);
        functions.add(n -> constants.get(0) == Locale.GERMANY && constants.get(1) == DateTimeFormatter.ISO_DATE
                && constants.get(2) == BigDecimal.TEN);
    }

    void makeValues() {
        list = new ArrayList<>();
        map = new TreeMap<>();
        ZonedDateTime twiceThatNight = ZonedDateTime.parse("2020-10-25T02:30+01:00[Europe/Paris]");
        Collections.addAll(values, twiceThatNight, twiceThatNight.getZone(), twiceThatNight.toOffsetDateTime(),
                twiceThatNight.toOffsetDateTime().toOffsetTime(), ZoneOffset.ofHours(2), Period.of(1, 2, 3), Year.of(-5),
                YearMonth.of(2020, 3), MonthDay.of(2, 29), new MathContext(5), Currency.getInstance("EUR"),
                StandardCharsets.UTF_8, URI.create("a:b"), new File("a"), Path.of("b"), Locale.forLanguageTag("pt-BR"),
                Collections.nCopies(2, list), Stream.of(1, 2, 3).collect(Collectors.partitioningBy(n -> n > 1)),
                Collections.unmodifiableCollection(list), Collections.unmodifiableList(list),
                Collections.unmodifiableList(new LinkedList<>(List.of(1))), Collections.unmodifiableSet(map.keySet()),
                Collections.unmodifiableSortedSet(map.navigableKeySet()), Collections.unmodifiableMap(map),
                Collections.unmodifiableNavigableSet(map.descendingKeySet()), Collections.unmodifiableSortedMap(map),
                Collections.unmodifiableNavigableMap(map), Collections.synchronizedCollection(list),
                Collections.synchronizedList(new LinkedList<>(List.of(2))), Collections.synchronizedSet(map.keySet()),
                Collections.synchronizedMap(map));
        // Only the wrapper leads to this list, and a rollback has to reach it.
        List<Integer> hidden = Collections.synchronizedList(new ArrayList<>());
        functions.add(n -> hidden.add(n) + " " + hidden);
    }

    public void handle(Context<Integer> context, Integer n) {
        if (n == 0) {
            makeOrders();
            makeFunctions();
            makeValues();
        }
        list.add(n);
        map.put(n * 7 % 10, n);
        for (Queue<Job> queue : queues) {
            queue.add(new Job(n * 5 % 7, n % 2 == 0 ? "a" + n : "B" + n));
            log.append(n % 3 == 2 ? queue.remove() : queue.peek());
        }
        for (Function<Integer, ?> function : functions) {
            log.append(' ').append(function.apply(n));
        }
        log.append(values).append('\n');
        context.schedule(1, n + 1);
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(1);
        Toolbox toolbox = new Toolbox();
        simulation.add("toolbox", toolbox);
        simulation.run(Engine.verifying(), Double.parseDouble(args[0]));
        System.out.print(toolbox.log);
    }
}
