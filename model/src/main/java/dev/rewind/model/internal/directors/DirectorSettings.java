package dev.rewind.model.internal.directors;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Environment;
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

    /** Whether the start time and the clock rate set a clock of the director's own. */
    final boolean localClock;

    public DirectorSettings(DirectorKind kind, MomlObject node, Environment environment) {
        this.kind = kind;
        this.node = node;
        this.variables = environment.variables;
        this.localClock = environment.semantics().localClocks();
        if (!kind.isQuasiTransparent() && kind != DirectorKind.ITERATION) {
            declare("timeResolution", "1E-10", Type.DOUBLE).positive().sharedAmong("director");
        }
        boolean timed = kind == DirectorKind.DE || kind == DirectorKind.CONTINUOUS;
        declareTime("startTime", timed || node.property("startTime") != null);
        declareTime("stopTime", timed || (node.property("stopTime") != null && !localClock));
        if (localClock) {
            declareClock(node.open(MomlObject.Kind.PROPERTY, "localClock"));
        }
        switch (kind) {
            case SDF -> {
                declareIterations();
                declare("vectorizationFactor", "1", Type.INT).positive();
                declare("allowDisconnectedGraphs", "false", Type.BOOLEAN);
                declare("allowRateChanges", "false", Type.BOOLEAN);
                declare("period", "0.0", Type.DOUBLE).nonNegative();
            }
            case SR -> {
                declareIterations();
                declare("period", "0.0", Type.DOUBLE).nonNegative();
            }
            case DDF -> {
                declareIterations();
                declare("maximumReceiverCapacity", "0", Type.INT).nonNegative();
                declare("runUntilDeadlockInOneIteration", "false", Type.BOOLEAN);
            }
            case PN -> {
                declare("initialQueueCapacity", "1", Type.INT).positive();
                declare("maximumQueueCapacity", "65536", Type.INT);
            }
            case CONTINUOUS -> {
                declare("initStepSize", "0.1", Type.DOUBLE).positive();
                declare("maxStepSize", "1.0", Type.DOUBLE).positive();
                declare("maxIterations", "20", Type.INT).positive();
                declare("errorTolerance", "1e-4", Type.DOUBLE).positive();
                parameters.put(
                        "ODESolver",
                        variables.declare(node, "ODESolver", "ExplicitRK23Solver", Type.STRING, Notation.TEMPLATE));
            }
            case MODAL ->
                parameters.put(
                        "controllerName",
                        variables.declare(node, "controllerName", "_Controller", Type.STRING, Notation.TEXT));
            default -> {
                /* It has no parameters of its own. */
            }
        }
    }

    private void declareIterations() {
        declare("iterations", "0", Type.INT);
        // Later versions of Ptolemy II give iterations by these names.
        declare("UNBOUNDED", "0", Type.INT);
        declare("AUTO", "-1", Type.INT);
    }

    private void declareClock(MomlObject clock) {
        parameters.put("clockRate", variables.declare(clock, "clockRate", "1.0", Type.DOUBLE, Notation.EXPRESSION));
        get("clockRate").positive();
        Variable resolution =
                variables.declare(clock, "globalTimeResolution", "1E-10", Type.DOUBLE, Notation.EXPRESSION);
        resolution.positive();
        variables.share("director.timeResolution", resolution);
    }

    private Variable declare(String name, String byDefault, Type type) {
        Variable variable = variables.declare(node, name, byDefault, type, Notation.EXPRESSION);
        parameters.put(name, variable);
        return variable;
    }

    /** A time that a director does not go by gets a hidden name: it must not hide a model's variable, and can still be overridden. */
    private void declareTime(String name, boolean inUse) {
        parameters.put(name, variables.declare(node, inUse ? name : "_" + name, "", Type.DOUBLE, Notation.EXPRESSION));
    }

    public Variable get(String name) {
        return requireNonNull(parameters.get(name), name);
    }

    /** Notes the actor whose process reads these parameters. */
    public void usedBy(Member member) {
        parameters.values().forEach(variable -> variable.declaredBy(member));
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
