package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Type;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.ParameterReader;
import dev.rewind.model.internal.directors.modal.StateMachine;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Constructs the actors of a model, and sorts them under their directors. */
public final class Hierarchy {
    /** Every level, each after those inside it. */
    public final List<Level> levels = new ArrayList<>();

    public final Level top;
    final Expansion expansion;
    /** For each composite, the level that the actors in it belong to. */
    final Map<MomlObject, Level> inside = new HashMap<>();

    private final Environment environment;
    private final ActorRegistry registry;

    /** The overrides are expressions for parameters, by the names that a user gives those. */
    public Hierarchy(Environment environment, ActorRegistry registry, Map<String, String> overrides) {
        this.environment = environment;
        this.registry = registry;
        MomlObject root = environment.root();
        Gaps.refuse(root, registry, environment.variables);
        // The structure may depend on a parameter that the file has; those of actors exist only later.
        overrides.forEach(
                (name, text) -> Optional.ofNullable(environment.variables.of(root.find(MomlObject.Kind.PROPERTY, name)))
                        .ifPresent(variable -> variable.override(text)));
        expansion = new Expansion(environment);
        expansion.readSets(root);
        expansion.expand(root);
        DirectorSettings settings = directorOf(root);
        if (settings == null || settings.kind.isQuasiTransparent() || settings.kind == DirectorKind.ITERATION) {
            throw root.fault("the model has no director; give it a DE, SDF, Continuous, SR, DDF, PN or Wireless one");
        }
        top = new Level(settings, null, null);
        fill(top, root);
        levels.add(top);
        overrides.forEach(
                (name, text) -> override(environment.variables.named(root, name).node(), text));
    }
    /** What is set in a MultiInstanceComposite is set in its copies too. */
    private void override(MomlObject property, String text) {
        requireNonNull(environment.variables.of(property)).override(text);
        for (MomlObject owner : expansion.copies.getOrDefault(property.parent(), List.of())) {
            MomlObject twin = owner.property(property.name());
            if (twin != null && environment.variables.of(twin) != null) {
                override(twin, text);
            }
        }
    }

    private @Nullable DirectorSettings directorOf(MomlObject composite) {
        Containers.Role role = Containers.roleOf(composite);
        DirectorKind builtIn = role == Containers.Role.MODAL
                ? DirectorKind.MODAL
                : role == Containers.Role.CASE
                        ? DirectorKind.CASE
                        : role == Containers.Role.ITERATION ? DirectorKind.ITERATION : null;
        if (builtIn != null) {
            return new DirectorSettings(builtIn, composite.open(MomlObject.Kind.PROPERTY, "_Director"), environment);
        }
        MomlObject director = null;
        for (MomlObject property : composite.children(MomlObject.Kind.PROPERTY).values()) {
            director = Gaps.isDirector(property) && !property.isDecoration() ? property : director;
        }
        if (director == null) {
            return null;
        }
        if (director.className().startsWith(DirectorKind.OLD_CONTINUOUS)) {
            environment.warn(director.report(
                    "note", "this old CT director runs as the Continuous director, whose steps will differ"));
        }
        DirectorKind kind = requireNonNull(DirectorKind.named(director.className()));
        if (kind == DirectorKind.CASE) {
            throw director.fault("a CaseDirector works only in a Case");
        }
        return new DirectorSettings(kind, director, environment);
    }

    private void fill(Level level, MomlObject composite) {
        inside.put(composite, level);
        for (MomlObject child : composite.instances()) {
            Containers.Role role = Containers.roleOf(child);
            if (role == null) {
                add(level, child, member -> registry.create(child.className(), environment.version()));
            } else if (role == Containers.Role.STATE_MACHINE) {
                add(level, child, member -> new StateMachine(member, level));
            } else if (role == Containers.Role.STATE) {
                throw child.fault("a state must be in a state machine");
            } else {
                fillComposite(level, child);
            }
        }
    }

    private void fillComposite(Level level, MomlObject composite) {
        DirectorSettings settings = directorOf(composite);
        if (settings == null) {
            fill(level, composite);
        } else if (settings.kind == DirectorKind.CONTINUOUS
                && level.settings.kind == DirectorKind.CONTINUOUS
                && !environment.semantics().nestedContinuous()) {
            follow(level, composite, settings);
        } else {
            Member member = add(level, composite, made -> new Composite(made, new Level(settings, made, level)));
            if (settings.kind == DirectorKind.ITERATION) {
                environment
                        .variables
                        .declare(composite, "iterationCount", "0", Type.INT, Notation.EXPRESSION)
                        .usedBy(member)
                        .assignable();
            }
            Level inner = ((Composite) member.actor()).inside();
            fill(inner, composite);
            levels.add(inner);
        }
    }
    /** Continuous inside Continuous shares the outer solver, step and round, so in version 8 its actors join the outer level. */
    private void follow(Level level, MomlObject composite, DirectorSettings settings) {
        level.followers.add(settings);
        if (composite.children(MomlObject.Kind.PROPERTY).values().stream().anyMatch(ParameterReader::isPortParameter)) {
            add(level, composite, ParameterReader::new);
        }
        fill(level, composite);
    }

    private Member add(Level level, MomlObject node, Function<Member, Actor> constructor) {
        Member member = new Member(environment, node, level.container);
        member.readsBlock = level.settings.kind == DirectorKind.PN;
        member.construct(() -> constructor.apply(member));
        level.members.add(member);
        Variable required = level.settings.kind == DirectorKind.DDF
                ? environment.variables.of(node.property("requiredFiringsPerIteration"))
                : null;
        if (required != null) {
            required.usedBy(member);
        }
        return member;
    }
}
