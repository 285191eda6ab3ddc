package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import dev.rewind.runtime.spi.barrier.Elements;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.source.Unit;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Sends writes to array elements to the journal: through the field's owner where it is in sight, which is faster. */
final class ElementWrites {
    /** A field that holds the array, or an array of them. */
    private record Holder(VariableElement field, @Nullable Tree receiver, boolean direct) {
        boolean isOwn() {
            return receiver == null || Expressions.isSelf(receiver);
        }
    }

    private final Draft draft;
    private final Unit unit;

    ElementWrites(Draft draft) {
        this.draft = draft;
        this.unit = draft.unit();
    }

    void rewrite(Write write, ArrayAccessTree access) {
        Tree array = access.getExpression();
        Tree index = access.getIndex();
        Tree value = write.value();
        TypeMirror type = unit.type(access);
        Holder holder = holderOf(array);
        boolean pure = Expressions.isPure(unit, access);
        if (!write.isSimple() && (!pure || write.yieldsOldValue())) {
            withTemporaries(write, access, holder != null && holder.isOwn() ? holder : null);
            return;
        }
        String open;
        String close;
        if (value == null) {
            open = ", " + draft.compoundCast(type) + "(" + access + " " + write.operator() + " 1))";
            close = "";
        } else if (write.isSimple()) {
            String cast = draft.narrowing(type, value);
            open = cast.isEmpty() ? ", " : ", " + cast + "(";
            close = cast.isEmpty() ? ")" : "))";
        } else {
            open = ", " + draft.compoundCast(type) + "(" + access + " " + write.operator() + " (";
            close = ")))";
        }
        String store = store(holder, type, value);
        // The short form reads the field last, so it needs the field to stay as it is until then.
        boolean brief = holder != null
                && holder.direct()
                && holder.isOwn()
                && (holder.field().getModifiers().contains(Modifier.FINAL)
                        || (pure && (value == null || Expressions.isPure(unit, value))));
        Object[] operands = brief ? new Object[] {store, index, open} : new Object[] {store, array, ", ", index, open};
        draft.around(write.node(), value == null ? operands : Draft.concat(operands, value, close));
    }

    private void withTemporaries(Write write, ArrayAccessTree access, @Nullable Holder holder) {
        String array = draft.temporary();
        String index = draft.temporary();
        String element = array + "[" + index + "]";
        TypeMirror type = unit.type(access);
        String store = store(holder, type, null) + array + ", " + index + ", " + draft.compoundCast(type) + "(";
        Object[] operands = {
            draft.openBlock() + "var " + array + " = ",
            access.getExpression(),
            "; int " + index + " = ",
            access.getIndex()
        };
        Tree value = write.value();
        String operator = " " + write.operator() + " ";
        if (value != null) {
            String open = "; yield " + store + element + operator + "(";
            draft.around(write.node(), Draft.concat(operands, open, value, ")));" + Draft.CLOSE_BLOCK));
        } else if (write.yieldsOldValue()) {
            String old = draft.temporary();
            String rest = "; var " + old + " = " + element + "; " + store + old + operator + "1)); yield " + old + ";";
            draft.around(write.node(), Draft.concat(operands, rest + Draft.CLOSE_BLOCK));
        } else {
            String rest = "; yield " + store + element + operator + "1));";
            draft.around(write.node(), Draft.concat(operands, rest + Draft.CLOSE_BLOCK));
        }
    }

    /** The call that stores, up to its opening parenthesis. */
    private String store(@Nullable Holder holder, TypeMirror type, @Nullable Tree value) {
        if (holder != null) {
            return (holder.receiver() == null ? "" : holder.receiver() + ".")
                    + GeneratedNames.ASSIGN
                    + draft.model().accessorName(holder.field())
                    + "(";
        }
        // Without a type argument, a diamond or lambda on the right would lose the element's type as its target.
        boolean infers = value != null && !type.getKind().isPrimitive() && !Expressions.isPure(unit, value);
        String witness = infers && draft.typeNames().canPrint(type)
                ? "<" + draft.typeNames().print(type) + ">"
                : "";
        return draft.qualifier(Elements.class) + "." + witness + "store(";
    }

    private @Nullable Holder holderOf(Tree array) {
        Tree root = Unit.bare(array);
        boolean direct = true;
        while (root instanceof ArrayAccessTree row) {
            root = Unit.bare(row.getExpression());
            direct = false;
        }
        VariableElement field = Expressions.field(unit, root);
        if (field == null || !draft.model().holdsArray(field) || !Expressions.isPure(unit, root)) {
            return null;
        }
        Tree receiver = root instanceof MemberSelectTree select ? select.getExpression() : null;
        return receiver != null && hasWildcard(unit.type(receiver)) ? null : new Holder(field, receiver, direct);
    }

    /** Two mentions of such a receiver have different captured types. */
    private boolean hasWildcard(TypeMirror type) {
        return type.getKind() != TypeKind.DECLARED
                || ((DeclaredType) type)
                        .getTypeArguments().stream()
                                .anyMatch(argument -> argument.getKind() == TypeKind.WILDCARD
                                        || !draft.typeNames().canPrint(argument));
    }
}
