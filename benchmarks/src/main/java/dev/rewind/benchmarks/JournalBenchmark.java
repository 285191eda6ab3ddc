package dev.rewind.benchmarks;

import com.esotericsoftware.kryo.Kryo;
import dev.rewind.benchmarks.reversible.Ledger;
import dev.rewind.runtime.Checkpoint;
import java.util.concurrent.TimeUnit;
import org.objenesis.strategy.StdInstantiatorStrategy;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One step that can be taken back: by the journal, or by copying the whole state first. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public class JournalBenchmark {
    @Param({"10", "1000", "100000"})
    int accounts;

    private Ledger unowned;
    private Ledger owned;
    private Checkpoint checkpoint;
    private Kryo kryo;

    @Setup
    public void setUp() {
        unowned = new Ledger(accounts);
        owned = new Ledger(accounts);
        checkpoint = Checkpoint.of(owned);
        kryo = new Kryo();
        kryo.setRegistrationRequired(false);
        kryo.setInstantiatorStrategy(new StdInstantiatorStrategy());
    }

    @Benchmark
    public long step() {
        return unowned.step();
    }

    @Benchmark
    public long checkpointStepCommit() {
        checkpoint.commit(checkpoint.createCheckpoint());
        return owned.step();
    }

    @Benchmark
    public long checkpointStepRollback() {
        long handle = checkpoint.createCheckpoint();
        long result = owned.step();
        checkpoint.rollback(handle);
        checkpoint.commit(handle);
        return result;
    }

    @Benchmark
    public long copyWithKryoAndStep() {
        return kryo.copy(unowned).step();
    }
}
