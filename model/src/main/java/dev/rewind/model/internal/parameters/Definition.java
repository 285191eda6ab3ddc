package dev.rewind.model.internal.parameters;

import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.internal.expr.CompiledExpression;
import dev.rewind.model.internal.expr.Compiler;
import dev.rewind.model.internal.expr.Scope;
import dev.rewind.model.internal.state.VariableState;
import dev.rewind.model.internal.token.HashMixer;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The expression of a variable, and its place in the graph of dependencies. It changes only while the model loads. */
abstract class Definition implements Scope {
    final Variables variables;
    final MomlObject node;
    final Set<Variable> dependents = new LinkedHashSet<>(2);
    Notation notation;
    String text;

    @Nullable
    VariableState cell;

    private final List<Variable> dependencies = new ArrayList<>(0);
    private @Nullable Variable leader;
    private @Nullable CompiledExpression code;
    private boolean readsDynamically;

    Definition(Variables variables, MomlObject node, Notation notation, String text) {
        this.variables = variables;
        this.node = node;
        this.notation = notation;
        this.text = text;
    }

    abstract Variable self();

    final void define(Notation newNotation, String newText) {
        notation = newNotation;
        text = newText;
        code = null;
    }

    /** Takes the value of another variable from now on. */
    final void follow(Variable other) {
        if (!other.equals(self())) {
            leader = other;
            dependOn(other);
        }
    }

    /** The value of the expression, or null if it is empty. */
    final @Nullable Token compute() {
        if (leader != null) {
            return leader.hasValue() ? leader.value() : null;
        }
        if (code == null) {
            if ((notation == Notation.EXPRESSION || notation == Notation.LOCATION) && text.isBlank()) {
                return null;
            }
            code = Compiler.compile(notation.parse(text, variables::parse), List.of(), this);
        }
        return code.run(new Token[0]);
    }

    private void dependOn(Variable other) {
        if (other.dependents.add(self())) {
            dependencies.add(other);
        }
    }

    /** Adds this variable to a set, with all that depend on it, directly or not. */
    final Set<Variable> reach(Set<Variable> reached) {
        if (reached.add(self())) {
            dependents.forEach(dependent -> dependent.reach(reached));
        }
        return reached;
    }

    /** Whether the expression uses another variable, directly or not. */
    final boolean uses(Parameter other) {
        for (int i = 0; i < dependencies.size(); i++) {
            Variable dependency = dependencies.get(i);
            if (dependency.equals(other) || (!readsDynamically && dependency.uses(other))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final @Nullable Supplier<Token> find(String name) {
        Variable found = variables.lookUp(node.parent(), name, self());
        if (found == null) {
            return null;
        }
        dependOn(found);
        return found::value;
    }

    @Override
    public final Scope dynamic() {
        readsDynamically = true;
        return name -> {
            Variable found = name.contains("::") ? null : variables.lookUp(node.parent(), name, self());
            return found == null ? null : found::value;
        };
    }

    /** Text that is evaluated during the run may name anything in sight, so it depends on all of that. */
    final void bindDynamicReads() {
        if (readsDynamically) {
            variables.visibleFrom(node.parent()).stream()
                    .filter(other -> !other.equals(self()))
                    .forEach(this::dependOn);
        }
    }

    @Override
    public final DoubleSupplier chance() {
        VariableState counter = cell == null ? new VariableState() : cell;
        cell = counter;
        long seed = variables.seedFor(node);
        return () -> (HashMixer.mix(seed + counter.nextDraw() * HashMixer.GOLDEN) >>> 11) * 0x1p-53;
    }
}
