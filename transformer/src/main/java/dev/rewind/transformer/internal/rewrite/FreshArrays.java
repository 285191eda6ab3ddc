package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.rewind.transformer.internal.source.Unit;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/**
 * Finds local arrays that nothing else can have seen yet, and so cannot be state. The audit proves the same from the
 * compiled code, by data flow; this has to stay the more cautious of the two.
 */
final class FreshArrays extends TreePathScanner<Void, Void> {
    private final Unit unit;
    private final Map<Element, Tree> scopes = new HashMap<>();
    /** For each array, the first offset at which other code may hold it. */
    private final Map<Element, Integer> escapes = new HashMap<>();

    FreshArrays(Unit unit) {
        this.unit = unit;
    }

    /** Whether a write, to an element of this array, can stay as it is. */
    boolean isFresh(Tree array, Tree write) {
        Integer escape = array instanceof IdentifierTree ? escapes.get(unit.element(array)) : null;
        return escape != null && unit.end(write) <= escape;
    }

    @Override
    public Void visitVariable(VariableTree variable, Void unused) {
        Element local = variable.getInitializer() instanceof NewArrayTree ? unit.element(variable) : null;
        if (local != null && local.getKind() == ElementKind.LOCAL_VARIABLE) {
            Tree parent = getCurrentPath().getParentPath().getLeaf();
            if (parent instanceof BlockTree) {
                scopes.put(local, parent);
                escapes.put(local, Integer.MAX_VALUE);
            }
        }
        return super.visitVariable(variable, null);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // Trees are compared by identity.
    public Void visitIdentifier(IdentifierTree name, Void unused) {
        Element local = scopes.isEmpty() ? null : unit.element(name);
        Tree scope = scopes.get(local);
        if (local == null || scope == null) {
            return null;
        }
        Tree parent = getCurrentPath().getParentPath().getLeaf();
        boolean returned = parent instanceof ReturnTree;
        boolean harmless = returned
                || parent instanceof ArrayAccessTree
                || (parent instanceof MemberSelectTree select
                        && select.getIdentifier().contentEquals("length"));
        int from = unit.start(name);
        for (TreePath path = getCurrentPath(); path.getLeaf() != scope; path = path.getParentPath()) {
            switch (path.getLeaf().getKind()) {
                case LAMBDA_EXPRESSION, CLASS, ENUM, RECORD, INTERFACE -> {
                    harmless = false;
                    from = unit.start(path.getLeaf());
                }
                case FOR_LOOP, ENHANCED_FOR_LOOP, WHILE_LOOP, DO_WHILE_LOOP -> from = unit.start(path.getLeaf());
                case TRY, SYNCHRONIZED -> harmless &= !returned;
                default -> {}
            }
        }
        if (!harmless) {
            escapes.merge(local, from, Math::min);
        }
        return null;
    }
}
