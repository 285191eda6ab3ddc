package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.rewind.transformer.internal.source.Unit;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Questions about the form of an expression. */
public final class Expressions {
    private Expressions() {}

    /** What an assignment, compound assignment, increment or decrement writes; null for any other node. */
    public static @Nullable Tree target(Tree node) {
        if (node instanceof AssignmentTree assignment) {
            return Unit.bare(assignment.getVariable());
        } else if (node instanceof CompoundAssignmentTree assignment) {
            return Unit.bare(assignment.getVariable());
        }
        return switch (node.getKind()) {
            case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
                Unit.bare(((UnaryTree) node).getExpression());
            default -> null;
        };
    }

    /** The field that a name or a selection stands for. */
    public static @Nullable VariableElement field(Unit unit, Tree node) {
        if (!(node instanceof IdentifierTree || node instanceof MemberSelectTree) || isSelf(node)) {
            return null;
        }
        Element element = unit.element(node);
        return element != null && element.getKind().isField() ? (VariableElement) element : null;
    }

    /** Whether it is {@code this} or {@code super}, qualified or not. */
    public static boolean isSelf(Tree node) {
        return isNamed(node, "this") || isNamed(node, "super");
    }

    /** Whether it is this name, qualified or not. */
    public static boolean isNamed(Tree node, String name) {
        return (node instanceof IdentifierTree identifier
                        && identifier.getName().contentEquals(name))
                || (node instanceof MemberSelectTree select
                        && select.getIdentifier().contentEquals(name));
    }

    /** Whether it runs no code and writes nothing, so that evaluating it twice in a row is the same as once. */
    public static boolean isPure(Unit unit, Tree expression) {
        Tree node = Unit.bare(expression);
        if (node instanceof IdentifierTree || node instanceof LiteralTree) {
            Element element = node instanceof IdentifierTree ? unit.element(node) : null;
            // A package's name may have to move, and a copy of the text would not.
            return element == null || element.getKind() != ElementKind.PACKAGE;
        } else if (node instanceof MemberSelectTree select) {
            return isPure(unit, select.getExpression());
        } else if (node instanceof ArrayAccessTree access) {
            return isPure(unit, access.getExpression()) && isPure(unit, access.getIndex());
        } else if (node instanceof BinaryTree binary) {
            return unit.type(node).getKind().isPrimitive()
                    && isPure(unit, binary.getLeftOperand())
                    && isPure(unit, binary.getRightOperand());
        } else if (node instanceof UnaryTree unary) {
            // The compiler prints two signs in a row as one operator.
            boolean doubled = unary.getExpression().toString().matches("[-+].*");
            return target(node) == null && !doubled && isPure(unit, unary.getExpression());
        } else if (node instanceof TypeCastTree cast) {
            return unit.type(node).getKind().isPrimitive() && isPure(unit, cast.getExpression());
        }
        return node instanceof ConditionalExpressionTree choice
                && isPure(unit, choice.getCondition())
                && isPure(unit, choice.getTrueExpression())
                && isPure(unit, choice.getFalseExpression());
    }
}
