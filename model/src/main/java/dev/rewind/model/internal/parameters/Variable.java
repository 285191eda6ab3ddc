package dev.rewind.model.internal.parameters;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Input;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.state.VariableState;
import dev.rewind.model.internal.token.TokenText;
import dev.rewind.model.spi.Fault;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A parameter. One that cannot change during the run is a constant that any thread may read. One that can keeps its
 * value in a cell, and all the actors that use it share a process.
 */
public final class Variable extends Definition implements Parameter {

    /** The value once it is known never to change. */
    private @Nullable Token constant;

    private final List<VariableUser> users = new ArrayList<>(1);
    private @Nullable VariableUser declarer;
    private @Nullable Input port;
    private @Nullable ValueRule rule;
    private Type declared = Type.UNKNOWN;
    private Type widened = Type.UNKNOWN;
    private int settingOrder;
    private boolean assignable;
    private boolean changeable;
    private boolean builtIn;
    private boolean superseded;
    private boolean evaluating;
    private boolean frozen;
    private @Nullable Token early;
    private @Nullable Fault broken;
    private Variable[] downstream = {};

    Variable(Variables variables, MomlObject node, Notation notation, String text) {
        super(variables, node, notation, text);
        settingOrder = node.settingOrder();
    }

    @Override
    Variable self() {
        return this;
    }

    public String name() {
        return node.name();
    }

    public MomlObject node() {
        return node;
    }

    /** The text that defines the value. */
    public String text() {
        return text;
    }

    /** The type that an actor demands; unknown if it demands none. */
    public Type declaredType() {
        return declared;
    }

    /** The actors that read or write this variable themselves. */
    public List<VariableUser> users() {
        return users;
    }

    /** The variables that can change when this one is set. */
    public List<Variable> downstream() {
        return List.of(downstream);
    }

    /** Whether an expression or an actor names it. */
    public boolean isReferredTo() {
        return !dependents.isEmpty() || !users.isEmpty();
    }

    /** What changes during the run, if anything does. */
    public @Nullable VariableState cell() {
        return changeable ? cell : null;
    }

    /** Whether an actor or a director declared this, or anything reads or sets it. */
    public boolean isUsed() {
        return superseded || builtIn || assignable || !dependents.isEmpty() || !users.isEmpty();
    }

    public boolean isConstant() {
        return constant != null;
    }

    /** Whether the run can set this variable. */
    public boolean isAssignable() {
        return assignable || (port != null && port.isConnected());
    }

    int settingOrder() {
        return settingOrder;
    }

    /** The text that gives this variable a string as its value, given that string as an expression and bare. */
    public String spell(String quoted, String bare) {
        return notation.spell(quoted, bare);
    }

    boolean isVisible() {
        return notation == Notation.EXPRESSION || notation == Notation.TEMPLATE;
    }

    void redeclare(Notation newNotation, Type type, String byDefault) {
        builtIn = true;
        declared = type;
        define(newNotation, settingOrder == 0 ? byDefault : text);
        invalidate();
    }

    public void declaredBy(VariableUser member) {
        declarer = member;
        usedBy(member);
    }

    /** Notes an actor that reads or writes this variable. */
    public Variable usedBy(VariableUser member) {
        if (users.isEmpty() || !users.get(users.size() - 1).equals(member)) {
            users.add(member);
        }
        return this;
    }

    /** Replaces the file's text, as if at the very end of the file. */
    public void override(String newText) {
        settingOrder = Integer.MAX_VALUE;
        define(notation, newText);
        invalidate();
    }

    /** Marks the anchor of a formula as changeable if it draws random numbers. */
    public void keepDraws() {
        changeable = cell != null;
    }

    private void invalidate() {
        users.forEach(VariableUser::retype);
        if (early != null || dependents.stream().anyMatch(Variable::isAnchor)) {
            early = null;
            dependents.forEach(Variable::invalidate);
        }
    }

    private boolean isAnchor() {
        return !equals(variables.of(node));
    }

    @Override
    public Parameter positive() {
        return obeying(ValueRule.POSITIVE);
    }

    @Override
    public Parameter nonNegative() {
        return obeying(ValueRule.NON_NEGATIVE);
    }

    @Override
    public Parameter oneOf(String... choices) {
        return obeying(ValueRule.oneOf(List.of(choices)));
    }

    private Parameter obeying(ValueRule newRule) {
        rule = newRule;
        return this;
    }

    /** What the value must be, in words; empty if anything of its type will do. */
    public String demand() {
        return rule == null ? "" : rule.demand();
    }

    @Override
    public Parameter withPort() {
        port = requireNonNull(declarer).declarePort(this, true);
        return this;
    }

    @Override
    public Parameter withManualPort() {
        port = requireNonNull(declarer).declarePort(this, false);
        return this;
    }

    @Override
    public Parameter unsaved() {
        define(notation, "");
        invalidate();
        return this;
    }

    @Override
    public Parameter assignable() {
        assignable = true;
        return this;
    }

    @Override
    public Parameter sharedAmong(String family) {
        variables.share(family + "." + name(), this);
        return this;
    }

    @Override
    public Parameter formerly(String name) {
        MomlObject owner = requireNonNull(node.parent());
        Variable old = variables.of(owner.property(name));
        if (old != null) {
            old.superseded = true;
        }
        if (old != null && old.settingOrder > settingOrder) {
            define(notation, old.text);
        }
        if (port != null) {
            variables.aliases.put(owner.open(MomlObject.Kind.PORT, name), owner.open(MomlObject.Kind.PORT, name()));
        }
        return this;
    }

    @Override
    public Input port() {
        if (port == null) {
            throw new IllegalStateException("the parameter " + name() + " was declared without a port");
        }
        return port;
    }

    @Override
    public boolean hasValue() {
        return current() != null;
    }

    @Override
    public Token value() {
        Token value = constant != null ? constant : current();
        if (value == null) {
            throw node.fault("it has no value; give it an expression");
        }
        return value;
    }

    private @Nullable Token current() {
        if (changeable && frozen) {
            VariableState state = requireNonNull(cell);
            if (state.value() == null) {
                state.cache(evaluate());
            }
            return state.value();
        }
        if (frozen) {
            if (broken != null) {
                throw broken;
            }
            return constant;
        }
        if (early == null) {
            early = evaluate();
        }
        return early;
    }

    private @Nullable Token evaluate() {
        if (evaluating) {
            throw node.fault("it is defined in a circle: " + text + " leads back to " + name());
        }
        evaluating = true;
        try {
            return checkedResult();
        } finally {
            evaluating = false;
        }
    }

    private @Nullable Token checkedResult() {
        try {
            Token result = compute();
            if (result == null || widened.kind() == Type.Kind.UNKNOWN) {
                return result == null ? null : checked(declared.convert(result));
            }
            return checked(widened.or(result.type()).convert(result));
        } catch (RuntimeException failure) {
            throw node.blame(failure);
        }
    }

    private Token checked(Token value) {
        if (rule != null && !rule.test().test(value)) {
            throw node.fault("it must be " + rule.demand() + ", but is " + TokenText.brief(value));
        }
        return value;
    }

    @Override
    public Type type() {
        if (declared.kind() != Type.Kind.UNKNOWN) {
            return declared;
        }
        Token value = current();
        return value == null ? widened : widened.or(value.type());
    }

    @Override
    public void atLeast(Type lowerBound) {
        if (notation == Notation.LOCATION || notation == Notation.TEXT || type().accepts(lowerBound)) {
            return;
        }
        if (declared.kind() != Type.Kind.UNKNOWN) {
            throw node.fault("type conflict: it has type " + declared + ", and cannot take " + lowerBound);
        }
        widened = type().or(lowerBound);
        invalidate();
    }

    /** A broken parameter is an error if an actor needs it, and otherwise a warning. */
    void evaluateEarly() {
        boolean needed =
                builtIn || (!users.isEmpty() && requireNonNull(node.parent()).kind() != MomlObject.Kind.PORT);
        try {
            if (needed || isVisible()) {
                current();
            }
        } catch (Fault fault) {
            if (needed) {
                throw fault;
            }
            broken = fault;
            if (!name().startsWith("_") && !name().equals("width")) {
                variables.warn(String.valueOf(fault.getMessage()).replaceFirst(": error: ", ": warning: ")
                        + " (nothing uses it)");
            }
        }
    }

    void freeze() {
        if (isAssignable()) {
            Set<Variable> reached = reach(new LinkedHashSet<>());
            reached.forEach(Variable::makeChangeable);
            reached.remove(this);
            downstream = reached.toArray(new Variable[0]);
            if (declared.kind() == Type.Kind.UNKNOWN && notation == Notation.EXPRESSION) {
                widened = early == null ? widened : widened.or(early.type());
            }
        }
        constant = changeable ? null : early;
        frozen = true;
    }

    private void makeChangeable() {
        changeable = true;
        constant = null;
        cell = cell == null ? new VariableState() : cell;
        cell.cache(early);
        users.forEach(VariableUser::expectChanges);
    }

    @Override
    public boolean dependsOn(Parameter other) {
        // Dependencies are found by compiling, which is lazy until the model is frozen.
        return (frozen || hasValue()) && uses(other);
    }

    @Override
    public boolean update() {
        boolean present = port().hasToken();
        if (present) {
            assign(port().take());
        }
        return present;
    }

    @Override
    public void set(Token value) {
        assign(value);
        if (port != null) {
            requireNonNull(cell).keep();
        }
    }

    @Override
    public void restore() {
        if (frozen && cell != null && port != null && port.isConnected() && cell.isAssigned()) {
            cell.restore();
            spread();
        }
    }

    private void assign(Token value) {
        if (!frozen || cell == null || !isAssignable()) {
            throw new IllegalStateException("the parameter " + name()
                    + " can be set only during the run, and only if it is declared assignable");
        }
        cell.assign(checked((declared.kind() == Type.Kind.UNKNOWN ? widened : declared).convert(value)));
        spread();
    }

    private void spread() {
        for (Variable dependent : downstream) {
            VariableState other = requireNonNull(dependent.cell);
            if (!other.isAssigned()) {
                other.cache(null);
            }
        }
        announce();
        for (Variable dependent : downstream) {
            if (!requireNonNull(dependent.cell).isAssigned()) {
                dependent.announce();
            }
        }
    }

    private void announce() {
        if (declarer != null) {
            declarer.changed(this);
        }
    }

    @Override
    public void setLater(Token value) {
        users.get(0).setLater(new Assignment(this, value));
    }
}
