import dev.rewind.engine.*;
import dev.rewind.runtime.Checkpoint;
import java.util.*;
import java.util.function.LongSupplier;

/** State of many kinds, nearly all of it made during the run. Depot.snapshot was written from this very source. */
public class Depot implements LogicalProcess<Depot.Crate> {
    enum Size { SMALL, LARGE }

    record Crate(int number, Size size, List<String> stamps) implements Comparable<Crate> {
        public int compareTo(Crate other) {
            return Integer.compare(other.number % 7, number % 7);
        }
    }

    static class Ledger {
        long total;
        final StringBuilder notes = new StringBuilder();
    }

    final List<Address<Crate>> all;
    final Random random = new Random(3);
    final Deque<Crate> line = new ArrayDeque<>();
    final List<Crate> linked = new LinkedList<>();
    final PriorityQueue<Crate> urgent = new PriorityQueue<>();
    final Map<Integer, List<Crate>> byDigit = new HashMap<>();
    final TreeMap<String, Integer> stamps = new TreeMap<>();
    final Set<Integer> recent = new LinkedHashSet<>();
    final Map<Size, double[]> weights = new EnumMap<>(Size.class);
    final Map<Crate, Integer> byIdentity = new IdentityHashMap<>();
    final BitSet seen = new BitSet();
    final Ledger ledger = new Ledger();
    final Checkpoint history = Checkpoint.of(ledger);
    long mark;
    LongSupplier bonus;
    Ticket reminder;

    Depot(List<Address<Crate>> all) {
        this.all = all;
        for (int i = 0; i < 5; i++) {
            byIdentity.put(new Crate(i, Size.SMALL, List.of()), i);
        }
    }

    public void start(Context<Crate> context) {
        context.schedule(1, new Crate(context.self().index(), Size.SMALL, new ArrayList<>()));
    }

    public void handle(Context<Crate> context, Crate crate) {
        int number = crate.number();
        line.add(crate);
        linked.add(crate);
        urgent.add(crate);
        byIdentity.put(crate, number);
        if (line.size() > 3) {
            ledger.total += byIdentity.remove(line.remove()) + linked.remove(0).number() + urgent.remove().number();
        }
        byDigit.computeIfAbsent(number % 10, digit -> new ArrayList<>()).add(crate);
        stamps.merge("stamp " + number % 5, 1, Integer::sum);
        recent.add(number % 13);
        weights.computeIfAbsent(crate.size(), size -> new double[1])[0] += random.nextGaussian();
        seen.flip(number % 70);
        ledger.notes.append(number % 3);
        if (number % 11 == 0 || mark == 0) {
            mark = history.createCheckpoint();
        } else if (number % 5 == 0) {
            history.rollback(mark);
        }
        long earlier = bonus == null ? 0 : bonus.getAsLong();
        bonus = () -> earlier + line.size() + number;
        if (reminder != null && number % 2 == 0) {
            context.cancel(reminder);
        }
        reminder = context.after(2.5, () -> ledger.total += crate.stamps().size());
        List<String> more = new ArrayList<>(List.of(context.self().name()));
        Crate next = new Crate(random.nextInt(1000), Size.values()[number % 2], more);
        context.send(all.get(context.random().nextInt(all.size())), 1 + random.nextDouble(), next);
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(1);
        List<Address<Crate>> all = simulation.reserve("depot", 3);
        List<Depot> depots = new ArrayList<>();
        for (Address<Crate> address : all) {
            depots.add(new Depot(all));
            simulation.add(address, depots.get(address.index()));
        }
        simulation.run(Engine.stressed(2, 1), Double.parseDouble(args[0]));
        for (Depot each : depots) {
            System.out.println(List.of(each.line, each.urgent, each.byDigit, each.stamps, each.recent, each.seen));
            System.out.println(each.weights.get(Size.LARGE)[0] + " " + each.ledger.total + " " + each.ledger.notes + " "
                    + each.bonus.getAsLong() + " " + each.byIdentity.values());
        }
    }
}
