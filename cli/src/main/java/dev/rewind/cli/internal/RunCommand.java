package dev.rewind.cli.internal;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rewind run}. */
@Command(name = "run", description = "Run a Ptolemy II model.", sortOptions = false)
public final class RunCommand implements Subcommand {
    @Parameters(paramLabel = "MODEL.xml", description = "The model, in MoML.")
    private Path file = Path.of("");

    @Option(names = "--set", paramLabel = "NAME=EXPR", description = "Replace a parameter, such as gain or Actor.gain.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--model-path", paramLabel = "DIR", description = "A folder of classes written in MoML.")
    private List<Path> modelPath = new ArrayList<>();

    @Option(names = "--classpath", paramLabel = "CP", description = "Jars and folders with more actors.")
    private String classpath = "";

    @Option(names = "--seed", paramLabel = "N", description = "Seed the random sources that the model leaves unseeded.")
    private @Nullable Long seed;

    @Option(names = "--until", paramLabel = "TIME", description = "Replace the stop time.")
    private @Nullable Double until;

    @Option(names = "--iterations", paramLabel = "N", description = "Replace a dataflow model's number of iterations.")
    private @Nullable Integer iterations;

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private StatsOption stats = new StatsOption();

    @Override
    public Integer call() throws IOException {
        Engine chosen = engine.engine();
        try (URLClassLoader loader = new URLClassLoader(urls(), RunCommand.class.getClassLoader())) {
            ModelRun run = model().classLoader(loader).run(chosen);
            System.err.println(run.result().summary());
            if (seed == null) {
                run.seed().ifPresent(drawn -> System.err.println("repeat this run with --seed " + drawn));
            }
            stats.write(run.result(), run.digest(), Map.of("tokensCompared", run.tokensCompared()));
            return 0;
        } catch (ModelException fault) {
            System.err.println(fault.getMessage());
            return 1;
        }
    }

    private Model model() {
        PrintStream target = stats.results();
        Model model = Model.at(file).onOutput(line -> {
            target.writeBytes((line + System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
            if (target.checkError()) {
                throw new UncheckedIOException(new IOException("the output was closed"));
            }
        });
        settings.forEach(model::set);
        modelPath.forEach(model::modelPath);
        Optional.ofNullable(seed).ifPresent(model::seed);
        Optional.ofNullable(until).ifPresent(model::until);
        Optional.ofNullable(iterations).ifPresent(model::iterations);
        return model;
    }

    private URL[] urls() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classpath.split(File.pathSeparator, -1)) {
            if (!entry.isEmpty()) {
                urls.add(Path.of(entry).toRealPath().toUri().toURL());
            }
        }
        return urls.toArray(new URL[0]);
    }
}
