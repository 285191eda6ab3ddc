package dev.rewind.experiments.internal;

import dev.rewind.engine.SimulationException;
import dev.rewind.experiments.spi.RunFinding;
import dev.rewind.experiments.spi.Subject;
import dev.rewind.experiments.spi.SweepPoint;
import dev.rewind.model.ModelException;
import dev.rewind.model.ModelRun;
import dev.rewind.model.spi.LoadedActor;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.model.spi.ModelSurvey;
import dev.rewind.model.spi.RunAttempt;
import dev.rewind.model.spi.RunListeners;
import dev.rewind.model.spi.RunRecipe;
import dev.rewind.model.spi.RunRequest;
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
    private final RunRequest request;
    private final ModelSurvey survey;

    public ModelSubject(RunRequest request) throws IOException {
        this.request = request;
        survey = ModelRunner.survey(request.heardBy(new RunListeners(line -> {}, line -> {}, null)));
    }

    @Override
    public List<String> recipe() {
        return RunRecipe.of(request);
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
        return survey.model().actors().stream()
                .<Class<?>>map(LoadedActor::actorClass)
                .filter(type -> !type.getName().startsWith("dev.rewind."))
                .collect(Collectors.toSet());
    }

    @Override
    public synchronized void require(String parameter) {
        survey.model().requireParameter(parameter);
    }

    @Override
    public boolean agreesWith(RunFinding finding) {
        return finding.files().entrySet().stream()
                .allMatch(file -> survey.model().fileMatches(file.getKey(), file.getValue()));
    }

    @Override
    public RunFinding run(SweepPoint point) {
        Gauges gauges = new Gauges();
        try {
            RunRequest asked = request.varied(settings(point), point.seed())
                    .heardBy(new RunListeners(line -> {}, line -> {}, gauges));
            RunAttempt attempt = ModelRunner.secluded(asked, survey.files());
            Map<String, String> files = attempt.model().filesRead();
            if (!attempt.faults().isEmpty()) {
                return RunFinding.failure(portable(attempt.faults().get(0).getMessage()), files);
            }
            ModelRun run = attempt.orThrow();
            Map<String, Double> measures = gauges.measures();
            measures.put("events", (double) run.result().committedEvents());
            return new RunFinding(
                    "", HexFormat.of().toHexDigits(run.digest()), run.seed().isEmpty(), measures, files);
        } catch (ModelException | SimulationException fault) {
            return RunFinding.failure(portable(fault.getMessage()), Map.of());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (RuntimeException | StackOverflowError failure) {
            return RunFinding.failure(failure.toString(), Map.of());
        }
    }

    private synchronized Map<String, String> settings(SweepPoint point) {
        Map<String, String> settings = new LinkedHashMap<>(point.expressions());
        settings.replaceAll(
                (name, text) -> text.startsWith("\"") ? survey.model().spell(name, text) : text);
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
