package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.ParameterReader;
import dev.rewind.model.internal.directors.modal.StateMachine;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.MomlObject;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Adds to a model's tree what its file only implies: the variables of parameter sets, mirrored ports, and the copies of a MultiInstanceComposite. */
final class Expansion {
    private static final int MOST_COPIES = 100_000;
    /** For each object in a MultiInstanceComposite, and that itself, its copies. */
    final Map<MomlObject, List<MomlObject>> copies = new HashMap<>();

    private final Environment environment;
    private final Variables variables;
    private int made;

    Expansion(Environment environment) {
        this.environment = environment;
        this.variables = environment.variables;
    }

    /** Reads parameter sets, outer ones first. */
    void readSets(MomlObject owner) {
        for (MomlObject property :
                List.copyOf(owner.children(MomlObject.Kind.PROPERTY).values())) {
            if (property.className().equals("ptolemy.actor.parameters.ParameterSet")) {
                readSet(property);
            }
        }
        owner.instances().forEach(this::readSets);
    }

    private void readSet(MomlObject set) {
        Variable file = variables.declare(set, "fileOrURL", "", Type.STRING, Notation.TEMPLATE);
        Properties entries = new Properties();
        try {
            if (!file.stringValue().isBlank()) {
                entries.load(new StringReader(String.join("\n", environment.fileUse.readLines(file.stringValue()))));
            }
        } catch (IOException | IllegalArgumentException | ModelException unreadable) {
            throw file.node()
                    .blame(
                            unreadable instanceof ModelException known
                                    ? known
                                    : new ModelException(
                                            "cannot read " + file.stringValue() + ": " + unreadable.getMessage(),
                                            unreadable));
        }
        new TreeSet<>(entries.stringPropertyNames())
                .forEach(name -> variables.define(set, name, requireNonNull(entries.getProperty(name))));
    }

    /** Expands what is in a composite, inner parts first. */
    void expand(MomlObject composite) {
        for (MomlObject child : composite.instances()) {
            if (Containers.isComposite(child)) {
                if (Containers.roleOf(child) == Containers.Role.REPLICATED) {
                    replicate(child, composite);
                }
                expand(child);
                copies.getOrDefault(child, List.of()).stream()
                        .filter(copy -> composite.equals(copy.parent()))
                        .forEach(this::expand);
            }
        }
        if (Containers.roleOf(composite) == Containers.Role.MODAL
                || Containers.roleOf(composite) == Containers.Role.CASE) {
            composite.instances().forEach(child -> mirrorPorts(composite, child));
        }
        for (MomlObject child : composite.instances()) {
            if (Containers.roleOf(child) == Containers.Role.STATE_MACHINE) {
                StateMachine.extendScopes(child, variables);
            }
        }
    }

    private static void mirrorPorts(MomlObject composite, MomlObject child) {
        for (MomlObject port : composite.children(MomlObject.Kind.PORT).values()) {
            MomlObject namesake = composite.property(port.name());
            if (!child.children(MomlObject.Kind.PORT).containsKey(port.name())
                    && (namesake == null || !ParameterReader.isPortParameter(namesake))) {
                MomlObject mirror = child.open(MomlObject.Kind.PORT, port.name());
                Stream.of("input", "output", "multiport")
                        .filter(port::isFlagged)
                        .forEach(flag -> mirror.open(MomlObject.Kind.PROPERTY, flag));
                if (child.name().equals("_Controller")) {
                    mirror.open(MomlObject.Kind.PROPERTY, "input");
                }
            }
        }
    }

    private void replicate(MomlObject original, MomlObject container) {
        if (original.children(MomlObject.Kind.PROPERTY).values().stream().noneMatch(Gaps::isDirector)) {
            throw original.fault("a MultiInstanceComposite needs a director of its own");
        }
        Variable count = variables.declare(original, "nInstances", "1", Type.INT, Notation.EXPRESSION);
        count.positive();
        requireNonNull(variables.of(original.property("instance"))).override("0");
        for (int i = 1; i < count.intValue(); i++) {
            String name = original.name() + "_" + i;
            if (container.children(MomlObject.Kind.ENTITY).containsKey(name) || ++made > MOST_COPIES) {
                throw original.fault(
                        made > MOST_COPIES
                                ? "the model has more copies than the limit of " + MOST_COPIES
                                : "its copy would be named " + name + ", which is taken");
            }
            Map<MomlObject, MomlObject> pairs = new LinkedHashMap<>();
            MomlObject copy = original.copy(container, name, pairs::put);
            pairs.forEach((from, to) ->
                    copies.computeIfAbsent(from, key -> new ArrayList<>()).add(to));
            variables.gather(copy);
            pairs.forEach((from, to) -> {
                Variable given = variables.of(from);
                Variable twin = variables.of(to);
                if (given != null && twin != null && !given.text().equals(twin.text())) {
                    twin.override(given.text());
                }
            });
            requireNonNull(variables.of(copy.property("instance"))).override(Integer.toString(i));
        }
    }
}
