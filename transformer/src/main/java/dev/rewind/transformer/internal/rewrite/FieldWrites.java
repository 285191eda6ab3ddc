package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.analysis.Expressions;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Sends writes to fields through their {@code $ASSIGN$} methods. */
final class FieldWrites {
    private final Draft draft;

    FieldWrites(Draft draft) {
        this.draft = draft;
    }

    /** Rewrites a write to a logged field. */
    void rewrite(Write write, VariableElement field) {
        Tree receiver = write.target() instanceof MemberSelectTree select ? select.getExpression() : null;
        String name = draft.model().accessorName(field);
        TypeMirror type = draft.unit().type(write.target());
        Tree value = write.value();
        String dot = receiver == null ? "" : ".";
        if (value == null && field.asType().getKind() == TypeKind.TYPEVAR) {
            stepGeneric(write, receiver, field);
            return;
        } else if (value == null) {
            String call =
                    dot + GeneratedNames.SPECIAL + name + "(" + write.operator() + "1, " + write.yieldsOldValue() + ")";
            draft.around(write.node(), receiver == null ? new Object[] {call} : new Object[] {receiver, call});
            return;
        }
        String assign = dot + GeneratedNames.ASSIGN + name + "(";
        String open;
        String close;
        String lead = "";
        if (write.isSimple()) {
            String cast = draft.narrowing(type, value);
            open = assign + (cast.isEmpty() ? "" : cast + "(");
            close = cast.isEmpty() ? ")" : "))";
        } else if (receiver == null || Expressions.isPure(draft.unit(), receiver)) {
            open = assign + draft.compoundCast(type) + "(" + write.target() + " " + write.operator() + " (";
            close = ")))";
        } else {
            String holder = draft.temporary();
            lead = draft.openBlock() + "var " + holder + " = ";
            open = "; yield " + holder + assign + draft.compoundCast(type) + "(" + holder + "." + field.getSimpleName()
                    + " " + write.operator() + " (";
            close = ")));" + Draft.CLOSE_BLOCK;
        }
        if (receiver == null) {
            draft.around(write.node(), open, value, close);
        } else {
            draft.around(write.node(), lead, receiver, open, value, close);
        }
    }

    /** The field's own class cannot count with it: only here is its type variable known to be a box. */
    private void stepGeneric(Write write, @Nullable Tree receiver, VariableElement field) {
        String holder = receiver == null || Expressions.isSelf(receiver) ? "" : draft.temporary();
        String on = receiver == null ? "" : (holder.isEmpty() ? receiver.toString() : holder) + ".";
        String old = draft.temporary();
        String store = on + GeneratedNames.ASSIGN + draft.model().accessorName(field) + "("
                + draft.compoundCast(draft.unit().type(write.target())) + "(" + old + " " + write.operator() + " 1))";
        String rest = "var " + old + " = " + on + field.getSimpleName() + "; "
                + (write.yieldsOldValue() ? store + "; yield " + old : "yield " + store) + ";" + Draft.CLOSE_BLOCK;
        if (receiver == null || holder.isEmpty()) {
            draft.replace(write.node(), draft.openBlock() + rest);
        } else {
            draft.around(write.node(), draft.openBlock() + "var " + holder + " = ", receiver, "; " + rest);
        }
    }

    /** Makes a constructor's or initializer's first value of a field join the object's checkpoint, if it has one. */
    void initialize(Tree value, VariableElement field) {
        boolean bareBraces = draft.unit().source().text().charAt(draft.unit().start(value)) == '{';
        TypeMirror erased = draft.model().types().erasure(field.asType());
        String open = GeneratedNames.INIT + draft.model().accessorName(field) + "("
                + (bareBraces ? "new " + draft.typeNames().print(erased) + " " : "");
        draft.wrap(value, open, ")");
    }
}
