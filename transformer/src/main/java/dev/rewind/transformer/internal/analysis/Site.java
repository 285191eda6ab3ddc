package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import javax.lang.model.element.TypeElement;

/**
 * A node, and where it stands.
 *
 * @param type the innermost class around it; for a class's declaration, that class
 * @param member the method, field or initializer of that class that it is in
 * @param exempt whether it is part of a value for an untracked field
 */
public record Site(TreePath path, TypeElement type, Tree member, boolean exempt) {
    public Tree node() {
        return path.getLeaf();
    }

    public Tree parent() {
        return path.getParentPath().getLeaf();
    }
}
