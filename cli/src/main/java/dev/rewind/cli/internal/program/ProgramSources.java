package dev.rewind.cli.internal.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.rewind.transformer.Settings;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * What javac's parser finds in a program's main file. Errors are left for the build to report.
 *
 * @param packageName empty for the unnamed package
 * @param classes the binary names of its top-level classes, in the order of the text
 * @param fileName the name that javac wants it to have, which is that of its public class if there is one
 */
record ProgramSources(String packageName, List<String> classes, String fileName) {

    static ProgramSources of(Path file, Settings settings) throws IOException {
        try (StandardJavaFileManager files = files(settings)) {
            CompilationUnitTree unit =
                    task(files, file, settings).parse().iterator().next();
            String packageName =
                    unit.getPackageName() == null ? "" : unit.getPackageName().toString();
            List<ClassTree> types = unit.getTypeDecls().stream()
                    .filter(ClassTree.class::isInstance)
                    .map(ClassTree.class::cast)
                    .toList();
            return new ProgramSources(
                    packageName,
                    types.stream()
                            .map(type -> (packageName.isEmpty() ? "" : packageName + ".") + type.getSimpleName())
                            .toList(),
                    types.stream()
                            .filter(type -> type.getModifiers().getFlags().contains(Modifier.PUBLIC))
                            .map(type -> type.getSimpleName() + ".java")
                            .filter(name -> !name.startsWith("<"))
                            .findFirst()
                            .orElse(String.valueOf(file.getFileName())));
        }
    }

    /**
     * The other files that the main file needs from its tree of packages, as paths from its folder. There are none if
     * it does not lie in its package's folder.
     */
    Set<String> neighbours(Path file, Settings settings) throws IOException {
        Path main = file.toAbsolutePath().normalize();
        Path folder = main.resolveSibling("");
        Set<String> found = new TreeSet<>();
        if (!packageName.isEmpty() && !folder.endsWith(packageName.replace('.', '/'))) {
            return found;
        }
        Path root = folder.resolve(packageName.replaceAll("[^.]+\\.?", "../")).normalize();
        try (StandardJavaFileManager files = files(settings)) {
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(root));
            JavacTask task = task(files, main, settings);
            task.addTaskListener(new TaskListener() {
                @Override
                public void started(TaskEvent event) {
                    if (event.getKind() == TaskEvent.Kind.PARSE) {
                        found.add(
                                folder.relativize(Path.of(event.getSourceFile().toUri()))
                                        .toString());
                    }
                }
            });
            task.analyze();
        }
        found.remove(String.valueOf(main.getFileName()));
        found.removeIf(name -> name.endsWith("module-info.java"));
        return found;
    }

    private static JavaCompiler compiler() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("this Java has no compiler: run Rewind on a JDK");
        }
        return compiler;
    }

    private static StandardJavaFileManager files(Settings settings) throws IOException {
        StandardJavaFileManager files = compiler().getStandardFileManager(ignored -> {}, null, settings.encoding());
        files.setLocationFromPaths(
                StandardLocation.CLASS_PATH,
                settings.classpath().stream().filter(Files::exists).toList());
        return files;
    }

    private static JavacTask task(StandardJavaFileManager files, Path file, Settings settings) throws IOException {
        List<String> options = new ArrayList<>(List.of("-proc:none", "-Xprefer:source"));
        options.addAll(settings.compilerOptions());
        try {
            return (JavacTask) compiler()
                    .getTask(Writer.nullWriter(), files, ignored -> {}, options, null, files.getJavaFileObjects(file));
        } catch (IllegalArgumentException e) {
            throw new IOException("the compiler rejects its options: " + e.getMessage(), e);
        }
    }
}
