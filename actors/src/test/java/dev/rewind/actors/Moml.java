package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import dev.rewind.model.Sample;
import dev.rewind.model.Token;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a model for a test, and runs it. */
final class Moml {
    static final String DE = "ptolemy.domains.de.kernel.DEDirector";
    static final String SDF = "ptolemy.domains.sdf.kernel.SDFDirector";
    static final String CONTINUOUS = "ptolemy.domains.continuous.kernel.ContinuousDirector";
    static final String WIRELESS = "ptolemy.domains.wireless.kernel.WirelessDirector";
    static final String SR = "ptolemy.domains.sr.kernel.SRDirector";
    static final String DDF = "ptolemy.domains.ddf.kernel.DDFDirector";
    static final String PN = "ptolemy.domains.pn.kernel.PNDirector";
    static final List<Engine> ENGINES = List.of(Engine.sequential(), Engine.verifying(), Engine.stressed(3, 1));

    /** Those of DE come first: the same names elsewhere are other actors, or signs of version 11. */
    private static final List<String> CLASSES = new PtolemyLibrary()
            .classNames().stream()
                    .sorted(Comparator.comparing(name -> !name.startsWith("ptolemy.domains.de.")))
                    .toList();

    private final StringBuilder body = new StringBuilder();
    private int relations;

    record Trace(List<Sample> samples, ModelRun run) {
        List<String> values() {
            return samples.stream().map(sample -> sample.value().toString()).toList();
        }

        double[] doubles() {
            return samples.stream()
                    .mapToDouble(sample -> sample.value().doubleValue())
                    .toArray();
        }

        /** Each as value@time. */
        List<String> events() {
            return samples.stream()
                    .map(sample -> sample.value() + "@" + Token.of(sample.x()))
                    .toList();
        }
    }

    /** A composite with a director, whose settings are written name=expression. */
    static Moml under(String director, String... settings) {
        return new Moml()
                .xml("<property name='Director' class='" + director + "'>" + properties(settings) + "</property>");
    }

    Moml xml(String text) {
        body.append(text).append('\n');
        return this;
    }

    /** Stamps the file as one that Ptolemy II 11 saved. */
    Moml eleven() {
        return xml("<property name='_createdBy' class='ptolemy.kernel.attributes.VersionAttribute' value='11.0'/>");
    }

    String body() {
        return body.toString();
    }

    Moml parameter(String name, String expression) {
        return xml("<property name='" + name + "' class='ptolemy.data.expr.Parameter' value='" + escaped(expression)
                + "'/>");
    }

    /** An actor by its full class name or the end of it. A setting that starts with an angle bracket is XML. */
    Moml actor(String name, String type, String... settings) {
        String full = CLASSES.stream()
                .filter(each -> each.endsWith("." + type))
                .findFirst()
                .orElse(type);
        return xml("<entity name='" + name + "' class='" + full + "'>" + properties(settings) + "</entity>");
    }

    Moml expression(String name, String expression, String... inputs) {
        return actor(
                name,
                "Expression",
                Stream.concat(
                                Stream.of("expression=" + expression),
                                Stream.of(inputs).map(input -> port(input, "input")))
                        .toArray(String[]::new));
    }

    /** A composite with the ports in and out. */
    Moml composite(String name, Moml inside) {
        return actor(
                name,
                "ptolemy.actor.TypedCompositeActor",
                port("in", "input"),
                port("out", "output"),
                "<group>" + inside.body + "</group>");
    }

    static String port(String name, String direction, String... settings) {
        return "<port name='" + name + "'><property name='" + direction + "'/>" + properties(settings) + "</port>";
    }

    /** One relation for each string of ports. */
    Moml wire(String... nets) {
        for (String net : nets) {
            String relation = "r" + relations++;
            xml("<relation name='" + relation + "'/>");
            Stream.of(net.split(" ")).forEach(port -> xml("<link port='" + port + "' relation='" + relation + "'/>"));
        }
        return this;
    }

    /** Joins some ports, and a display. */
    Moml watch(String net) {
        String name = "Watch" + relations;
        return actor(name, "Display").wire(net + " " + name + ".input");
    }

    Model savedAs(Path file) throws IOException {
        Files.writeString(file, "<entity name='M' class='ptolemy.actor.TypedCompositeActor'>\n" + body + "</entity>");
        return Model.at(file).seed(1).onOutput(line -> {});
    }

    Trace run() {
        return run(Engine.sequential());
    }

    Trace run(Engine engine) {
        return run(engine, model -> {});
    }

    Trace run(Engine engine, Consumer<Model> settings) {
        try {
            Path file = Files.createTempFile("model", ".xml");
            try {
                List<Sample> samples = new ArrayList<>();
                Model model = savedAs(file).onSample(samples::add);
                settings.accept(model);
                return new Trace(samples, model.run(engine));
            } finally {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Runs on every engine, and fails unless all give the same. */
    Trace runEverywhere() {
        List<Trace> traces = ENGINES.stream().map(this::run).toList();
        for (Trace trace : traces) {
            assertThat(trace.samples).isEqualTo(traces.get(0).samples);
            assertThat(trace.run.digest()).isEqualTo(traces.get(0).run.digest());
        }
        return traces.get(0);
    }

    /** The message of the fault, which must be the same on every engine. */
    String failure() {
        Set<String> messages = new HashSet<>();
        for (Engine engine : ENGINES) {
            assertThatThrownBy(() -> run(engine))
                    .isInstanceOfSatisfying(
                            ModelException.class,
                            fault -> messages.add(fault.getMessage().replaceAll("(?m)^.*model\\d+", "model")));
        }
        assertThat(messages).hasSize(1);
        return messages.iterator().next();
    }

    static String properties(String... settings) {
        return Stream.of(settings)
                .map(each -> each.startsWith("<")
                        ? each
                        : "<property name='" + each.substring(0, each.indexOf('=')) + "' value='"
                                + escaped(each.substring(each.indexOf('=') + 1)) + "'/>")
                .collect(Collectors.joining());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
    }
}
