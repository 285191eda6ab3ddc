package dev.rewind.maven;

import dev.rewind.transformer.spi.JavacOptions;
import dev.rewind.transformer.spi.ModuleBuild;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.model.ConfigurationContainer;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How the project's compiler plugin is set up, so that transformed sources are compiled in the same way. */
final class CompilerSettings {
    private final List<Properties> properties;
    private final boolean tests;
    private final List<Xpp3Dom> configurations;

    /** Up to version 3, the compiler plugin asks for an old Java unless it is told otherwise. */
    private final boolean oldByDefault;

    CompilerSettings(MavenProject project, Properties commandLine, Properties system, boolean tests) {
        this.properties = List.of(commandLine, system, project.getProperties());
        this.tests = tests;
        Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        oldByDefault = compiler != null && String.valueOf(compiler.getVersion()).matches("[23]\\..*");
        configurations = Stream.ofNullable(compiler)
                .flatMap(plugin ->
                        Stream.concat(execution(plugin, tests ? "testCompile" : "compile").stream(), Stream.of(plugin)))
                .map(ConfigurationContainer::getConfiguration)
                .filter(Objects::nonNull)
                .map(Xpp3Dom.class::cast)
                .toList();
    }

    /** The default execution of a goal, or what stands in for it where it is switched off, as beside Kotlin. */
    private static Optional<PluginExecution> execution(Plugin compiler, String goal) {
        return compiler.getExecutions().stream()
                .filter(each -> !"none".equals(each.getPhase()))
                .filter(each -> each.getGoals().contains(goal) || each.getId().equals("default-" + goal))
                .min(Comparator.comparing(each -> !each.getId().equals("default-" + goal)));
    }

    boolean skipsTests() {
        return tests
                && configured("skip")
                        .or(() -> property("maven.test.skip"))
                        .filter(Boolean::parseBoolean)
                        .isPresent();
    }

    ModuleBuild.Sources sources(List<Path> roots) {
        return new ModuleBuild.Sources(
                roots, list(tests ? "testIncludes" : "includes"), list(tests ? "testExcludes" : "excludes"));
    }

    /** What the compiler plugin's own {@code jdkToolchain} asks for. */
    Map<String, String> toolchain() {
        return children("jdkToolchain")
                .limit(1)
                .flatMap(requirements -> Arrays.stream(requirements.getChildren()))
                .filter(each -> each.getValue() != null)
                .collect(Collectors.toMap(Xpp3Dom::getName, Xpp3Dom::getValue, (first, second) -> second));
    }

    Charset encoding() {
        return configured("encoding")
                .or(() -> property("encoding"))
                .or(() -> property("project.build.sourceEncoding"))
                .map(Charset::forName)
                .orElse(Charset.defaultCharset());
    }

    List<String> options() {
        List<String> options = new ArrayList<>();
        options.add(value("debug").orElse("true").equals("true") ? "-g" : "-g:source,lines");
        Optional<String> release = level("testRelease", "release");
        release.ifPresent(level -> options.addAll(List.of("--release", level)));
        if (release.isEmpty()) {
            Optional<String> unset = oldByDefault ? Optional.of(JavacOptions.OLDEST) : Optional.empty();
            level("testSource", "source").or(() -> unset).ifPresent(level -> options.addAll(List.of("-source", level)));
            level("testTarget", "target").or(() -> unset).ifPresent(level -> options.addAll(List.of("-target", level)));
        }
        List<String> arguments = new ArrayList<>(arguments());
        if (isOn("parameters")) {
            arguments.add("-parameters");
        }
        if (isOn("enablePreview")) {
            arguments.add("--enable-preview");
        }
        options.addAll(JavacOptions.keptFrom(arguments));
        return options;
    }

    private Optional<String> level(String forTests, String name) {
        return (tests ? value(forTests) : Optional.<String>empty())
                .or(() -> value(name))
                .map(JavacOptions::level);
    }

    private boolean isOn(String name) {
        return value(name).filter(Boolean::parseBoolean).isPresent();
    }

    private List<String> arguments() {
        Optional<String> single = (tests ? configured("testCompilerArgument") : Optional.<String>empty())
                .or(() -> configured("compilerArgument"));
        return Stream.concat(list("compilerArgs").stream(), single.stream()).toList();
    }

    private List<String> list(String name) {
        return children(name)
                .limit(1)
                .flatMap(list -> Arrays.stream(list.getChildren()))
                .map(Xpp3Dom::getValue)
                .filter(value -> value != null && !value.isBlank())
                .toList();
    }

    private Optional<String> value(String name) {
        return configured(name).or(() -> property("maven.compiler." + name));
    }

    private Optional<String> configured(String name) {
        return children(name)
                .map(Xpp3Dom::getValue)
                .filter(value -> value != null && !value.isBlank() && !value.startsWith("${"))
                .findFirst();
    }

    private Stream<Xpp3Dom> children(String name) {
        return configurations.stream().map(each -> each.getChild(name)).filter(Objects::nonNull);
    }

    private Optional<String> property(String name) {
        return properties.stream()
                .map(each -> each.getProperty(name))
                .filter(Objects::nonNull)
                .findFirst()
                .filter(value -> !value.isBlank());
    }
}
