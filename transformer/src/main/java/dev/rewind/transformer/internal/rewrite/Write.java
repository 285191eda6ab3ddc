package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import org.jspecify.annotations.Nullable;

/**
 * An assignment, compound assignment, increment or decrement.
 *
 * @param target the variable, without parentheses
 * @param resultUsed whether anything reads the expression's value
 */
record Write(Tree node, Tree target, boolean resultUsed) {

    /** The right-hand side; an increment or decrement has none. */
    @Nullable
    Tree value() {
        if (node instanceof AssignmentTree assignment) {
            return assignment.getExpression();
        }
        return node instanceof CompoundAssignmentTree assignment ? assignment.getExpression() : null;
    }

    boolean isSimple() {
        return node instanceof AssignmentTree;
    }

    boolean yieldsOldValue() {
        return resultUsed
                && (node.getKind() == Tree.Kind.POSTFIX_INCREMENT || node.getKind() == Tree.Kind.POSTFIX_DECREMENT);
    }

    /** The binary operator that makes the new value from the old. */
    String operator() {
        return switch (node.getKind()) {
            case PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> "+";
            case MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> "-";
            case MULTIPLY_ASSIGNMENT -> "*";
            case DIVIDE_ASSIGNMENT -> "/";
            case REMAINDER_ASSIGNMENT -> "%";
            case LEFT_SHIFT_ASSIGNMENT -> "<<";
            case RIGHT_SHIFT_ASSIGNMENT -> ">>";
            case UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> ">>>";
            case AND_ASSIGNMENT -> "&";
            case OR_ASSIGNMENT -> "|";
            case XOR_ASSIGNMENT -> "^";
            default -> throw new IllegalStateException("no operator in " + node);
        };
    }
}
