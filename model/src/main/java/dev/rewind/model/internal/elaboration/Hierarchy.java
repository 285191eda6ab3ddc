package dev.rewind.model.internal.elaboration;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.DirectorSettings;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.ParameterReader;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Constructs the actors of a model, and sorts them under their directors. */
public final class Hierarchy {
    /** Every level, each after those inside it. */
    public final List<Level> levels = new ArrayList<>();

    public final Level top;

    private final Environment environment;
    private final ActorRegistry registry;

    public Hierarchy(MomlObject root, Environment environment, ActorRegistry registry) {
        this.environment = environment;
        this.registry = registry;
        Map<String, String> lacking = new LinkedHashMap<>();
        findLacking(root, lacking);
        if (!lacking.isEmpty()) {
            throw new Fault(String.join(System.lineSeparator(), lacking.values()));
        }
        DirectorSettings settings = directorOf(root);
        if (settings == null) {
            throw root.fault("the model has no director; give it a DE, SDF, Continuous or Wireless one");
        }
        top = new Level(settings, null);
        fill(top, root);
        levels.add(top);
    }

    private static boolean isDirector(MomlObject property) {
        return property.className().endsWith("Director")
                || property.layers().stream().anyMatch(layer -> layer.name().equals("director"));
    }

    /** One line for each class that is not known, so that a user learns of them all at once. */
    private void findLacking(MomlObject entity, Map<String, String> lacking) {
        String type = entity.className();
        if (type.isEmpty() && entity.parent() != null) {
            lacking.put(entity.fullName(), entity.report("error", "it needs a class"));
        } else if (!type.isEmpty() && !registry.knows(type)) {
            lacking.computeIfAbsent(
                    type,
                    key -> entity.report(
                            "error",
                            "unknown class " + type + Spelling.suggest(type, registry.names())
                                    + ". A class written in MoML needs --model-path, and one in Java --classpath"));
        }
        for (MomlObject property : entity.children(MomlObject.Kind.PROPERTY).values()) {
            if (isDirector(property) && DirectorKind.named(property.className()) == null) {
                lacking.putIfAbsent(
                        property.className(),
                        property.report(
                                "error",
                                "Rewind has no director " + property.className()
                                        + "; it has DE, SDF, Continuous and Wireless"));
            }
        }
        entity.instances().forEach(child -> findLacking(child, lacking));
    }

    private @Nullable DirectorSettings directorOf(MomlObject composite) {
        MomlObject director = null;
        for (MomlObject property : composite.children(MomlObject.Kind.PROPERTY).values()) {
            director = isDirector(property) ? property : director;
        }
        return director == null
                ? null
                : new DirectorSettings(
                        requireNonNull(DirectorKind.named(director.className())), director, environment.variables);
    }

    private void fill(Level level, MomlObject composite) {
        for (MomlObject child : composite.instances()) {
            if (!MomlReader.isComposite(child.className())) {
                add(level, child, member -> registry.create(child.className()));
                continue;
            }
            DirectorSettings settings = directorOf(child);
            if (settings == null) {
                fill(level, child);
            } else if (settings.kind == DirectorKind.CONTINUOUS && level.settings.kind == DirectorKind.CONTINUOUS) {
                follow(level, child, settings);
            } else {
                Level inside = ((Composite) add(
                                        level, child, member -> new Composite(member, new Level(settings, member)))
                                .actor())
                        .inside();
                fill(inside, child);
                levels.add(inside);
            }
        }
    }

    /** Continuous inside Continuous shares the outer solver, step and round, so its actors join the outer level. */
    private void follow(Level level, MomlObject composite, DirectorSettings settings) {
        level.followers.add(settings);
        if (composite.children(MomlObject.Kind.PROPERTY).values().stream().anyMatch(ParameterReader::isPortParameter)) {
            add(level, composite, ParameterReader::new);
        }
        fill(level, composite);
    }

    private Member add(Level level, MomlObject node, Function<Member, Actor> constructor) {
        Member member = new Member(environment, node, level.container);
        member.construct(() -> constructor.apply(member));
        level.members.add(member);
        return member;
    }
}
