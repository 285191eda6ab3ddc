package refusals;

import dev.rewind.runtime.Untracked;
import java.util.*;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntSupplier;

public class Statics {
    static class Registry {
        int size;

        void grow() {
            resize(size + 1);
        }

        void resize(int to) {
            size = to;
        }

        int size() {
            return size;
        }
    }

    enum Mode {
        ON;

        int uses;

        void use() {
            uses++; // static-state
        }
    }

    private static final int[] TABLE = {1, 2};
    private static final Map<String, List<String>> INDEX = new HashMap<>();
    private static final Random RANDOM = new Random(1);
    private static final AtomicLong IDS = new AtomicLong();
    private static final Registry REGISTRY = new Registry();
    private static final ThreadLocal<int[]> SCRATCH = new ThreadLocal<>(); // thread
    private static final java.util.logging.Logger LOG = java.util.logging.Logger.getLogger("x");
    private static int count;
    private static int limit = 3;
    private static final IntSupplier NEXT = () -> count++; // static-state

    @Untracked
    private static final Map<Integer, Integer> CACHE = new java.util.concurrent.ConcurrentHashMap<>();

    static {
        INDEX.put("a", new ArrayList<>());
        List.of(1).forEach(k -> TABLE[k] = k);
        REGISTRY.grow();
    }

    static Registry registry() {
        return REGISTRY;
    }

    static void clear(int[] cells) {
        Arrays.fill(cells, 0);
    }

    static int first(int[] cells) {
        cells = cells.clone();
        return cells[0]++;
    }

    int writes() {
        count = 1; // static-state
        TABLE[0]++; // static-state
        int[] alias = TABLE;
        alias[1] = 0; // static-state
        clear(TABLE); // static-state
        System.arraycopy(alias, 0, TABLE, 1, 1); // static-state
        INDEX.get("a").add("b"); // static-state
        Collections.shuffle(new ArrayList<>(), RANDOM); // static-state
        registry().grow(); // static-state
        REGISTRY.size = 0; // static-state
        Mode.ON.uses = 0; // static-state
        IntSupplier later = RANDOM::nextInt; // static-state
        System.setProperty("a", "b"); // static-state
        return (int) IDS.incrementAndGet(); // static-state
    }

    int reads() {
        int[] copy = TABLE.clone();
        copy[0] = first(TABLE);
        clear(copy);
        LOG.info("read");
        CACHE.put(1, 2);
        INDEX.keySet().iterator().next();
        return TABLE[0] + limit + INDEX.get("a").size() + registry().size() + (int) IDS.get();
    }

    public static void main(String[] args) {
        configure(args.length);
    }

    private static void configure(int value) {
        limit = value;
    }
}
