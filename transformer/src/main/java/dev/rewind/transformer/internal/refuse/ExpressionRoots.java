package dev.rewind.transformer.internal.refuse;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.SiteScanner;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.source.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Traces an expression back to what it is surely part of: a static field, a parameter, or the object itself. Where it is
 * not sure it says nothing, and the frozen statics catch the write at run time instead.
 */
final class ExpressionRoots {
    private record Expression(Unit unit, Tree tree) {}

    private static final int DEEPEST = 24;
    private static final Set<String> PARTS = Set.of(
            "get",
            "getOrDefault",
            "getFirst",
            "getLast",
            "peek",
            "keySet",
            "values",
            "entrySet",
            "subList",
            "headMap",
            "tailMap",
            "subMap",
            "headSet",
            "tailSet",
            "subSet");

    private final StateModel model;
    /** The one value of a local variable, or the one result of a static getter. */
    private final Map<Element, Expression> definitions = new HashMap<>();

    private final Set<Element> reassigned = new HashSet<>();

    ExpressionRoots(List<Unit> units, StateModel model) {
        this.model = model;
        for (Unit unit : units) {
            new SiteScanner(unit, model) {
                @Override
                protected void leave(Site site) {
                    note(unit, site.node());
                }
            }.walk();
        }
    }

    private void note(Unit unit, Tree node) {
        Tree target = Expressions.target(node);
        if (target instanceof IdentifierTree) {
            reassigned.add(unit.element(target));
        } else if (node instanceof VariableTree variable && variable.getInitializer() != null) {
            definitions.put(unit.element(node), new Expression(unit, variable.getInitializer()));
        } else if (node instanceof EnhancedForLoopTree loop) {
            definitions.put(unit.element(loop.getVariable()), new Expression(unit, loop.getExpression()));
        } else if (node instanceof MethodTree method && method.getBody() != null) {
            List<? extends Tree> body = method.getBody().getStatements();
            if (body.size() == 1 && body.get(0) instanceof ReturnTree result && result.getExpression() != null) {
                definitions.put(unit.element(node), new Expression(unit, result.getExpression()));
            }
        }
    }

    /** The expression that gives a local variable its one value; any other expression itself. */
    Tree definition(Unit unit, Tree expression) {
        Tree node = Unit.bare(expression);
        Element variable = node instanceof IdentifierTree ? unit.element(node) : null;
        Expression value =
                variable == null || variable.getKind() != ElementKind.LOCAL_VARIABLE || reassigned.contains(variable)
                        ? null
                        : definitions.get(variable);
        return value == null ? node : definition(unit, value.tree());
    }

    /** The type of what a field is first given, if its declaration gives it anything. */
    Optional<TypeMirror> initialType(Element field) {
        return Optional.ofNullable(definitions.get(field))
                .map(value -> value.unit().type(value.tree()));
    }

    /** A static field, a parameter, or the class of {@code this}; null if it is none of them for certain. */
    @Nullable
    Element of(Unit unit, Tree expression) {
        return trace(unit, expression, 0);
    }

    private @Nullable Element trace(Unit unit, Tree expression, int depth) {
        Tree node = Unit.bare(expression);
        if (depth > DEEPEST) {
            return null;
        } else if (node instanceof ArrayAccessTree access) {
            return trace(unit, access.getExpression(), depth + 1);
        } else if (node instanceof TypeCastTree cast) {
            return trace(unit, cast.getExpression(), depth + 1);
        } else if (node instanceof MethodInvocationTree call) {
            return result(unit, call, depth);
        }
        boolean named = node instanceof IdentifierTree || node instanceof MemberSelectTree;
        if (!named || !(unit.element(node) instanceof VariableElement variable)) {
            return null;
        } else if (Expressions.isSelf(node)) {
            return variable.getEnclosingElement();
        } else if (!variable.getKind().isField()) {
            Expression definition = definitions.get(variable);
            if (reassigned.contains(variable)) {
                return null;
            }
            return definition != null
                    ? trace(definition.unit(), definition.tree(), depth + 1)
                    : variable.getKind() == ElementKind.PARAMETER ? variable : null;
        } else if (model.isUntracked(variable)) {
            return null;
        } else if (StateModel.isStatic(variable)) {
            return variable;
        }
        Expression initializer = StateModel.isFinal(variable) && !model.isImmutable(variable.asType())
                ? definitions.get(variable)
                : null;
        Element alias = initializer == null ? null : trace(initializer.unit(), initializer.tree(), depth + 1);
        if (alias != null && alias.getKind().isField()) {
            return alias;
        }
        return node instanceof MemberSelectTree select
                ? trace(unit, select.getExpression(), depth + 1)
                : variable.getEnclosingElement();
    }

    private @Nullable Element result(Unit unit, MethodInvocationTree call, int depth) {
        if (!(unit.element(call) instanceof ExecutableElement method)) {
            return null;
        }
        Expression definition = definitions.get(method);
        Element inner = definition == null ? null : trace(definition.unit(), definition.tree(), depth + 1);
        if (inner != null && inner.getKind().isField()) {
            return inner;
        }
        boolean part = StateModel.declaring(method).equals(inner)
                || (PARTS.contains(method.getSimpleName().toString())
                        && (model.isSubtype(StateModel.declaring(method), "java.util.Collection")
                                || model.isSubtype(StateModel.declaring(method), "java.util.Map")));
        return part && call.getMethodSelect() instanceof MemberSelectTree select
                ? trace(unit, select.getExpression(), depth + 1)
                : null;
    }
}
