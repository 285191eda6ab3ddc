package dev.rewind.model.internal.parameters;

import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.expr.SyntaxReader;
import dev.rewind.model.internal.token.HashMixer;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All the variables of a model, and how a name finds one. */
public final class Variables {
    /** Ports that older files name, each with the port that it stands for. */
    public final Map<MomlObject, MomlObject> aliases = new HashMap<>();

    private final long seed;
    private final Consumer<String> warnings;
    private volatile boolean seedUsed;
    private final Map<MomlObject, Variable> byNode = new HashMap<>();
    private final List<Variable> all = new ArrayList<>();
    private final Map<String, Syntax> parsed = new HashMap<>();
    private final Map<String, List<Variable>> families = new LinkedHashMap<>();
    private final Map<MomlObject, List<MomlObject>> extensions = new HashMap<>();

    public Variables(long seed, Consumer<String> warnings) {
        this.seed = seed;
        this.warnings = warnings;
    }

    /** In order of creation. */
    public List<Variable> all() {
        return all;
    }

    /** Makes a variable of each property under a node that is one. */
    public void gather(MomlObject node) {
        for (MomlObject property : node.children(MomlObject.Kind.PROPERTY).values()) {
            Notation notation = Notation.of(property);
            if (notation != null) {
                add(property, notation, "");
            } else if (property.className().endsWith(".ScopeExtendingAttribute")
                    || property.className().endsWith(".ParameterSet")) {
                extend(node, property);
            }
            if (!property.isDecoration()) {
                gather(property);
            }
        }
        node.children(MomlObject.Kind.PORT).values().forEach(this::gather);
        node.children(MomlObject.Kind.RELATION).values().forEach(this::gather);
        node.instances().forEach(this::gather);
    }

    /** Makes the variables of one object visible as if they belonged to another, after that one's own. */
    public void extend(MomlObject scope, MomlObject extension) {
        extensions.computeIfAbsent(scope, key -> new ArrayList<>()).add(extension);
    }
    /** Gives an object a variable that is not in the model's file, unless it has one of that name. */
    public void define(MomlObject owner, String name, String expression) {
        if (of(owner.property(name)) == null) {
            add(owner.open(MomlObject.Kind.PROPERTY, name), Notation.EXPRESSION, expression);
        }
    }
    /** A nameless variable in whose scope an actor compiles expressions. It records the parameters that they use. */
    public Variable scopeOf(MomlObject owner, VariableUser user) {
        return anonymous(owner.open(MomlObject.Kind.PROPERTY, "_formula"), Notation.EXPRESSION, "")
                .usedBy(user);
    }

    private Variable add(MomlObject property, Notation notation, String byDefault) {
        Variable variable = anonymous(property, notation, Objects.requireNonNullElse(property.value(), byDefault));
        byNode.put(property, variable);
        return variable;
    }

    /** A variable that no name finds. It sees what a property of its node's parent would. */
    Variable anonymous(MomlObject node, Notation notation, String text) {
        Variable variable = new Variable(this, node, notation, text);
        all.add(variable);
        return variable;
    }

    /** A built-in parameter, which keeps its own notation and type whatever class the file gives it. */
    public Variable declare(MomlObject owner, String name, String byDefault, Type type, Notation notation) {
        MomlObject property = owner.open(MomlObject.Kind.PROPERTY, name);
        Variable known = byNode.get(property);
        Variable variable = known != null ? known : add(property, notation, byDefault);
        variable.redeclare(notation, type, byDefault);
        return variable;
    }

    /** The variable that a property is, or null. */
    public @Nullable Variable of(@Nullable MomlObject property) {
        return byNode.get(property);
    }

    /** The variable of a name that is visible from an owner, other than one to skip; or null. */
    @Nullable
    public Variable lookUp(@Nullable MomlObject owner, String name, @Nullable Variable skip) {
        for (MomlObject scope = owner; scope != null; scope = scope.parent()) {
            Variable found = name.contains("::")
                    ? of(scope.find(MomlObject.Kind.PROPERTY, name.replace("::", ".")))
                    : within(scope, name);
            if (found != null && !found.equals(skip) && found.isVisible()) {
                return found;
            }
        }
        return null;
    }

    private @Nullable Variable within(MomlObject scope, String name) {
        Variable found = of(scope.property(name));
        for (MomlObject extension : extensions.getOrDefault(scope, List.of())) {
            found = found != null ? found : within(extension, name);
        }
        return found;
    }

    /** Every variable that is visible from an owner. */
    List<Variable> visibleFrom(@Nullable MomlObject owner) {
        List<Variable> visible = new ArrayList<>();
        for (MomlObject scope = owner; scope != null; scope = scope.parent()) {
            Stream.concat(Stream.of(scope), extensions.getOrDefault(scope, List.of()).stream())
                    .flatMap(holder -> holder.children(MomlObject.Kind.PROPERTY).values().stream())
                    .map(byNode::get)
                    .filter(Objects::nonNull)
                    .forEach(visible::add);
        }
        return visible;
    }

    public Syntax parse(String text) {
        return parsed.computeIfAbsent(text, SyntaxReader::parse);
    }

    /** Adds a variable to those that have one value. */
    public void share(String family, Variable variable) {
        families.computeIfAbsent(family, key -> new ArrayList<>()).add(variable);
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

    /** The parameter that a user names as {@code gain} or {@code Actor.gain}. It is an error if there is none. */
    public Variable named(MomlObject root, String name) {
        Variable variable = of(root.find(MomlObject.Kind.PROPERTY, name));
        if (variable == null) {
            List<String> known = all.stream()
                    .map(each ->
                            each.node().fullName().substring(root.fullName().length() + 1))
                    .toList();
            throw root.fault("it has no parameter " + name + " to set" + Spelling.suggest(name, known));
        }
        return variable;
    }
    /** Whether anything drew on the run's seed. */
    public boolean isSeedUsed() {
        return seedUsed;
    }
    /** A seed that depends on the run's seed and on a full name. */
    public long seedFor(MomlObject node) {
        seedUsed = true;
        return HashMixer.mix(HashMixer.mix(seed) + HashMixer.of(node.fullName()));
    }

    void warn(String line) {
        warnings.accept(line);
    }
}
