package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.actors.internal.ClassTable;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.ModelFolders;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.RunListeners;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Generates the manual's reference from the actors' comments and declarations. With -Dregenerate, it writes it. */
class ActorReferenceTest {
    private static final Path PAGE = Path.of("../docs/actors.md");
    private static final Path SOURCES = Path.of("src/main/java");
    private static final Pattern COMMENT = Pattern.compile("(?ms)^/\\*\\*(.*?)\\*/");

    @TempDir
    Path folder;

    @Test
    void theManualsReferenceIsThatOfTheSource() throws IOException {
        String page = generate();
        if (Boolean.getBoolean("regenerate")) {
            Files.writeString(PAGE, page);
        }
        assertThat(Files.readString(PAGE))
                .as("run: mvn -pl actors -am package -Dregenerate")
                .isEqualToNormalizingNewlines(page);
    }

    private String generate() throws IOException {
        Map<String, List<String>> names = new TreeMap<>();
        Map<String, String> earlier = ClassTable.read(PtolemyVersion.V8);
        ClassTable.read(PtolemyVersion.V11).forEach((name, type) -> {
            boolean same = type.equals(earlier.get(name));
            names.computeIfAbsent(type, key -> new ArrayList<>()).add("`" + name + "`" + (same ? "" : " in 11"));
            if (!same) {
                names.computeIfAbsent(earlier.get(name), key -> new ArrayList<>())
                        .add("`" + name + "` in 8.0.1");
            }
        });
        StringBuilder page = new StringBuilder("""
                # Actors

                <!-- Generated from the actors' source: mvn -pl actors -am package -Dregenerate -->

                A port with `*` is a multiport, and a parameter with `°` can also be set through an input of the same name.
                A port without a type gets it from its connections. A source whose `trigger` is connected fires only on a
                trigger. With `ptolemy.backtrack.automatic.` before its class name, any actor is one that Backtrack restores.
                Where Ptolemy II 8.0.1 and 11 differ, a class name has an entry for each, or the entry says what changes in 11.
                [Running models](moml.md#classes) lists the classes that are written in MoML.
                """);
        String group = "";
        for (Map.Entry<String, List<String>> entry : names.entrySet()) {
            String path = entry.getKey().replace('.', '/');
            String parent = path.substring(0, path.lastIndexOf('/'));
            if (!parent.equals(group)) {
                group = parent;
                String[] heading = comment(parent + "/package-info").split(": ", 2);
                page.append("\n## ").append(heading[0].replaceFirst("\\.$", "")).append('\n');
            }
            page.append("\n### ")
                    .append(path.substring(parent.length() + 1))
                    .append("\n\n")
                    .append(comment(path))
                    .append("\n\n");
            item(page, "Class", entry.getValue().stream());
            boolean onlyLater = entry.getValue().stream().allMatch(name -> name.endsWith(" in 11"));
            List<String> first = describe(entry.getKey(), onlyLater ? PtolemyVersion.V11 : PtolemyVersion.V8);
            first.forEach(line -> page.append(line).append('\n'));
            if (entry.getValue().stream().noneMatch(name -> name.endsWith(" in 8.0.1"))) {
                describe(entry.getKey(), PtolemyVersion.V11).stream()
                        .filter(line -> !first.contains(line))
                        .forEach(line ->
                                page.append(line.replaceFirst(":", " in 11:")).append('\n'));
            }
        }
        return page.toString();
    }

    private List<String> describe(String type, PtolemyVersion version) throws IOException {
        StringBuilder page = new StringBuilder();
        Path file =
                Files.writeString(folder.resolve("actor.xml"), "<entity name='M'><entity name='its name'/></entity>");
        ModelFolders folders = new ModelFolders(file, List.of(), List.of());
        Environment environment = new Environment(folders, 0, new RunListeners(line -> {}, line -> {}, null));
        MomlObject root = new MomlReader(folders, getClass().getClassLoader(), name -> false, version).read();
        environment.read(root, version);
        Member member = new Member(environment, root.instances().get(0), null);
        member.construct(() -> ClassTable.instantiate(type));
        Set<String> withPort = member.inputs.stream()
                .filter(input -> input.parameter != null)
                .map(InputPort::name)
                .collect(Collectors.toSet());
        item(
                page,
                "Inputs",
                member.inputs.stream().filter(input -> input.parameter == null).map(ActorReferenceTest::port));
        item(page, "Outputs", member.outputs.stream().map(ActorReferenceTest::port));
        item(
                page,
                "Parameters",
                environment.variables.all().stream()
                        .map(variable -> parameter(variable, withPort.contains(variable.name()))));
        return page.toString().lines().toList();
    }

    private static void item(StringBuilder page, String label, Stream<String> parts) {
        String text = parts.collect(Collectors.joining(", "));
        page.append(text.isEmpty() ? "" : "- " + label + ": " + text + "\n");
    }

    private static String port(ActorPort port) {
        return "`" + port.name() + (port.isMultiport() ? "*" : "") + "`"
                + (port.type().equals(Type.UNKNOWN) ? "" : " (" + port.type() + ")");
    }

    private static String parameter(Variable variable, boolean withPort) {
        return "`" + variable.name() + (withPort ? "°" : "")
                + (variable.text().isEmpty() ? "" : " = " + variable.text()) + "`"
                + (variable.demand().isEmpty() ? "" : " (" + variable.demand() + ")");
    }

    private static String comment(String path) throws IOException {
        Matcher match = COMMENT.matcher(Files.readString(SOURCES.resolve(path + ".java")));
        assertThat(match.find()).as(path + " has a comment").isTrue();
        return match.group(1)
                .replaceAll("\\s*\\n \\*?\\s*", " ")
                .replaceAll("\\{@code ([^}]*)}", "`$1`")
                .strip();
    }
}
