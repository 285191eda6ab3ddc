package dev.rewind.transformer.internal.refuse;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.source.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The refusals so far: one of each kind on a line, in the order of files and lines. */
final class Findings {
    private final boolean errors;
    private final Set<Problem> problems = new TreeSet<>(
            Comparator.comparing(Problem::file).thenComparingInt(Problem::line).thenComparing(Problem::tag));

    Findings(boolean lenient) {
        errors = !lenient;
    }

    /** An error even in lenient mode, of which one is enough. */
    void addOnce(Unit unit, Tree node, ProblemKind tag, String message) {
        if (problems.stream().noneMatch(problem -> problem.tag().equals(tag.label()))) {
            problems.add(unit.source().problem(true, tag, start(unit, node), message));
        }
    }

    void add(Unit unit, Tree node, ProblemKind tag, String message) {
        problems.add(unit.source().problem(errors, tag, start(unit, node), message));
    }

    /** A declaration's annotations may stand on lines of their own, above what the reader looks for. */
    private static int start(Unit unit, Tree node) {
        ModifiersTree modifiers = node instanceof VariableTree variable
                ? variable.getModifiers()
                : node instanceof ClassTree type
                        ? type.getModifiers()
                        : node instanceof MethodTree method ? method.getModifiers() : null;
        int start = Math.max(unit.start(node), modifiers == null ? 0 : unit.end(modifiers));
        String text = unit.source().text();
        while (start < text.length() - 1 && Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return start;
    }

    List<Problem> all() {
        return List.copyOf(problems);
    }
}
