package dev.rewind.transformer.internal.source;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of the JDK's compiler, wholly in memory. */
public final class Javac implements Closeable {
    private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";

    private final Map<URI, SourceText> sources = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, byte[]> classes = new TreeMap<>();
    private final StandardJavaFileManager files;
    private final JavacTask task;
    private ProblemKind stage = ProblemKind.SYNTAX;

    /** Prepares to compile. Annotation processors do not run: what they generated has to be among the sources. */
    public Javac(List<SourceText> texts, List<Path> classpath, List<String> options) throws IOException {
        this(texts, classpath, options, false);
    }

    /** The same, but Lombok runs if asked for, from the class path, so that the members which it adds exist. */
    public Javac(List<SourceText> texts, List<Path> classpath, List<String> options, boolean lombok)
            throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IOException("this Java has no compiler: run Rewind on a JDK");
        }
        texts.forEach(text -> sources.put(text.toUri(), text));
        files = compiler.getStandardFileManager(this::report, Locale.ROOT, null);
        files.setLocationFromPaths(
                StandardLocation.CLASS_PATH,
                classpath.stream().filter(Files::exists).toList());
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        List<String> all = new ArrayList<>(List.of("-nowarn", "-Xlint:none", "-Xmaxerrs", "1000"));
        all.addAll(lombok ? List.of("-processor", LOMBOK) : List.of("-proc:none"));
        all.addAll(options);
        try {
            task = (JavacTask) compiler.getTask(Writer.nullWriter(), new InMemory(), this::report, all, null, texts);
        } catch (IllegalArgumentException e) {
            files.close();
            throw new IOException("the compiler rejects its options: " + e.getMessage(), e);
        }
    }

    /** Parses and types the sources. Use the result only if there are no {@link #problems}. */
    public List<Unit> analyze() throws IOException {
        List<Unit> units = new ArrayList<>();
        Trees trees = Trees.instance(task);
        for (CompilationUnitTree tree : task.parse()) {
            SourceText source = sources.get(tree.getSourceFile().toUri());
            units.add(new Unit(Objects.requireNonNull(source), tree, trees));
        }
        stage = ProblemKind.COMPILE;
        if (problems.isEmpty()) {
            task.analyze();
        }
        return units;
    }

    /** The class files, by binary name. This spoils the trees, elements and types. */
    public Map<String, byte[]> generate() throws IOException {
        stage = ProblemKind.COMPILE;
        task.generate();
        return classes;
    }

    public List<Problem> problems() {
        return problems;
    }

    public Elements elements() {
        return task.getElements();
    }

    public Types types() {
        return task.getTypes();
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
        if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
            JavaFileObject file = diagnostic.getSource();
            SourceText source = file == null ? null : sources.get(file.toUri());
            String message = diagnostic.getMessage(Locale.ROOT);
            problems.add(
                    source == null
                            ? stage.about("javac", message)
                            : source.problem(true, stage, (int) diagnostic.getPosition(), message));
        }
    }

    private final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        InMemory() {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///output.class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(className, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
