package dev.rewind.experiments.internal;

import dev.rewind.engine.SimulationException;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import dev.rewind.model.Token;
import dev.rewind.model.internal.graph.Listeners;
import dev.rewind.model.internal.load.Attempt;
import dev.rewind.model.internal.load.Recipe;
import dev.rewind.model.internal.load.Request;
import dev.rewind.model.internal.load.Runner;
import dev.rewind.model.internal.load.Survey;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A model in MoML. Its files are read once, so that editing them does not change a sweep that is under way. */
public final class ModelSubject implements Subject {
    private final Request request;
    private final Survey survey;

    public ModelSubject(Request request) throws IOException {
        this.request = request;
        survey = Runner.survey(request.heardBy(new Listeners(line -> {}, line -> {}, null)));
    }

    @Override
    public List<String> recipe() {
        return Recipe.of(request);
    }

    @Override
    public ClassLoader loader() {
        return request.loader();
    }

    @Override
    public String fingerprint() {
        return survey.digest();
    }

    @Override
    public Set<Class<?>> ownClasses() {
        return survey.environment().members.stream()
                .<Class<?>>map(member -> member.actor().getClass())
                .filter(type -> !type.getName().startsWith("dev.rewind."))
                .collect(Collectors.toSet());
    }

    @Override
    public synchronized void require(String parameter) {
        survey.parameter(parameter);
    }

    @Override
    public boolean agreesWith(Finding finding) {
        return finding.files().entrySet().stream()
                .allMatch(file -> survey.environment().fileUse.matches(file.getKey(), file.getValue()));
    }

    @Override
    public Finding run(Point point) {
        Gauges gauges = new Gauges();
        try {
            Request asked = request.varied(settings(point), point.seed())
                    .heardBy(new Listeners(line -> {}, line -> {}, gauges));
            Attempt attempt = Runner.secluded(asked, survey.files());
            Map<String, String> files = attempt.environment().fileUse.read();
            if (!attempt.faults().isEmpty()) {
                return Finding.failure(portable(attempt.faults().get(0).getMessage()), files);
            }
            ModelRun run = attempt.orThrow();
            Map<String, Double> measures = gauges.measures();
            measures.put("events", (double) run.result().committedEvents());
            return new Finding(
                    "", HexFormat.of().toHexDigits(run.digest()), run.seed().isEmpty(), measures, files);
        } catch (ModelException | SimulationException fault) {
            return Finding.failure(portable(fault.getMessage()), Map.of());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (RuntimeException | StackOverflowError failure) {
            return Finding.failure(failure.toString(), Map.of());
        }
    }

    private synchronized Map<String, String> settings(Point point) {
        Map<String, String> settings = new LinkedHashMap<>(point.expressions());
        settings.replaceAll((name, text) -> text.startsWith("\"")
                ? survey.parameter(name).spell(text, Token.evaluate(text).stringValue())
                : text);
        return settings;
    }

    /** Without the folders in which this node has the files. */
    private String portable(@Nullable String message) {
        String text = String.valueOf(message);
        List<Path> folders = Stream.concat(
                        Stream.of(
                                request.file().getParent(),
                                request.file().toAbsolutePath().getParent()),
                        request.folders().classes().stream())
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing((Path folder) -> -folder.toString().length()))
                .toList();
        for (Path folder : folders) {
            text = text.replaceAll("(?m)^" + Pattern.quote(folder + File.separator), "");
        }
        return text;
    }
}
