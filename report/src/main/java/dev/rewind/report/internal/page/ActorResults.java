package dev.rewind.report.internal.page;

import dev.rewind.model.Sample;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.spi.LoadedActor;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What one actor printed and recorded, and how the report shows it. */
public final class ActorResults {
    private static final Map<String, String> X_LABELS = Map.of(
            "TimedPlotter",
            "time",
            "SequencePlotter",
            "index",
            "XYPlotter",
            "x",
            "HistogramPlotter",
            "value",
            "ArrayPlotter",
            "index");
    private static final Set<String> LISTS = Set.of("Display", "Recorder", "MonitorValue");
    /** The library's outputs that report a level when it changes, each after its actor's class. */
    private static final Pattern LEVELS = Pattern.compile("ptolemy\\..*\\.((Server|Queue)\\.size"
            + "|(Counter|Accumulator|Clock|TriggeredClock|ZeroOrderHold)\\.output)");

    private final LoadedActor member;
    private final String kind;
    private final Listing printed = new Listing();
    private final Listing recorded = new Listing();
    private final Chart chart;
    private final PlotSettings settings;
    private final Map<Integer, Chart.Curve> curves = new TreeMap<>();
    private final Map<Integer, Map<Double, Long>> bins = new TreeMap<>();

    public ActorResults(LoadedActor member) {
        this.member = member;
        kind = kindOf(member);
        settings = new PlotSettings(member.object());
        chart = new Chart(
                settings.text("title", name()),
                settings.text("xLabel", X_LABELS.getOrDefault(kind, "")),
                settings.text("yLabel", isHistogram() ? "count" : kind.equals("XYPlotter") ? "y" : "value"));
        chart.source = name();
        int channels = X_LABELS.containsKey(kind) ? plotted().size() : 0;
        for (int channel = 0; channel < channels; channel++) {
            curve(channel);
        }
    }

    private static String kindOf(LoadedActor member) {
        return member.actorClass().getName().startsWith("dev.rewind.actors.")
                ? Spelling.lastPart(member.actorClass().getName())
                : "";
    }

    /** Whether the actor has a place in the report even if nothing reaches it. */
    public static boolean isAlwaysShown(LoadedActor member) {
        return X_LABELS.containsKey(kindOf(member)) || LISTS.contains(kindOf(member));
    }

    public void print(String line) {
        printed.add(line);
    }

    public void record(Sample sample) {
        Token value = sample.value();
        if (isHistogram()) {
            bins.computeIfAbsent(sample.series(), key -> new TreeMap<>()).merge(sample.x(), 1L, Long::sum);
        } else if (X_LABELS.containsKey(kind) || (!LISTS.contains(kind) && Type.DOUBLE.accepts(value.type()))) {
            curve(sample.series()).points.add(sample.x(), value.isNil() ? Double.NaN : value.doubleValue());
        } else if (!kind.equals("Display")) {
            recorded.add(Token.of(sample.x()) + "\t".repeat(1 + Math.max(0, sample.series())) + value.stringValue());
        }
    }

    public void addTo(ReportPage page) {
        bins.forEach((channel, counts) ->
                counts.forEach((centre, count) -> curve(channel).points.add(centre, (double) count)));
        if (isHistogram()) {
            chart.options.put("bar-width", member.parameter("binWidth"));
        }
        if (X_LABELS.containsKey(kind) || !curves.isEmpty()) {
            settings.applyTo(chart, !member.parameter("fillOnWrapup").equals("false"));
            page.add(chart);
        }
        String title = member.parameter("title");
        if (!printed.isEmpty() || kind.equals("Display")) {
            page.add(printed, title.isBlank() ? name() : title, name());
        }
        if (!recorded.isEmpty() || kind.equals("Recorder")) {
            page.add(recorded, name(), "time, then each channel");
        }
    }

    private boolean isHistogram() {
        return kind.equals("HistogramPlotter");
    }

    private String name() {
        return Markup.shortName(member.object().fullName());
    }

    private List<Optional<MomlObject>> plotted() {
        return member.feeders(kind.equals("XYPlotter") ? "inputY" : "input");
    }

    private Chart.Curve curve(int channel) {
        return curves.computeIfAbsent(channel, key -> {
            Chart.Curve curve = chart.curve(key.toString());
            curve.name = legend(key);
            curve.options.putAll(settings.style(Math.max(0, key)));
            if (kind.equals("TimedPlotter")
                    && plotted().get(key).filter(ActorResults::isLevel).isPresent()) {
                curve.kind = Chart.Kind.STEPS;
            }
            return curve;
        });
    }

    private static boolean isLevel(MomlObject port) {
        MomlObject actor = port.parent();
        return actor != null
                && LEVELS.matcher(actor.className() + "." + port.name()).matches();
    }

    /** The model's own legend, or else the port that feeds the channel. */
    private String legend(int channel) {
        String[] given = member.parameter("legend").split(",", -1);
        if (channel >= 0 && channel < given.length && !given[channel].isBlank()) {
            return given[channel].strip();
        }
        if (channel >= 0 && !settings.legend(channel).isBlank()) {
            return settings.legend(channel);
        }
        return (X_LABELS.containsKey(kind) ? plotted().get(channel) : Optional.<MomlObject>empty())
                .map(source -> Markup.shortName(source.fullName()).replaceFirst("\\.output$", ""))
                .orElse("channel " + channel);
    }
}
