package dev.rewind.report.spi;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import dev.rewind.model.Model;
import dev.rewind.model.ModelRun;
import dev.rewind.model.Sample;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.LoadedActor;
import dev.rewind.model.spi.LoadedModel;
import dev.rewind.model.spi.ModelOutline;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.RunAttempt;
import dev.rewind.model.spi.RunListeners;
import dev.rewind.model.spi.RunRequest;
import dev.rewind.model.spi.StateEntry;
import dev.rewind.report.internal.page.ActorResults;
import dev.rewind.report.internal.page.DiagramSection;
import dev.rewind.report.internal.page.Listing;
import dev.rewind.report.internal.page.Markup;
import dev.rewind.report.internal.page.ReportPage;
import dev.rewind.report.internal.page.StateHistory;
import dev.rewind.report.internal.page.Verdict;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run of a MoML model, with all that its report needs. The model's own listeners still hear everything. */
public final class Recording {
    private static final int MOST_MACHINES = 50;
    private final RunRequest request;
    private final Map<String, StateHistory> histories = new LinkedHashMap<>();
    private final Engine engine;
    private final Listing warnings = new Listing();
    private final Map<String, LoadedActor> members = new LinkedHashMap<>();
    private final Map<String, ActorResults> results = new HashMap<>();
    private @Nullable RunAttempt attempt;

    private Recording(RunRequest request, Engine engine) {
        this.request = request;
        this.engine = engine;
    }

    /** Runs a model. It throws only if the model does not load. */
    public static Recording run(Model model, Engine engine) throws IOException {
        Recording recording = new Recording(model.request(engine), engine);
        recording.attempt =
                ModelRunner.attempt(recording.request.heardBy(recording.listeners()), engine, recording::loaded);
        return recording;
    }

    public RunAttempt attempt() {
        return requireNonNull(attempt);
    }

    private RunListeners listeners() {
        RunListeners own = request.listeners();
        Consumer<Sample> record = sample -> resultsOf(sample.actor()).record(sample);
        Consumer<Sample> samples = own.samples();
        return new RunListeners(
                own.output(),
                own.warnings().andThen(line -> warnings.add(portable(line))),
                samples == null ? record : record.andThen(samples),
                own.tokens(),
                (actor, line) -> resultsOf(actor).print(line),
                this::entered);
    }

    private void entered(StateEntry entry) {
        if (histories.size() < MOST_MACHINES || histories.containsKey(entry.machine())) {
            histories
                    .computeIfAbsent(entry.machine(), name -> new StateHistory())
                    .add(entry);
        }
    }

    private void loaded(LoadedModel model) {
        model.actors().forEach(member -> members.putIfAbsent(member.object().fullName(), member));
    }

    private ActorResults resultsOf(String actor) {
        return results.computeIfAbsent(actor, name -> new ActorResults(requireNonNull(members.get(name))));
    }

    /** The report. Call it once. */
    public String html() throws IOException {
        String file = String.valueOf(request.file().getFileName());
        String name = members.keySet().stream()
                .findFirst()
                .map(actor -> actor.substring(1, actor.indexOf('.', 1)))
                .orElse("");
        ReportPage page = new ReportPage(name.isBlank() ? file : name);
        ModelRun run = attempt().run();
        page.facts.add(file);
        page.facts.add("as " + attempt().model().version().title());
        page.facts.add(engine + " engine" + (engine.stress().isPresent() ? ", stressed to force rollbacks" : ""));
        request.overrides().forEach((parameter, value) -> page.facts.add(parameter + " = " + value));
        if (attempt().model().isSeedUsed()) {
            page.facts.add("seed " + request.seed());
        }
        if (run != null) {
            page.facts.add(String.format(Locale.ROOT, "digest %016x", run.digest()));
            if (hasDoneItsIterations(run.result())) {
                page.reason =
                        "The run finished its " + Markup.count(run.result().committedEvents(), "iteration") + ".";
            }
        }
        attempt().faults().forEach(fault -> page.errors.add(portable(String.valueOf(fault.getMessage()))));
        attempt().model().tests().forEach((test, compared) -> page.add(verdict(test, compared)));
        members.forEach((actor, member) -> {
            if (results.containsKey(actor) || ActorResults.isAlwaysShown(member)) {
                resultsOf(actor).addTo(page);
            }
        });
        histories.forEach((machine, history) -> page.add(
                history,
                machine,
                run == null ? Double.NEGATIVE_INFINITY : run.result().time()));
        if (!warnings.isEmpty()) {
            page.add(warnings, "Warnings", "");
        }
        page.diagram = DiagramSection.html(ModelOutline.read(request));
        return page.html(run == null ? null : run.result());
    }

    /** Under a dataflow director at the top, each event is one iteration. */
    private boolean hasDoneItsIterations(Result result) {
        LoadedModel model = attempt().model();
        return result.stopReason() == StopReason.STOPPED
                && model.root().children(MomlObject.Kind.PROPERTY).values().stream()
                        .filter(property -> property.className().matches(".*(SDF|SR|DDF)Director"))
                        .flatMap(director -> model.valueOf(director.property("iterations")).stream())
                        .anyMatch(limit -> limit.intValue() == result.committedEvents());
    }

    private Verdict verdict(LoadedActor test, long compared) {
        String name = Markup.shortName(test.object().fullName());
        String place = test.object().report("error", "");
        for (Fault fault : attempt().faults()) {
            String message = String.valueOf(fault.getMessage());
            if (message.startsWith(place)) {
                return new Verdict(name, Verdict.Finding.FAILED, message.substring(place.length()));
            }
        }
        ModelRun run = attempt().run();
        if (run == null || run.result().stopReason() == StopReason.INTERRUPTED) {
            return new Verdict(name, Verdict.Finding.UNDECIDED, "the run ended early");
        }
        if (test.parameter("trainingMode").equals("true")) {
            return new Verdict(name, Verdict.Finding.UNDECIDED, "trainingMode is on, so nothing was checked");
        }
        return new Verdict(
                name, Verdict.Finding.PASSED, compared == 0 ? "" : Markup.count(compared, "value") + " compared");
    }

    /** A page that is sent on should not tell the sender's folders. */
    private String portable(String message) {
        return message.replace(request.file() + ":", request.file().getFileName() + ":");
    }
}
