package dev.rewind.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import javax.tools.ToolProvider;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each goal on a small project, with its parameters set as Maven would set them. */
class GoalsTest {
    private static final String COUNTER = """
            package app;
            @dev.rewind.runtime.Reversible
            public class Counter { int count; void add() { count++; } %s }""";

    @TempDir
    Path folder;

    private final MavenProject project = new MavenProject();
    private final List<String> logged = new ArrayList<>();
    private final Properties commandLine = new Properties();
    private Path toolchainJava;

    @BeforeEach
    void describeTheProject() throws Exception {
        project.setArtifactId("app");
        project.getBuild().setDirectory(folder.resolve("target").toString());
        project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
        project.getBuild()
                .setTestOutputDirectory(folder.resolve("target/test-classes").toString());
        project.addCompileSourceRoot(folder.resolve("main").toString());
        project.addTestCompileSourceRoot(folder.resolve("test").toString());
    }

    private Path compile(String root, String classes, String text) throws Exception {
        Path source = Files.writeString(
                Files.createDirectories(folder.resolve(root + "/app")).resolve("Counter.java"), text);
        Path output = folder.resolve(classes);
        String[] arguments = {
            "-proc:none", "-d", output.toString(), "-cp", System.getProperty("java.class.path"), source.toString()
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
        return output.resolve("app/Counter.class");
    }

    @SuppressWarnings("deprecation")
    private void run(RewindMojo goal, Map<String, Object> parameters) throws Exception {
        Map<String, Object> all = new HashMap<>(parameters);
        all.put("project", project);
        all.put(
                "session",
                new MavenSession(null, null, new DefaultMavenExecutionRequest().setUserProperties(commandLine), null));
        Toolchain toolchain = toolchainJava == null ? null : answering(Toolchain.class, toolchainJava.toString());
        all.put("toolchains", answering(ToolchainManager.class, toolchain));
        for (Class<?> level = goal.getClass(); level != AbstractMojo.class; level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (all.containsKey(field.getName())) {
                    field.setAccessible(true);
                    field.set(goal, all.get(field.getName()));
                }
            }
        }
        goal.setLog((Log) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Log.class},
                (proxy, method, arguments) -> logged.add(method.getName() + " " + arguments[0])));
        goal.execute();
    }

    private <T> T answering(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> answer));
    }

    private static boolean isRollbackable(Path classFile) throws Exception {
        return Files.readString(classFile, StandardCharsets.ISO_8859_1).contains("$CHECKPOINT");
    }

    @Test
    void transformMakesTheClassesPassTheAuditAndThenHasNothingToDo() throws Exception {
        Path counter = compile("main", "target/classes", COUNTER.formatted(""));
        assertThatThrownBy(() -> run(new AuditMojo(), Map.of())).hasMessageContaining("1 error");
        run(new TransformMojo(), Map.of());
        assertThat(isRollbackable(counter)).isTrue();
        run(new AuditMojo(), Map.of());
        run(new TransformMojo(), Map.of());
        assertThat(logged)
                .contains("info Transformed 1 source file", "info Nothing to transform: all classes are up to date");
    }

    @Test
    void aRefusalFailsTheBuildUnlessItIsLenientOrSkipped() throws Exception {
        Path counter = compile("main", "target/classes", COUNTER.formatted("long now() { return System.nanoTime(); }"));
        assertThatThrownBy(() -> run(new TransformMojo(), Map.of())).isInstanceOf(MojoFailureException.class);
        assertThat(logged).anyMatch(line -> line.matches("error .*Counter.java:3: error: .clock.*"));
        run(new TransformMojo(), Map.of("skip", true));
        assertThat(isRollbackable(counter)).isFalse();
        run(new TransformMojo(), Map.of("lenient", true));
        assertThat(isRollbackable(counter)).isTrue();
    }

    @Test
    void aBadPackageNameIsAFailureOfTheBuild() {
        for (Map<String, Object> parameters :
                List.<Map<String, Object>>of(Map.of("prefix", "a/b"), Map.of("untracked", List.of("a/b")))) {
            assertThatThrownBy(() -> run(new TransformMojo(), parameters))
                    .isInstanceOf(MojoFailureException.class)
                    .hasMessageContaining("is not a package name");
        }
    }

    @Test
    void testsAreTransformedUnlessTheyAreSkipped() throws Exception {
        Path counter = compile("test", "target/test-classes", COUNTER.formatted(""));
        commandLine.setProperty("maven.test.skip", "true");
        run(new TransformTestsMojo(), Map.of());
        assertThat(isRollbackable(counter)).isFalse();
        commandLine.clear();
        run(new TransformTestsMojo(), Map.of());
        assertThat(isRollbackable(counter)).isTrue();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theToolchainsJavaDoesTheWork() throws Exception {
        Path counter = compile("main", "target/classes", COUNTER.formatted(""));
        toolchainJava = Files.writeString(
                folder.resolve("java"),
                "#!/bin/sh\ntouch \"$0.used\"\nexec '%s/bin/java' \"$@\"\n".formatted(System.getProperty("java.home")));
        assertThat(toolchainJava.toFile().setExecutable(true)).isTrue();
        run(new TransformMojo(), Map.of());
        assertThat(folder.resolve("java.used")).exists();
        assertThat(isRollbackable(counter)).isTrue();
    }

    @Test
    void weaveLaysADependencyAmongTheClasses() throws Exception {
        compile("library", "jar", COUNTER.formatted(""));
        Artifact library = new DefaultArtifact(
                "com.acme", "tools", "1", "compile", "jar", null, new DefaultArtifactHandler("jar"));
        library.setFile(folder.resolve("jar").toFile());
        project.setArtifacts(Set.of(library));
        assertThatThrownBy(() -> run(new WeaveMojo(), Map.of("libraries", List.of("com.acme:other"))))
                .hasMessageContaining("is not a compile dependency");
        run(new WeaveMojo(), Map.of("libraries", List.of("com.acme:tools")));
        assertThat(isRollbackable(folder.resolve("target/classes/app/Counter.class")))
                .isTrue();
    }

    @Test
    void libraryDescribesTheListedClasses() throws Exception {
        Path list = Files.writeString(folder.resolve("classes.txt"), "app.Counter\n");
        Path output = folder.resolve("target/library.xml");
        run(
                new LibraryMojo(),
                Map.of(
                        "output",
                        output.toFile(),
                        "libraryName",
                        "Tools",
                        "classList",
                        list.toFile(),
                        "prefix",
                        "back"));
        assertThat(output).content().contains("Tools", "back.app.Counter");
        run(new LibraryMojo(), Map.of("output", output.toFile(), "libraryName", "Tools"));
        assertThat(output).content().doesNotContain("Counter");
    }
}
