package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns of each property that a loaded model has, that nothing acts on, and that is not known to be cosmetic. */
public final class IgnoredProperties {
    /** The names, each alone, after its owner's class, or with the one value at which it means nothing. */
    private static final Set<String> COSMETIC = read();

    private final Environment environment;
    private final Set<MomlObject> atomic = new HashSet<>();

    private IgnoredProperties(Environment environment) {
        this.environment = environment;
        environment.members.stream()
                .filter(member -> Containers.roleOf(member.node) == null)
                .forEach(member -> atomic.add(member.node));
    }

    private static Set<String> read() {
        try (InputStream in = requireNonNull(IgnoredProperties.class.getResourceAsStream("cosmetic.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> Stream.of(line.split(" ")))
                    .collect(Collectors.toUnmodifiableSet());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Gives one warning for each place in a file, however many instances share it. */
    public static void warn(Environment environment) {
        Map<String, String> lines = new LinkedHashMap<>();
        new IgnoredProperties(environment).visit(environment.root(), lines);
        lines.values().forEach(environment::warn);
    }

    private void visit(MomlObject owner, Map<String, String> lines) {
        for (MomlObject property : owner.children(MomlObject.Kind.PROPERTY).values()) {
            if (property.layers().isEmpty()
                    || property.isDecoration()
                    || property.name().startsWith("_")
                    || isCosmetic(property, owner)) {
                continue;
            }
            if (isIgnored(property, owner)) {
                XmlElement place = property.place();
                List<String> known = owner.children(MomlObject.Kind.PROPERTY).values().stream()
                        .filter(other ->
                                other.layers().isEmpty() && !other.name().startsWith("_"))
                        .map(MomlObject::name)
                        .toList();
                lines.putIfAbsent(
                        place.file() + ":" + place.line() + property.name(),
                        property.report(
                                "warning",
                                "it is ignored, as nothing in "
                                        + environment.version().title() + " that Rewind has acts on it"
                                        + Spelling.suggest(property.name(), known)));
            } else {
                visit(property, lines);
            }
        }
        owner.children(MomlObject.Kind.PORT).values().forEach(port -> visit(port, lines));
        owner.children(MomlObject.Kind.RELATION).values().forEach(relation -> visit(relation, lines));
        owner.instances().forEach(entity -> visit(entity, lines));
    }

    private static boolean isCosmetic(MomlObject property, MomlObject owner) {
        String type = property.className();
        return type.startsWith("org.kepler.")
                || type.endsWith(".Location")
                || type.endsWith(".TypeAttribute")
                || COSMETIC.contains(Spelling.lastPart(owner.className()) + "." + property.name())
                || COSMETIC.contains(property.name())
                || COSMETIC.contains(
                        property.name() + "=" + String.valueOf(property.value()).strip());
    }

    private boolean isIgnored(MomlObject property, MomlObject owner) {
        Variable variable = environment.variables.of(property);
        if (variable == null) {
            return Gaps.isInert(property)
                    && !Gaps.isDirector(property)
                    && !property.name().equals("localClock")
                    && (property.value() != null
                            || !property.children(MomlObject.Kind.PROPERTY).isEmpty())
                    && !holdsVariables(owner);
        }
        return !variable.isUsed()
                && !variable.text().isBlank()
                && !property.className().endsWith(".Priority")
                && !holdsVariables(owner);
    }
    /** A container's parameters are the modeller's own, and need not be used. */
    private boolean holdsVariables(MomlObject owner) {
        return owner.kind() == MomlObject.Kind.ENTITY
                ? !atomic.contains(owner)
                : owner.className().endsWith(".ScopeExtendingAttribute")
                        || owner.className().endsWith(".ParameterSet");
    }
}
