package dev.rewind.transformer.internal.source;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One file with its types and symbols. */
public record Unit(SourceText source, CompilationUnitTree tree, Trees trees) {

    public int start(Tree node) {
        return (int) trees.getSourcePositions().getStartPosition(tree, node);
    }

    /** The offset after a node, or -1 for one that the compiler made up. */
    public int end(Tree node) {
        return (int) trees.getSourcePositions().getEndPosition(tree, node);
    }

    /** The path of a node. Symbols and types need no ancestors, so it has none but the file. */
    private TreePath path(Tree node) {
        return new TreePath(new TreePath(tree), node);
    }

    /** What a name, call or declaration stands for. */
    public @Nullable Element element(Tree node) {
        return trees.getElement(path(node));
    }

    /** The class that a declaration declares. */
    public TypeElement declared(Tree declaration) {
        return (TypeElement) Objects.requireNonNull(element(declaration));
    }

    public TypeMirror type(Tree node) {
        return Objects.requireNonNull(trees.getTypeMirror(path(node)), () -> source.path() + ": " + node);
    }

    public String packageName() {
        return tree.getPackageName() == null ? "" : tree.getPackageName().toString();
    }

    /** The file's top-level classes. */
    public List<TypeElement> topLevel() {
        return tree.getTypeDecls().stream()
                .filter(node -> node instanceof ClassTree)
                .map(this::declared)
                .toList();
    }

    /** The expression inside any parentheses. */
    public static Tree bare(Tree node) {
        return node instanceof ParenthesizedTree parentheses ? bare(parentheses.getExpression()) : node;
    }
}
