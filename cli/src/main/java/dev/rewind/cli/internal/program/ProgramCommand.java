package dev.rewind.cli.internal.program;

import dev.rewind.cli.internal.build.SourceOptions;
import dev.rewind.transformer.Settings;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code rewind run FILE.java}. It stands in for the subcommand of the same name that runs MoML. */
@Command(name = "run", description = "Build and run a Java source file.")
public final class ProgramCommand implements Callable<Integer> {
    /** The help of {@code run}, before it is known which kind of file is meant. */
    public static final String BOTH_FORMS =
            "Run a Ptolemy II model, or a Java source file as: rewind run FILE.java [ARG]...";

    /** The first word of the recipe in a program's snapshot. The file and the arguments follow. */
    public static final String RECIPE = "program";

    @Mixin
    private SourceOptions options = new SourceOptions();

    @Mixin
    private KeepingOptions keeping = new KeepingOptions();

    @Parameters(index = "0", paramLabel = "FILE.java", description = "The file with the main method.")
    private Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments.")
    private List<String> arguments = new ArrayList<>();

    /** A command for picocli to fill in. */
    public ProgramCommand() {}

    /** The command of a line that {@link #needsNoParser}. */
    public ProgramCommand(String... line) {
        file = Path.of(line[1]);
        arguments = List.of(line).subList(2, line.length);
    }

    /** Whether a command line is {@code run}, perhaps some options, and then a Java file. */
    public static boolean isMeant(String... line) {
        if (line.length == 0 || !line[0].equals("run")) {
            return false;
        }
        for (int i = 1; i < line.length && !line[i].endsWith(".xml"); i++) {
            // Not the value of an option for MoML, as in --set file=A.java.
            if (line[i].endsWith(".java") && !line[i].startsWith("-") && (i == 1 || !line[i].contains("="))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it also has no option before the file. Starting picocli takes longer than many a program. */
    public static boolean needsNoParser(String... line) {
        return isMeant(line) && line[1].endsWith(".java") && !line[1].startsWith("-");
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder; name a Java file");
        }
        Settings settings = options.settings("");
        ProgramCache cache = ProgramCache.open(settings);
        Optional<Path> jar = cache.find(file);
        if (jar.isEmpty()) {
            jar = ProgramBuild.fork(file, settings, cache);
        }
        if (jar.isEmpty()) {
            return 1;
        }
        ProgramLoader loader = ProgramLoader.of(jar.get(), options.libraries());
        // The local nodes of a cluster are started with this class path.
        String classpath = loader.classpath() + File.pathSeparator + System.getProperty("java.class.path");
        return keeping.around(file, arguments, () -> new MainMethod(loader).call(arguments, classpath));
    }
}
