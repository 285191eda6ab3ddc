package refusals;

import dev.rewind.runtime.Untracked;
import java.io.*;
import java.math.BigDecimal;
import java.nio.file.*;
import java.time.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class Surroundings {
    @Deprecated
    private PrintWriter out; // io
    private List<Reader> readers; // io
    private ExecutorService pool; // thread
    private Calendar calendar; // jdk-state
    private java.util.stream.IntStream stream; // jdk-state
    private Map<String, String> weak = new WeakHashMap<>(); // jdk-state
    private Random unseeded = new Random(); // random

    private BigDecimal money = BigDecimal.ONE;
    private LocalDate day = LocalDate.of(2020, 1, 1);
    private Duration pause;
    private Path path;
    private UUID id;
    private Optional<java.util.regex.Pattern> pattern;
    private RuntimeException failure;
    private Consumer<PrintStream> reporter;

    @Untracked
    private final long started = System.nanoTime();

    @Untracked
    private Writer log;

    static class Stamp extends Date { // jdk-state
        Stamp() {
            super(0);
        }
    }

    @Untracked
    static class Monitor {
        long now() {
            return System.currentTimeMillis();
        }
    }

    native int count(); // native

    void hazards() throws Exception {
        System.nanoTime(); // clock
        Instant.now(); // clock
        LongSupplier clock = System::currentTimeMillis; // clock
        Math.random(); // random
        ThreadLocalRandom.current(); // random
        UUID.randomUUID(); // random
        Collections.shuffle(new ArrayList<>()); // random
        new Thread(() -> {}) {}.start(); // thread
        List.of(1).parallelStream(); // thread
        CompletableFuture.runAsync(() -> {}); // thread
        Files.writeString(path, ""); // io
        new PrintWriter("a.txt"); // io
        System.in.read(); // io
        System.exit(1); // io
        getClass().getField("a").set(this, 1); // reflection
        java.lang.invoke.MethodHandles.arrayElementVarHandle(int[].class).set(new int[1], 0, 1); // reflection
    }

    void harmless(PrintStream report) throws Exception {
        report.println(Files.readString(path));
        System.out.println(new Random(1).nextInt() + new java.text.DecimalFormat("0").format(1));
        LocalDate.now(Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));
        getClass().getField("a").get(this);
        log = new FileWriter("log.txt");
        log.write("x");
    }

    public static void main(String[] args) throws Exception {
        long start = System.nanoTime();
        Files.writeString(Path.of("result.txt"), "" + start);
        DoubleSupplier forAModel = () -> Math.random(); // random
    }
}
