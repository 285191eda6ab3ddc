package dev.rewind.cli.internal.why;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.Subcommand;
import dev.rewind.cli.internal.program.ProgramCommand;
import dev.rewind.cli.internal.run.PholdProgram;
import dev.rewind.engine.Engine;
import dev.rewind.engine.spi.Keeping;
import dev.rewind.engine.spi.SnapshotSummary;
import dev.rewind.model.ModelException;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.model.spi.RunRecipe;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code rewind why}. */
@Command(
        name = "why",
        description = "Show the events that led to an event, and what each of them changed.",
        sortOptions = false)
public final class WhyCommand implements Subcommand {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Parameters(paramLabel = "SNAPSHOT", description = "A snapshot of the run.")
    private Path snapshot = Path.of("");

    @Option(names = "--process", paramLabel = "NAME", required = true, description = "The process or the actor.")
    private String process = "";

    @Option(
            names = "--time",
            paramLabel = "T",
            required = true,
            description = "Explain its last event up to this time.")
    private double time;

    @Option(names = "--classpath", paramLabel = "CP", description = "For MoML: jars and folders with more actors.")
    private List<String> classpath = new ArrayList<>();

    @Option(names = "--program", paramLabel = "FILE.java", description = "For a Java program: its source file.")
    private @Nullable Path program;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Double.isFinite(time)) {
            throw new ParameterException(command.commandLine(), "--time must be a finite number");
        }
        List<String> recipe = SnapshotSummary.of(snapshot).recipe();
        try {
            return ask(recipe, Keeping.NOTHING.resuming(snapshot).asking(process, time));
        } catch (Keeping.Answer answer) {
            System.out.writeBytes((answer.explanation + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
            System.out.flush();
            return 0;
        } catch (ModelException fault) {
            System.err.println(fault.getMessage());
            return 1;
        }
    }

    /** Builds the model, whose run ends by throwing the answer. It returns only if something went wrong. */
    private int ask(List<String> recipe, Keeping question) throws IOException, InterruptedException {
        Engine engine = Engine.sequential().keeping(question);
        Optional<List<String>> phold = PholdProgram.argumentsIn(recipe);
        boolean ofProgram = recipe.size() >= 2 && recipe.get(0).equals(ProgramCommand.RECIPE);
        if (program != null) {
            // A snapshot says which file it is of, but no code is run just because a snapshot names it.
            List<String> line = new ArrayList<>(List.of("run", program.toString()));
            line.addAll(ofProgram ? recipe.subList(2, recipe.size()) : List.of());
            question.impose();
            if (new ProgramCommand(line.toArray(new String[0])).call() == 0) {
                throw new IOException(program + " ran no Simulation to its answer");
            }
        } else if (phold.isPresent()) {
            new PholdProgram().run(engine, phold.get());
        } else if (RunRecipe.isOne(recipe)) {
            try (URLClassLoader loader = ClassPaths.loader(classpath)) {
                ModelRunner.run(RunRecipe.read(recipe, loader), engine);
            }
        } else {
            throw new IOException(snapshot + " is of a Java program. Add --program "
                    + (ofProgram ? recipe.get(1) : "FILE.java, or have the program call Simulation.why"));
        }
        return 1;
    }
}
