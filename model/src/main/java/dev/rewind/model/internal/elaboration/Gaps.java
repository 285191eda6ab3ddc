package dev.rewind.model.internal.elaboration;

import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds all that a model names and Rewind lacks, so that a user learns of it at once. */
final class Gaps {
    /** Attributes that are no parameters, and that something acts on or that mean nothing. */
    private static final Set<String> KNOWN = Set.of(
            "LocalClock",
            "ScopeExtendingAttribute",
            "ParameterSet",
            "OutputActionsAttribute",
            "CommitActionsAttribute",
            "RelationList");

    private static final Set<String> MODAL_DIRECTORS =
            Set.of("", "FSMDirector", "HybridModalDirector", "HSFSMDirector");
    private final ActorRegistry registry;
    private final Variables variables;
    private final Map<String, String> lines = new LinkedHashMap<>();

    private Gaps(ActorRegistry registry, Variables variables) {
        this.registry = registry;
        this.variables = variables;
    }

    /** Fails with one line for each class that is lacking. */
    static void refuse(MomlObject root, ActorRegistry registry, Variables variables) {
        Gaps gaps = new Gaps(registry, variables);
        gaps.visit(root);
        if (!gaps.lines.isEmpty()) {
            throw new Fault(String.join(System.lineSeparator(), gaps.lines.values()));
        }
    }

    static boolean isDirector(MomlObject property) {
        return property.className().endsWith("Director")
                || property.layers().stream().anyMatch(layer -> layer.name().equals("director"));
    }
    /** Whether an attribute is of a class that only holds text or marks its owner. */
    static boolean isInert(MomlObject property) {
        return Stream.of("ptolemy.kernel.", "ptolemy.moml.", "ptolemy.data.unit.")
                        .anyMatch(property.className()::startsWith)
                || property.className().isEmpty();
    }

    private void visit(MomlObject entity) {
        String type = entity.className();
        if (type.isEmpty() && entity.parent() != null) {
            lines.put(entity.fullName(), entity.report("error", "it needs a class"));
        } else if (!type.isEmpty() && !registry.knows(type)) {
            lines.computeIfAbsent(type, key -> entity.report("error", "unknown class " + type + remedy(type)));
        }
        MomlObject chosen =
                Containers.roleOf(entity) == Containers.Role.MODAL ? entity.property("directorClass") : null;
        if (chosen != null
                && chosen.value() != null
                && !MODAL_DIRECTORS.contains(Spelling.lastPart(chosen.value().strip()))) {
            lackDirector(chosen, chosen.value());
        }
        if (type.isEmpty() || registry.knows(type)) {
            visitProperties(entity);
        }
        entity.children(MomlObject.Kind.PORT).values().forEach(this::visitProperties);
        entity.children(MomlObject.Kind.RELATION).values().forEach(this::visitProperties);
        entity.instances().forEach(this::visit);
    }

    private String remedy(String type) {
        String near = Spelling.suggest(type, registry.names());
        return type.startsWith("ptolemy.") || !type.contains(".")
                ? near + ". A class written in MoML needs --model-path, and one in Java --classpath"
                : ". If it is your own actor in Java, port it to dev.rewind.model.Actor as docs/writing-actors.md shows, and give it with --classpath. A class written in MoML needs --model-path";
    }

    private void visitProperties(MomlObject owner) {
        for (MomlObject property : owner.children(MomlObject.Kind.PROPERTY).values()) {
            if (property.isDecoration()
                    || (property.name().equals("_Director") && Containers.roleOf(owner) == Containers.Role.MODAL)) {
                continue;
            }
            if (isDirector(property) && DirectorKind.named(property.className()) == null) {
                lackDirector(property, property.className());
            } else if (isDirector(property)
                    || variables.of(property) != null
                    || isInert(property)
                    || KNOWN.contains(Spelling.lastPart(property.className()))) {
                visitProperties(property);
            } else {
                lines.putIfAbsent(
                        property.className(),
                        property.report(
                                "error",
                                "Rewind has no attribute " + property.className()
                                        + ", and one of that class can change what the model computes; remove it if it does not"));
            }
        }
    }

    private void lackDirector(MomlObject place, String className) {
        lines.putIfAbsent(
                className,
                place.report(
                        "error",
                        "Rewind has no director " + className
                                + "; it has DE, SDF, Continuous, SR, DDF, PN, Wireless and FSM"));
    }
}
