package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.CompiledExpression;
import dev.rewind.model.internal.expr.Compiler;
import dev.rewind.model.internal.expr.Scope;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.expr.Typing;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.MomlObject;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names in guards and actions: a state machine's inputs, its own functions, and then the parameters around it. */
final class MachineScope implements Scope {
    final MachineInputs inputs;
    private final Variables variables;
    private final MomlObject machine;
    private final Variable parameters;
    private final Map<String, Supplier<Token>> own;

    MachineScope(Member member, MachineInputs inputs, Map<String, Supplier<Token>> own) {
        this.inputs = inputs;
        this.own = own;
        variables = member.environment.variables;
        machine = member.node;
        parameters = variables.scopeOf(machine, member);
    }

    Syntax parse(String text) {
        return variables.parse(text);
    }

    CompiledExpression compile(Syntax syntax) {
        CompiledExpression code = Compiler.compile(syntax, List.of(), this);
        parameters.keepDraws();
        return code;
    }
    /** The type of an expression, as far as types are resolved. */
    Type typeOf(Syntax syntax) {
        return Typing.of(syntax, name -> {
            Type input = typeOf(name);
            Variable variable = variables.lookUp(machine, name, parameters);
            return input != null
                    ? input.or(variable == null ? Type.UNKNOWN : variable.type())
                    : own.containsKey(name) ? own.get(name).get().type() : variable == null ? null : variable.type();
        });
    }

    @Override
    public @Nullable Type typeOf(String name) {
        MachineInputs.Name input = inputs.named(name);
        return input == null ? null : input.type();
    }

    @Override
    public @Nullable Supplier<Token> find(String name) {
        MachineInputs.Name input = inputs.named(name);
        if (input == null) {
            return own.containsKey(name) ? own.get(name) : parameters.find(name);
        }
        // A parameter of the same name shows while the input is undefined.
        Supplier<Token> parameter = parameters.find(name);
        return parameter == null
                ? input.value()
                : () -> {
                    try {
                        return input.value().get();
                    } catch (Undefined undefined) {
                        return parameter.get();
                    }
                };
    }

    @Override
    public Scope dynamic() {
        Scope outer = parameters.dynamic();
        return name -> {
            MachineInputs.Name input = inputs.named(name);
            return input != null ? input.value() : outer.find(name);
        };
    }

    @Override
    public DoubleSupplier chance() {
        return parameters.chance();
    }
}
