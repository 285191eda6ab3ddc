package dev.rewind.report.internal.page;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.Engine;
import dev.rewind.engine.Result;
import dev.rewind.engine.StopReason;
import dev.rewind.model.Model;
import dev.rewind.model.ModelRun;
import dev.rewind.model.Sample;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Listeners;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Variables;
import dev.rewind.model.internal.load.Attempt;
import dev.rewind.model.internal.load.Outline;
import dev.rewind.model.internal.load.Request;
import dev.rewind.model.internal.load.Requester;
import dev.rewind.model.internal.load.Runner;
import dev.rewind.model.internal.moml.Fault;
import dev.rewind.model.internal.moml.Node;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A run of a MoML model, with all that its report needs. The model's own listeners still hear everything. */
public final class Recording {
    private final Request request;
    private final Engine engine;
    private final Listing warnings = new Listing();
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final Map<String, ActorResults> results = new HashMap<>();
    private @Nullable Attempt attempt;

    private Recording(Request request, Engine engine) {
        this.request = request;
        this.engine = engine;
    }

    /** Runs a model. It throws only if the model does not load. */
    public static Recording run(Model model, Engine engine) throws IOException {
        Recording recording = new Recording(Requester.requestOf(model), engine);
        recording.attempt = Runner.attempt(recording.request.heardBy(recording.listeners()), engine, recording::loaded);
        return recording;
    }

    public Attempt attempt() {
        return requireNonNull(attempt);
    }

    private Listeners listeners() {
        Listeners own = request.listeners();
        Consumer<Sample> record = sample -> resultsOf(sample.actor()).record(sample);
        Consumer<Sample> samples = own.samples();
        return new Listeners(
                own.output(),
                own.warnings().andThen(line -> warnings.add(portable(line))),
                samples == null ? record : record.andThen(samples),
                own.tokens(),
                (actor, line) -> resultsOf(actor).print(line));
    }

    private void loaded(Environment environment) {
        environment.members.forEach(member -> members.putIfAbsent(member.node.fullName(), member));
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
        page.facts.add(engine + " engine" + (engine.stress().isPresent() ? ", stressed to force rollbacks" : ""));
        request.overrides().forEach((parameter, value) -> page.facts.add(parameter + " = " + value));
        if (attempt().environment().isSeedUsed()) {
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
        attempt().environment().tests.forEach((test, compared) -> page.add(verdict(test, compared)));
        members.forEach((actor, member) -> {
            if (results.containsKey(actor) || ActorResults.isAlwaysShown(member)) {
                resultsOf(actor).addTo(page);
            }
        });
        if (!warnings.isEmpty()) {
            page.add(warnings, "Warnings", "");
        }
        page.diagram = DiagramSection.html(Outline.read(request));
        return page.html(run == null ? null : run.result());
    }

    /** Under a dataflow director at the top, each event is one iteration. */
    private boolean hasDoneItsIterations(Result result) {
        Variables variables = attempt().environment().variables;
        return result.stopReason() == StopReason.STOPPED
                && members.values().stream()
                        .limit(1)
                        .flatMap(member -> top(member.node).children(Node.Kind.PROPERTY).values().stream())
                        .filter(property -> property.className().endsWith("SDFDirector"))
                        .flatMap(director -> Stream.ofNullable(variables.of(director.property("iterations"))))
                        .anyMatch(limit -> limit.intValue() == result.committedEvents());
    }

    private static Node top(Node node) {
        Node parent = node.parent();
        return parent == null ? node : top(parent);
    }

    private Verdict verdict(Member test, long compared) {
        String name = Markup.shortName(test.node.fullName());
        String place = test.node.report("error", "");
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
        if (ActorResults.parameter(test, "trainingMode").equals("true")) {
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
