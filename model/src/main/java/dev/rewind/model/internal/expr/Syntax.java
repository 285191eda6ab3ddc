package dev.rewind.model.internal.expr;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An expression as a tree. */
public sealed interface Syntax {
    /** The expressions directly inside this one. */
    List<Syntax> parts();

    /** A number, string or boolean. */
    record Literal(Token value) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of();
        }
    }

    /** A variable or constant, perhaps as {@code Actor::name}. */
    record Name(String name) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of();
        }
    }

    /** An operator with one, two or, for {@code ?}, three operands. */
    record Operation(String operator, List<Syntax> parts) implements Syntax {}

    /** A call or an index: the target, then the arguments. */
    record Call(List<Syntax> parts) implements Syntax {}

    /** A method or field: the target, then the arguments. */
    record Method(String name, List<Syntax> parts) implements Syntax {}

    /** An array. */
    record ArrayOf(List<Syntax> parts) implements Syntax {}

    /** A matrix. Each part is a row: an array, or the operation {@code :} on first, step and last. */
    record MatrixOf(List<Syntax> parts) implements Syntax {}

    /** A record. */
    record RecordOf(List<String> labels, List<Syntax> parts) implements Syntax {}

    /** A function with its parameters' types. The type of its result is unknown unless it was declared. */
    record Lambda(List<String> parameters, List<Type> types, Type result, Syntax body) implements Syntax {
        @Override
        public List<Syntax> parts() {
            return List.of(body);
        }
    }

    /** The names that this expression uses and does not bind, in order of first use. */
    default Set<String> freeNames() {
        Set<String> names = new LinkedHashSet<>();
        if (this instanceof Name name) {
            names.add(name.name());
        }
        parts().forEach(part -> names.addAll(part.freeNames()));
        if (this instanceof Lambda lambda) {
            lambda.parameters().forEach(names::remove);
        }
        return names;
    }

    /** The same expression of other parts. */
    default Syntax withParts(List<Syntax> parts) {
        if (this instanceof Operation operation) {
            return new Operation(operation.operator(), parts);
        } else if (this instanceof Method method) {
            return new Method(method.name(), parts);
        } else if (this instanceof RecordOf record) {
            return new RecordOf(record.labels(), parts);
        } else if (this instanceof Lambda lambda) {
            return new Lambda(lambda.parameters(), lambda.types(), lambda.result(), parts.get(0));
        } else if (this instanceof Call) {
            return new Call(parts);
        } else if (this instanceof ArrayOf) {
            return new ArrayOf(parts);
        }
        return this instanceof MatrixOf ? new MatrixOf(parts) : this;
    }
}
