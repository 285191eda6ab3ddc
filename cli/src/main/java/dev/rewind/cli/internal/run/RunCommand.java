package dev.rewind.cli.internal.run;

import dev.rewind.cli.internal.command.OutputFiles;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.cli.internal.model.ModelOptions;
import dev.rewind.cluster.spi.Caller;
import dev.rewind.engine.Engine;
import dev.rewind.engine.Explanation;
import dev.rewind.engine.StopReason;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import dev.rewind.model.spi.RunAttempt;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind run}. */
@Command(name = "run", description = "Run a Ptolemy II model.", sortOptions = false)
public final class RunCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "MODEL.xml", description = "The model, in MoML.")
    private Path file = Path.of("");

    @Mixin
    private SettingOptions settings = new SettingOptions();

    @Mixin
    private ModelOptions places = new ModelOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private StatsOption stats = new StatsOption();

    @Mixin
    private RecordOptions records = new RecordOptions();

    @Mixin
    private SnapshotOptions snapshots = new SnapshotOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        Engine chosen = engine.engine().keeping(snapshots.keeping());
        List<Path> outputs = new ArrayList<>(records.files());
        outputs.addAll(stats.files());
        outputs.addAll(snapshots.files());
        OutputFiles.requireDistinct(command, file, outputs);
        stats.requireWritable();
        PrintStream results = outputs.contains(OutputFiles.STANDARD_OUTPUT) ? System.err : System.out;
        try (URLClassLoader loader = places.loader();
                Caller caller = engine.connect();
                Terminal terminal = Terminal.open(settings.end(), snapshots::isWriting)) {
            Model model = configure(places.model(file, loader), results, terminal.progress);
            Engine spread = caller == null ? chosen : caller.forModels(chosen, loader);
            RunAttempt attempt = records.run(model, terminal.watch(spread), terminal);
            for (ModelException fault : attempt.faults()) {
                System.err.println(fault.getMessage());
                fault.explanation()
                        .ifPresent(events -> System.err.println(Explanation.HEADING + System.lineSeparator() + events));
            }
            if (!attempt.faults().isEmpty()) {
                return 1;
            }
            ModelRun run = attempt.orThrow();
            summarise(run);
            snapshots.advise(run.result());
            stats.write(run.result(), run.digest(), Map.of("tokensCompared", run.tokensCompared()));
            return 0;
        } catch (ModelException fault) {
            System.err.println(fault.getMessage());
            return 1;
        }
    }

    private void summarise(ModelRun run) {
        System.err.println(run.result().summary());
        System.err.println("the model ran as " + run.ptolemy().title());
        if (run.result().stopReason() == StopReason.INTERRUPTED) {
            System.err.println("the results hold up to time " + run.result().time());
        } else if (run.tokensCompared() > 0) {
            System.err.println("the model's tests passed, and compared " + run.tokensCompared() + " values");
        }
        if (settings.seed().isEmpty()) {
            run.seed().ifPresent(drawn -> System.err.println("repeat this run with --seed " + drawn));
        }
    }

    private Model configure(Model model, PrintStream target, ProgressLine progress) {
        model.onWarning(line -> {
            progress.erase();
            System.err.println(line);
        });
        model.onOutput(line -> {
            progress.erase();
            target.writeBytes((line + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
            if (target.checkError()) {
                throw new UncheckedIOException(new IOException("the output was closed"));
            }
        });
        return settings.applyTo(model);
    }
}
