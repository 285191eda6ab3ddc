package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.rewind.transformer.internal.source.Unit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Visits each node that the programmer wrote in a file's classes, once, and children first. */
public abstract class SiteScanner {
    private final Unit unit;
    private final StateModel model;

    protected SiteScanner(Unit unit, StateModel model) {
        this.unit = unit;
        this.model = model;
    }

    /** Called after all inside the node. */
    protected abstract void leave(Site site);

    public final void walk() {
        Walk walk = new Walk();
        TreePath file = new TreePath(unit.tree());
        for (Tree declaration : unit.tree().getTypeDecls()) {
            if (declaration instanceof ClassTree) {
                walk.scan(declaration, new Site(file, unit.declared(declaration), declaration, false));
            }
        }
    }

    private boolean feedsUntrackedField(Tree node) {
        Element variable = node instanceof AssignmentTree assignment
                ? Expressions.field(unit, Unit.bare(assignment.getVariable()))
                : node instanceof VariableTree ? unit.element(node) : null;
        return variable instanceof VariableElement field && field.getKind().isField() && model.isUntracked(field);
    }

    private final class Walk extends TreeScanner<Void, Site> {
        /** The compiler shares some nodes, such as the arguments of an anonymous class's qualified creation. */
        private final Set<Tree> seen = Collections.newSetFromMap(new IdentityHashMap<>());

        @Override
        public Void scan(@Nullable Tree node, Site outer) {
            if (node == null || node instanceof AnnotationTree || !seen.add(node)) {
                return null;
            }
            TreePath path = new TreePath(outer.path(), node);
            Site site = node instanceof ClassTree
                    ? new Site(path, unit.declared(node), node, false)
                    : new Site(
                            path,
                            outer.type(),
                            outer.node() instanceof ClassTree ? node : outer.member(),
                            outer.exempt() || feedsUntrackedField(node));
            node.accept(this, site);
            if (unit.end(node) >= 0 || node instanceof VariableTree) {
                leave(site);
            }
            return null;
        }
    }
}
