package dev.rewind.maven;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** How the project's compiler plugin is set up, so that transformed sources are compiled in the same way. */
final class CompilerSettings {
    private final MavenProject project;
    private final Properties commandLine;
    private final boolean tests;
    private final List<Xpp3Dom> configurations;

    CompilerSettings(MavenProject project, Properties commandLine, boolean tests) {
        this.project = project;
        this.commandLine = commandLine;
        this.tests = tests;
        Plugin compiler = project.getPlugin("org.apache.maven.plugins:maven-compiler-plugin");
        PluginExecution execution = compiler == null
                ? null
                : compiler.getExecutionsAsMap().get(tests ? "default-testCompile" : "default-compile");
        configurations = Stream.of(
                        execution == null ? null : execution.getConfiguration(),
                        compiler == null ? null : compiler.getConfiguration())
                .filter(Objects::nonNull)
                .map(Xpp3Dom.class::cast)
                .toList();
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
            level("testSource", "source").ifPresent(level -> options.addAll(List.of("-source", level)));
            level("testTarget", "target").ifPresent(level -> options.addAll(List.of("-target", level)));
        }
        if (isOn("parameters", "-parameters")) {
            options.add("-parameters");
        }
        if (isOn("enablePreview", "--enable-preview")) {
            options.add("--enable-preview");
        }
        return options;
    }

    private Optional<String> level(String forTests, String name) {
        return (tests ? value(forTests) : Optional.<String>empty()).or(() -> value(name));
    }

    private boolean isOn(String name, String argument) {
        return value(name).filter(Boolean::parseBoolean).isPresent()
                || children("compilerArgs")
                        .flatMap(list -> Arrays.stream(list.getChildren()))
                        .anyMatch(each -> argument.equals(each.getValue()));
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
        return Optional.ofNullable(
                        commandLine.getProperty(name, project.getProperties().getProperty(name)))
                .filter(value -> !value.isBlank());
    }
}
