package dev.rewind.model.spi;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.elaboration.ActorRegistry;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.moml.Containers;
import dev.rewind.model.internal.moml.MomlReader;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model that is read to be shown, not run: it may be a class, lack a director, or name unknown actors. */
public final class ModelOutline {
    public final MomlObject root;
    private final Environment environment;

    private final ActorRegistry registry;
    private final Map<MomlObject, Optional<LoadedActor>> members = new HashMap<>();

    private ModelOutline(RunRequest request, @Nullable String source) {
        registry = new ActorRegistry(request.loader());
        environment = new Environment(request.folders(), request.seed(), request.listeners());
        MomlReader reader = new MomlReader(request.folders(), request.loader(), registry::knows, request.version());
        if (source != null) {
            reader.reuse(new ParsedFiles(
                    Map.of(request.file(), XmlElement.parse(source, request.file())), Set.of(), Set.of()));
        }
        root = reader.readWhole();
        environment.read(root, reader.version());
        request.overrides().forEach((name, text) -> {
            MomlObject property = root.find(MomlObject.Kind.PROPERTY, name);
            if (property == null && name.contains(".")) {
                Optional.ofNullable(root.find(MomlObject.Kind.ENTITY, name.substring(0, name.lastIndexOf('.'))))
                        .ifPresent(this::member);
                property = root.find(MomlObject.Kind.PROPERTY, name);
            }
            Variable variable = environment.variables.of(property);
            if (variable != null) {
                variable.override(text);
            }
        });
    }

    /** Reads the file, and those of its classes. */
    public static ModelOutline read(RunRequest request) throws IOException {
        return read(request, null);
    }
    /** As {@link #read(RunRequest)}, with a text in place of that in the file. */
    public static ModelOutline read(RunRequest request, @Nullable String source) throws IOException {
        try {
            return new ModelOutline(request, source);
        } catch (InputException fault) {
            throw new Fault(String.valueOf(fault.getMessage()), fault);
        } catch (UncheckedIOException unreadable) {
            throw requireNonNull(unreadable.getCause());
        }
    }

    /** An entity's actor, with the ports and parameters of its class; none for a composite or an unknown class. */
    public Optional<LoadedActor> member(MomlObject entity) {
        return members.computeIfAbsent(entity, this::construct);
    }

    private Optional<LoadedActor> construct(MomlObject entity) {
        if (Containers.roleOf(entity) != null || !registry.knows(entity.className())) {
            return Optional.empty();
        }
        Member member = new Member(environment, entity, null);
        try {
            member.construct(() -> registry.create(entity.className(), environment.version()));
            return Optional.of(member);
        } catch (ModelException reportedWhenRun) {
            return Optional.empty();
        }
    }

    /** Whether an object is of a built-in class that holds other entities. */
    public static boolean isComposite(MomlObject entity) {
        return Containers.isComposite(entity);
    }
    /** The text that defines a parameter, which may be its class's default; none if the property is no parameter. */
    public Optional<String> expression(@Nullable MomlObject property) {
        return Optional.ofNullable(environment.variables.of(property)).map(Variable::text);
    }
    /** The value of a property, read as an expression even if it is no parameter; none if it is empty or broken. */
    public Optional<Token> value(MomlObject owner, String name) {
        if (owner.property(name) != null && environment.variables.of(owner.property(name)) == null) {
            environment.variables.declare(
                    owner, name, "", Type.UNKNOWN, name.equals("_location") ? Notation.LOCATION : Notation.EXPRESSION);
        }
        return environment.valueOf(owner.property(name));
    }
    /** The port that an older file's port stands for, or null. */
    public @Nullable MomlObject renamed(@Nullable MomlObject port) {
        return environment.variables.aliases.get(port);
    }
}
