package dev.rewind.transformer.internal.rewrite;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.PackageTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.rewind.transformer.internal.source.Unit;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;

/** Moves classes under a package prefix, and makes every mention of them follow. */
public final class Relocation {
    private final String prefix;
    private final Set<TypeElement> moved;
    private final Set<String> packages;

    /** Moves these top-level classes. An empty prefix moves nothing. */
    public Relocation(String prefix, Set<TypeElement> classes) {
        this.prefix = prefix;
        this.moved = prefix.isEmpty() ? Set.of() : classes;
        this.packages = moved.stream().map(Relocation::packageOf).collect(Collectors.toSet());
    }

    /** The new name of a package whose classes move. */
    public String packageFor(String name) {
        return prefix.isEmpty() || name.isEmpty() ? prefix + name : prefix + "." + name;
    }

    String nameOf(TypeElement topLevel) {
        return (moved.contains(topLevel) ? prefix + "." : "") + topLevel.getQualifiedName();
    }

    private static String packageOf(TypeElement topLevel) {
        return ((PackageElement) requireNonNull(topLevel.getEnclosingElement()))
                .getQualifiedName()
                .toString();
    }

    /** Call this before any other edit, for these are the innermost. */
    void apply(Draft draft) {
        if (prefix.isEmpty()) {
            return;
        }
        Unit unit = draft.unit();
        if (unit.tree().getPackageName() == null) {
            draft.splice().close(0, "package " + prefix + ";");
        } else {
            draft.splice().open(unit.start(unit.tree().getPackageName()), prefix + ".");
        }
        new Mentions(draft).scan(unit.tree(), null);
    }

    private final class Mentions extends TreeScanner<Void, Void> {
        private final Draft draft;
        private final Unit unit;
        private final Set<Integer> done = new HashSet<>();

        Mentions(Draft draft) {
            this.draft = draft;
            this.unit = draft.unit();
        }

        @Override
        public Void visitPackage(PackageTree declaration, Void unused) {
            return scan(declaration.getAnnotations(), null);
        }

        /** The old package may be left empty, so its classes are imported one by one instead. */
        @Override
        public Void visitImport(ImportTree declaration, Void unused) {
            Tree name = declaration.getQualifiedIdentifier();
            if (name instanceof MemberSelectTree select
                    && select.getIdentifier().contentEquals("*")
                    && packages.contains(select.getExpression().toString())) {
                draft.replace(declaration, "");
                return null;
            }
            return scan(name, null);
        }

        @Override
        public Void visitMemberSelect(MemberSelectTree select, Void unused) {
            if (unit.end(select) >= 0
                    && unit.element(select) instanceof TypeElement type
                    && moved.contains(type)
                    && done.add(unit.start(select))) {
                // A replacement, so that it goes if the whole name is replaced.
                int start = unit.start(select);
                draft.splice()
                        .replace(
                                start,
                                start + 1,
                                prefix + "." + unit.source().text().charAt(start));
            }
            return super.visitMemberSelect(select, null);
        }

        @Override
        public Void visitIdentifier(IdentifierTree name, Void unused) {
            if (unit.element(name) instanceof TypeElement type
                    && type.getNestingKind() == NestingKind.TOP_LEVEL
                    && !packageOf(type).isEmpty()
                    && (packages.contains(packageOf(type)) || packageOf(type).equals(unit.packageName()))
                    && !(moved.contains(type) && packageOf(type).equals(unit.packageName()))) {
                draft.addImport(nameOf(type));
            }
            return null;
        }
    }
}
