package dev.rewind.model.internal.graph;

import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.expr.SyntaxReader;
import dev.rewind.model.internal.moml.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the variables of a model, and how a name finds one. */
public final class Variables {
    private final Environment environment;
    private final Map<Node, Variable> byNode = new HashMap<>();
    private final List<Variable> all = new ArrayList<>();
    private final Map<String, Syntax> parsed = new HashMap<>();
    private final Map<String, List<Variable>> families = new LinkedHashMap<>();
    private final Map<Node, List<Node>> extensions = new HashMap<>();

    Variables(Environment environment) {
        this.environment = environment;
    }

    /** In order of creation. */
    public List<Variable> all() {
        return all;
    }

    /** Makes a variable of each property under a node that is one. */
    public void gather(Node node) {
        for (Node property : node.children(Node.Kind.PROPERTY).values()) {
            Notation notation = Notation.of(property);
            if (notation != null) {
                add(property, notation, "");
            } else if (property.className().endsWith(".ScopeExtendingAttribute")) {
                extensions.computeIfAbsent(node, key -> new ArrayList<>()).add(property);
            }
            gather(property);
        }
        node.children(Node.Kind.PORT).values().forEach(this::gather);
        node.children(Node.Kind.RELATION).values().forEach(this::gather);
        node.instances().forEach(this::gather);
    }

    private Variable add(Node property, Notation notation, String byDefault) {
        Variable variable = anonymous(property, notation, Objects.requireNonNullElse(property.value(), byDefault));
        byNode.put(property, variable);
        return variable;
    }

    /** A variable that no name finds. It sees what a property of its node's parent would. */
    Variable anonymous(Node node, Notation notation, String text) {
        Variable variable = new Variable(environment, node, notation, text);
        all.add(variable);
        return variable;
    }

    /** A built-in parameter, which keeps its own notation and type whatever class the file gives it. */
    public Variable declare(Node owner, String name, String byDefault, Type type, Notation notation) {
        Node property = owner.open(Node.Kind.PROPERTY, name);
        Variable known = byNode.get(property);
        Variable variable = known != null ? known : add(property, notation, byDefault);
        variable.redeclare(notation, type, byDefault);
        return variable;
    }

    /** The variable that a property is, or null. */
    public @Nullable Variable of(@Nullable Node property) {
        return byNode.get(property);
    }

    /** The variable of a name that is visible from an owner, other than one to skip; or null. */
    @Nullable
    Variable lookUp(@Nullable Node owner, String name, @Nullable Variable skip) {
        for (Node scope = owner; scope != null; scope = scope.parent()) {
            Variable found = name.contains("::")
                    ? of(scope.find(Node.Kind.PROPERTY, name.replace("::", ".")))
                    : within(scope, name);
            if (found != null && !found.equals(skip) && found.isVisible()) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Variable within(Node scope, String name) {
        Variable found = of(scope.property(name));
        for (Node extension : extensions.getOrDefault(scope, List.of())) {
            found = found != null ? found : within(extension, name);
        }
        return found;
    }

    /** Every variable that is visible from an owner. */
    List<Variable> visibleFrom(@Nullable Node owner) {
        List<Variable> visible = new ArrayList<>();
        for (Node scope = owner; scope != null; scope = scope.parent()) {
            Stream.concat(Stream.of(scope), extensions.getOrDefault(scope, List.of()).stream())
                    .flatMap(holder -> holder.children(Node.Kind.PROPERTY).values().stream())
                    .map(byNode::get)
                    .filter(Objects::nonNull)
                    .forEach(visible::add);
        }
        return visible;
    }

    Syntax parse(String text) {
        return parsed.computeIfAbsent(text, SyntaxReader::parse);
    }

    void share(String family, Variable variable) {
        families.computeIfAbsent(family + "." + variable.name(), key -> new ArrayList<>())
                .add(variable);
    }

    /** Gives each family of shared parameters the value that was set last. */
    public void unifyShared() {
        for (List<Variable> family : families.values()) {
            Variable last = Collections.max(family, Comparator.comparingInt(Variable::settingOrder));
            family.forEach(variable -> variable.follow(last));
        }
    }

    /** Evaluates everything, and separates what can change during the run from what cannot. */
    public void freeze() {
        all.forEach(Variable::evaluateEarly);
        all.forEach(Variable::bindDynamicReads);
        all.forEach(Variable::freeze);
    }
}
