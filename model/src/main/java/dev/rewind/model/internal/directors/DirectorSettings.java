package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.parameters.Notation;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.MomlObject;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The parameters of one director. */
public final class DirectorSettings {
    public final DirectorKind kind;
    public final MomlObject node;
    private final Variables variables;
    private final Map<String, Variable> parameters = new LinkedHashMap<>();

    public DirectorSettings(DirectorKind kind, MomlObject node, Variables variables) {
        this.kind = kind;
        this.node = node;
        this.variables = variables;
        declare("timeResolution", "1E-10", Type.DOUBLE).positive().sharedAmong("director");
        declareTime("startTime", "0.0");
        declareTime("stopTime", "Infinity");
        if (kind == DirectorKind.SDF) {
            declare("iterations", "0", Type.INT);
            // Later versions of Ptolemy II give iterations by these names.
            declare("UNBOUNDED", "0", Type.INT);
            declare("AUTO", "-1", Type.INT);
            declare("vectorizationFactor", "1", Type.INT).positive();
            declare("allowDisconnectedGraphs", "false", Type.BOOLEAN);
            declare("allowRateChanges", "false", Type.BOOLEAN);
            declare("period", "0.0", Type.DOUBLE).nonNegative();
        } else if (kind == DirectorKind.CONTINUOUS) {
            declare("initStepSize", "0.1", Type.DOUBLE).positive();
            declare("maxStepSize", "1.0", Type.DOUBLE).positive();
            declare("maxIterations", "20", Type.INT).positive();
            declare("errorTolerance", "1e-4", Type.DOUBLE).positive();
            parameters.put(
                    "ODESolver",
                    variables.declare(node, "ODESolver", "ExplicitRK23Solver", Type.STRING, Notation.TEMPLATE));
        }
    }

    private Variable declare(String name, String byDefault, Type type) {
        Variable variable = variables.declare(node, name, byDefault, type, Notation.EXPRESSION);
        parameters.put(name, variable);
        return variable;
    }

    /** A dataflow director has these only if the file says so: they must not hide a model's variable of that name. */
    private void declareTime(String name, String byDefault) {
        String own = kind == DirectorKind.SDF && node.property(name) == null ? "_" + name : name;
        parameters.put(name, variables.declare(node, own, byDefault, Type.DOUBLE, Notation.EXPRESSION));
    }

    public Variable get(String name) {
        return requireNonNull(parameters.get(name), name);
    }

    /** Notes the actor whose process reads these parameters. */
    public void usedBy(Member member) {
        parameters.values().forEach(variable -> variable.usedBy(member));
    }

    public long start(TimeScale scale) {
        return get("startTime").hasValue() ? ticks("startTime", scale::ticks) : 0;
    }

    public long stop(TimeScale scale) {
        return get("stopTime").hasValue() ? ticks("stopTime", scale::horizon) : TimeScale.NEVER;
    }

    private long ticks(String name, DoubleFunction<Long> conversion) {
        try {
            return conversion.apply(get(name).doubleValue());
        } catch (ModelException failure) {
            throw get(name).node().blame(failure);
        }
    }
}
