package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.Treatment;
import dev.rewind.transformer.internal.source.Unit;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** ConcurrentHashMap's {@code KeySetView} can be neither extended nor undone, so a file gets plain sets if those will do. */
public final class KeySetViews extends TreeScanner<Void, Void> {
    private static final String VIEW = ConcurrentHashMap.KeySetView.class.getCanonicalName();

    private static final Set<Tree.Kind> NAMES =
            Set.of(Tree.Kind.IDENTIFIER, Tree.Kind.MEMBER_SELECT, Tree.Kind.MEMBER_REFERENCE, Tree.Kind.NEW_CLASS);

    private final Unit unit;
    private boolean needed;

    private KeySetViews(Unit unit) {
        this.unit = unit;
    }

    /** The treatment that makes a call give a plain set, if it gives a view and nothing in its file needs one. */
    public static Optional<Treatment> asPlainSet(Unit unit, JdkMember call) {
        return Treatment.asPlainSet(call).filter(unused -> !areNeeded(unit));
    }

    /** Whether this is the view's type, in a file that gets plain sets for it. */
    static boolean becomesPlain(Unit unit, TypeMirror type) {
        TypeElement declared = StateModel.classOf(type);
        return declared != null && declared.getQualifiedName().contentEquals(VIEW) && !areNeeded(unit);
    }

    private static boolean areNeeded(Unit unit) {
        KeySetViews views = new KeySetViews(unit);
        views.scan(unit.tree().getTypeDecls(), null);
        return views.needed;
    }

    @Override
    public Void scan(@Nullable Tree node, Void unused) {
        // The compiler's own trees, such as the type of a var, will be inferred again.
        if (node != null && NAMES.contains(node.getKind()) && unit.end(node) >= 0) {
            Element element = unit.element(node);
            needed |= element != null && needsView(element);
        }
        return super.scan(node, null);
    }

    private static boolean needsView(Element element) {
        if (element instanceof ExecutableElement method) {
            boolean viewsOwn = method.getSimpleName().toString().startsWith("getMap")
                    && StateModel.declaring(method)
                            .getQualifiedName()
                            .toString()
                            .startsWith(ConcurrentHashMap.class.getName());
            return viewsOwn || method.getParameters().stream().anyMatch(KeySetViews::mentionsView);
        }
        return (element.getKind().isField() || element.getKind().isClass()) && mentionsView(element);
    }

    private static boolean mentionsView(Element element) {
        return element.asType().toString().contains(VIEW);
    }
}
