package dev.rewind.model.internal.parameters;

import dev.rewind.model.Formula;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.expr.CompiledExpression;
import dev.rewind.model.internal.expr.Compiler;
import dev.rewind.model.internal.expr.Syntax;
import dev.rewind.model.internal.expr.Typing;
import dev.rewind.model.spi.MomlObject;
import java.util.List;

/** An actor's expression. It is compiled in the scope of a nameless variable, which records the parameters that it uses. */
public final class CompiledFormula implements Formula {
    private final Variable anchor;
    private final Syntax syntax;
    private final List<String> names;
    private final CompiledExpression code;

    public CompiledFormula(
            Variables variables, MomlObject owner, VariableUser member, String expression, List<String> names) {
        if (expression.isBlank()) {
            throw new ModelException("the expression is empty");
        }
        this.anchor = variables.scopeOf(owner, member);
        this.syntax = variables.parse(expression);
        this.names = List.copyOf(names);
        this.code = Compiler.compile(syntax, this.names, anchor);
        anchor.keepDraws();
    }

    @Override
    public Token evaluate(Token... values) {
        return code.run(values);
    }

    @Override
    public Type type(List<Type> types) {
        return Typing.of(syntax, name -> {
            if (names.contains(name)) {
                return types.get(names.indexOf(name));
            }
            Variable variable = anchor.variables.lookUp(anchor.node.parent(), name, anchor);
            return variable == null ? null : variable.type();
        });
    }
}
