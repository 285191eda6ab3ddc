package dev.rewind.cli.internal.run;

import dev.rewind.cli.internal.cluster.ClusterOptions;
import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.cli.internal.model.ModelOptions;
import dev.rewind.cluster.spi.Caller;
import dev.rewind.config.spi.AtomicFile;
import dev.rewind.experiments.Sweep;
import dev.rewind.experiments.spi.RemoteWorkers;
import dev.rewind.experiments.spi.SweepRunner;
import dev.rewind.experiments.spi.SweepSettings;
import dev.rewind.experiments.spi.SweepTables;
import dev.rewind.model.ModelException;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind sweep}. */
@Command(name = "sweep", description = "Run a model over a grid of parameters, with replications.", sortOptions = false)
public final class SweepCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "MODEL.xml", description = "The model, in MoML.")
    private Path file = Path.of("");

    @Option(
            names = "--vary",
            paramLabel = "NAME=ARRAY",
            description = "A parameter and its values, as in 'load={0.5,0.9}'. Quote it for the shell.")
    private List<String> factors = new ArrayList<>();

    @Option(names = "--replications", paramLabel = "N", description = "Runs at each point. Default: 1.")
    private int replications = 1;

    @Option(names = "--output", paramLabel = "OUT.csv", required = true, description = "Write a row for each run.")
    private Path output = Path.of("");

    @Option(names = "--summary", paramLabel = "OUT.csv", description = "Write the means and their 95%% intervals.")
    private @Nullable Path summary;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Runs at a time on each node. Default: one for each core.")
    private int threads = Integer.MAX_VALUE;

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private ModelOptions places = new ModelOptions();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    private int finished;

    @Override
    public Integer call() throws IOException {
        List<Path> outputs = Stream.of(output, summary).filter(Objects::nonNull).toList();
        OutputFiles.requireDistinct(command, file, outputs);
        try (URLClassLoader loader = places.loader();
                AtomicFile means = summary == null ? null : AtomicFile.open(summary);
                Terminal terminal = Terminal.open(0)) {
            SweepTables tables = run(sweep(loader, terminal.progress).settings(), terminal);
            if (tables == null) {
                return 1;
            }
            if (output.equals(OutputFiles.STANDARD_OUTPUT)) {
                AtomicFile.write(output, tables.runsAsCsv());
            }
            if (means != null) {
                means.writer().write(tables.estimatesAsCsv());
                means.keep();
            }
            (outputs.contains(OutputFiles.STANDARD_OUTPUT) ? System.err : System.out).print(tables.estimatesAsText());
            return summarise(tables);
        } catch (ModelException fault) {
            System.err.println(fault.getMessage());
            return 1;
        }
    }

    /** Null after Ctrl-C. */
    private @Nullable SweepTables run(SweepSettings order, Terminal terminal) throws IOException {
        try (Caller caller = cluster.connect()) {
            return SweepRunner.run(order, caller == null ? RemoteWorkers.NONE : caller.forSweeps());
        } catch (InterruptedException stopped) {
            terminal.progress.erase();
            System.err.println(
                    order.output() == null ? "interrupted" : "interrupted: the same command resumes the sweep");
            return null;
        } finally {
            terminal.runIsOver();
        }
    }

    private Sweep sweep(ClassLoader loader, ProgressLine progress) throws IOException {
        try {
            Sweep sweep = Sweep.of(settings.applyTo(places.model(file, loader)))
                    .replications(replications)
                    .threads(threads);
            for (String factor : factors) {
                String[] parts = factor.split("=", 2);
                if (parts.length < 2) {
                    throw new IllegalArgumentException("--vary takes NAME=ARRAY, not " + factor);
                }
                sweep.vary(parts[0].strip(), parts[1]);
            }
            settings.seed().ifPresent(sweep::seed);
            if (!output.equals(OutputFiles.STANDARD_OUTPUT)) {
                sweep.output(output);
            }
            int runs = SweepRunner.count(sweep.settings());
            long began = System.nanoTime();
            return sweep.onRun(run -> progress.show(
                            (System.nanoTime() - began) / 1e9, ++finished + " runs made; the sweep has " + runs))
                    .onWarning(line -> {
                        progress.erase();
                        System.err.println(line);
                    });
        } catch (IllegalArgumentException wrong) {
            throw new ParameterException(command.commandLine(), wrong.getMessage());
        }
    }

    private int summarise(SweepTables tables) {
        List<String> errors =
                tables.runs().stream().flatMap(run -> run.error().stream()).toList();
        System.err.println(
                tables.rows().size() + (tables.rows().size() == 1 ? " run, " : " runs, ") + errors.size() + " failed");
        errors.stream().findFirst().ifPresent(first -> System.err.println("the first failure: " + first));
        if (settings.seed().isEmpty()) {
            System.err.println("repeat this sweep with --seed " + tables.seed());
        }
        return errors.isEmpty() ? 0 : 1;
    }
}
