package dev.rewind.model.internal.moml;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.spi.Spelling;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from a model's own file which version of Ptolemy II it follows. */
public final class VersionSigns {
    private static final Pattern STAMP = Pattern.compile("(\\d{1,4})(?:\\.(\\d{1,4}))?");
    private static final Set<String> LATER_CLASSES = Stream.of(
                    "actor.LocalClock",
                    "actor.PublisherPort",
                    "actor.SubscriberPort",
                    "actor.lib.SingleEvent",
                    "actor.lib.CurrentMicrostep",
                    "actor.lib.GetCurrentMicrostep",
                    "actor.lib.MicrostepDelay",
                    "actor.lib.Default",
                    "actor.lib.logic.LogicGate",
                    "actor.lib.gui.MonitorValue",
                    "domains.de.lib.MostRecent",
                    "domains.continuous.lib.Waveform",
                    "domains.continuous.lib.Derivative")
            .map("ptolemy."::concat)
            .collect(Collectors.toUnmodifiableSet());
    /** Properties that came later, each after the last part of its owner's class. */
    private static final Set<String> LATER_PROPERTIES = Set.of(
            "Transition.immediate",
            "Transition.history",
            "PeriodicSampler.microstep",
            "Publisher.global",
            "Subscriber.global",
            "SubscriptionAggregator.global");
    /** The last parts of the classes that do something else in later versions, even with the same parameters. */
    private static final Set<String> CHANGED_CLASSES = Set.of(
            "ModalModel",
            "FSMActor",
            "Server",
            "TimeDelay",
            "Merge",
            "Inhibit",
            "Multiplexor",
            "BooleanMultiplexor",
            "ArrayAppend",
            "PeriodicSampler",
            "LevelCrossingDetector",
            "ContinuousClock",
            "LineReader",
            "ExpressionReader",
            "FileWriter");
    /** The classes whose events came at microstep 0, before those of a DiscreteClock, and now come with them. */
    private static final Set<String> EARLY_CLASSES =
            Set.of("SingleEvent", "Clock", "PoissonClock", "TimedDelay", "VariableDelay", "Timer", "ResettableTimer");

    private static final Set<String> CHANGED_PROPERTIES = Set.of("enableBackwardTypeInference", "initialTokens");
    private final int stamp;
    private boolean later;
    private boolean discreteClock;
    private @Nullable XmlElement changed;
    private @Nullable XmlElement early;

    VersionSigns(XmlElement root) {
        stamp = stampOf(root);
        scan(root);
    }
    /** The version that saved a file, as 10,000 times its first number plus its second; -1 if it does not say. */
    static int stampOf(XmlElement root) {
        for (XmlElement child : root.children()) {
            if ("_createdBy".equals(child.attribute("name"))) {
                Matcher match = STAMP.matcher(child.attributes().getOrDefault("value", ""));
                if (match.lookingAt()) {
                    return Integer.parseInt(match.group(1)) * 10_000
                            + (match.group(2) == null ? 0 : Integer.parseInt(match.group(2)));
                }
            }
        }
        return -1;
    }

    private static String classOf(XmlElement element) {
        return element.attributes().getOrDefault("class", element.attributes().getOrDefault("extends", ""));
    }

    private void scan(XmlElement element) {
        String kind = Spelling.lastPart(classOf(element));
        later |= LATER_CLASSES.contains(classOf(element));
        discreteClock |= kind.equals("DiscreteClock");
        changed = changed == null && CHANGED_CLASSES.contains(kind) ? element : changed;
        early = early == null && EARLY_CLASSES.contains(kind) ? element : early;
        for (XmlElement child : element.children()) {
            if (child.name().equals("property")) {
                String name = child.attributes().getOrDefault("name", "");
                later |=
                        name.equals("privateSeed") || (!kind.isEmpty() && LATER_PROPERTIES.contains(kind + "." + name));
                boolean matters = CHANGED_PROPERTIES.contains(name)
                        || (name.equals("defaultValue") && element.name().equals("port"));
                changed = changed == null
                                && matters
                                && !child.attributes().getOrDefault("value", "").isBlank()
                        ? child
                        : changed;
            }
            scan(child);
        }
    }
    /** The version that the file follows: the later only if it shows a sign of that. */
    public PtolemyVersion version() {
        return later || stamp >= 90_000 ? PtolemyVersion.V11 : PtolemyVersion.V8;
    }
    /** Whether the file is from before transitions had {@code history}, so that {@code reset} says what they do. */
    public boolean predatesHistory() {
        return stamp >= 0 && stamp <= 90_000;
    }
    /** For a file that either version could have written, a line about the first thing whose meaning differs. */
    public Optional<String> doubt() {
        XmlElement place = changed != null || !discreteClock ? changed : early;
        if (place == null || version() == PtolemyVersion.V11 || (stamp >= 0 && stamp < 80_001)) {
            return Optional.empty();
        }
        return Optional.of(
                place.file() + ":" + place.line() + ": note: " + place.attribute("name")
                        + " means something else in Ptolemy II 11, and the file does not say which version it is for. It runs as 8.0.1; choose with --ptolemy 8 or --ptolemy 11");
    }
}
