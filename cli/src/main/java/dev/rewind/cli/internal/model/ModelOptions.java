package dev.rewind.cli.internal.model;

import dev.rewind.cli.internal.command.ClassPaths;
import dev.rewind.cli.internal.command.Folders;
import dev.rewind.model.Model;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** Where a model's classes and files are. */
public final class ModelOptions {
    @Option(names = "--model-path", paramLabel = "DIR", description = "A folder of classes written in MoML.")
    private List<Path> modelPath = new ArrayList<>();

    @Option(names = "--classpath", paramLabel = "CP", description = "Jars and folders with more actors.")
    private List<String> classpath = new ArrayList<>();

    @Option(
            names = "--allow",
            paramLabel = "DIR",
            description = "Let the model use files here, beside those under its own folder and the working directory.")
    private List<Path> allowed = new ArrayList<>();

    /** A loader of the class path, which the caller closes. */
    public URLClassLoader loader() throws IOException {
        return ClassPaths.loader(classpath);
    }

    public Model model(Path file, ClassLoader loader) throws IOException {
        for (Path folder : modelPath) {
            Folders.require(folder);
        }
        Model model = Model.at(file).classLoader(loader);
        modelPath.forEach(model::modelPath);
        allowed.forEach(model::allow);
        return model;
    }
}
