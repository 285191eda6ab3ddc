package dev.rewind.model.internal.load;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import dev.rewind.model.ModelException;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.Variable;
import dev.rewind.model.internal.moml.Document;
import dev.rewind.model.internal.moml.Fault;
import dev.rewind.model.internal.moml.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A model that is read to be shown, not run: it may be a class, lack a director, or name unknown actors. */
public final class Outline {
    public final Node root;
    public final Environment environment;

    private final Registry registry;
    private final Map<Node, Optional<Member>> members = new HashMap<>();

    private Outline(Request request) {
        registry = new Registry(request.loader());
        environment = new Environment(request.folders(), request.seed(), request.listeners());
        root = new Document(request.folders(), request.loader(), registry::knows).readWhole();
        environment.variables.gather(root);
        request.overrides().forEach((name, text) -> {
            Node property = root.find(Node.Kind.PROPERTY, name);
            if (property == null && name.contains(".")) {
                Optional.ofNullable(root.find(Node.Kind.ENTITY, name.substring(0, name.lastIndexOf('.'))))
                        .ifPresent(this::member);
                property = root.find(Node.Kind.PROPERTY, name);
            }
            Variable variable = environment.variables.of(property);
            if (variable != null) {
                variable.override(text);
            }
        });
    }

    /** Reads the file, and those of its classes. */
    public static Outline read(Request request) throws IOException {
        try {
            return new Outline(request);
        } catch (InputException fault) {
            throw new Fault(String.valueOf(fault.getMessage()), fault);
        } catch (UncheckedIOException unreadable) {
            throw requireNonNull(unreadable.getCause());
        }
    }

    /** An entity's actor, with the ports and parameters of its class; none for a composite or an unknown class. */
    public Optional<Member> member(Node entity) {
        return members.computeIfAbsent(entity, this::construct);
    }

    private Optional<Member> construct(Node entity) {
        if (Document.isComposite(entity.className()) || !registry.knows(entity.className())) {
            return Optional.empty();
        }
        Member member = new Member(environment, entity, null);
        try {
            member.construct(() -> registry.create(entity.className()));
            return Optional.of(member);
        } catch (ModelException reportedWhenRun) {
            return Optional.empty();
        }
    }
}
