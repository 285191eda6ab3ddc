package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Identities;
import dev.rewind.runtime.spi.barrier.Rewritten;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.analysis.Analysis;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.source.Outline;
import dev.rewind.transformer.internal.source.Unit;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Edits a class's header, and adds the generated members at its end. */
final class Declarations {
    private final Draft draft;
    private final Unit unit;
    private final StateModel model;
    private final StaticInitialization statics;
    private final Set<TypeElement> askedForHash = new HashSet<>();

    private final boolean lenient;

    Declarations(Draft draft, Analysis analysis, boolean lenient) {
        this.lenient = lenient;
        this.draft = draft;
        this.unit = draft.unit();
        this.model = draft.model();
        this.statics = new StaticInitialization(draft, analysis, lenient);
    }

    /** What the first rollbackable class of a hierarchy has to implement. */
    static List<String> addedInterfaces(Draft draft, TypeElement type) {
        return JdkState.isSkeleton(draft.model().jdkBase(type))
                ? List.of(draft.type(Rollbackable.class), draft.type(Replacement.class))
                : List.of(draft.type(Rollbackable.class));
    }

    /** Says whether {@code super.hashCode()} would be the JVM's identity hash here; if so, the class gets one of ours. */
    boolean takeOverHash(TypeElement type) {
        if (model.role(type) != Role.STATE || !inheritsIdentityHash(type)) {
            return false;
        }
        askedForHash.add(type);
        return true;
    }

    void rewrite(ClassTree tree) {
        TypeElement type = unit.declared(tree);
        if (type.getNestingKind() == NestingKind.TOP_LEVEL) {
            String role = model.role(type) != Role.STATE ? "(state = false) " : lenient ? "(lenient = true) " : " ";
            draft.splice().open(unit.start(tree), "@" + draft.type(Rewritten.class) + role);
        }
        if (model.role(type) != Role.STATE || model.isUntracked(type)) {
            return;
        }
        List<String> members = new ArrayList<>();
        if (model.isRollbackable(type)) {
            header(tree, type);
            members.addAll(new Members(draft, type).all());
        }
        members.addAll(hash(tree, type));
        members.addAll(statics.rewrite(tree, type));
        if (members.isEmpty()) {
            return;
        }
        String text = unit.source().text();
        int end = unit.end(tree);
        int brace = text.charAt(end - 1) == '}' ? end - 1 : text.lastIndexOf('\\', end - 1);
        if (type.getKind() == ElementKind.CLASS && lacksVersion(type)) {
            draft.pinVersion(type, brace);
        }
        // Only after the last line of code can members have lines of their own.
        boolean last = type.getNestingKind() == NestingKind.TOP_LEVEL
                && text.substring(end).isBlank();
        String line = text.contains("\r\n") ? "\r\n" : "\n";
        String separator = last ? line + "    " : " ";
        draft.splice()
                .close(
                        brace,
                        (type.getKind() == ElementKind.ENUM ? ";" : "")
                                + separator
                                + String.join(separator, members)
                                + (last ? line : " "));
    }

    private void header(ClassTree tree, TypeElement type) {
        if (type.getNestingKind() == NestingKind.ANONYMOUS || !model.isTopmost(type)) {
            return;
        }
        TypeElement parent = StateModel.superclass(type);
        Tree extended = tree.getExtendsClause();
        if (parent != null && extended != null) {
            model.jdkClass(parent)
                    .flatMap(JdkState::reversible)
                    .ifPresent(reversible -> Creations.rename(draft, extended, reversible));
        }
        if (!model.isSubtype(type, Rollbackable.class.getName())) {
            Outline.Slot slot = draft.outline().interfaceSlot(unit.end(tree));
            draft.splice().close(slot.offset(), slot.separator() + String.join(", ", addedInterfaces(draft, type)));
        }
    }

    private boolean lacksVersion(TypeElement type) {
        return model.isSubtype(type, Serializable.class.getName())
                && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                        .noneMatch(field -> field.getSimpleName().contentEquals("serialVersionUID"));
    }

    private List<String> hash(ClassTree tree, TypeElement type) {
        boolean declared = tree.getMembers().stream()
                .anyMatch(member -> member instanceof MethodTree method
                        && method.getName().contentEquals("hashCode")
                        && method.getParameters().isEmpty());
        if (type.getKind() == ElementKind.RECORD) {
            return declared ? List.of() : recordHash(type);
        }
        if (!inheritsIdentityHash(type) || (declared && !askedForHash.contains(type))) {
            return List.of();
        }
        String field = "private final transient int " + Identities.HASH + " = " + draft.qualifier(Identities.class)
                + ".next();";
        return declared
                ? List.of(field)
                : List.of(field, draft.generatedMark() + "public int hashCode() { return " + Identities.HASH + "; }");
    }

    /** The JDK's formula, with hashes of enums that do not change from run to run. */
    private List<String> recordHash(TypeElement type) {
        List<VariableElement> fields = StateModel.instanceFields(type);
        if (fields.stream().allMatch(field -> model.hasSteadyHash(field.asType()))) {
            return List.of();
        }
        String hash = "0";
        for (VariableElement field : fields) {
            hash = "(" + hash + ") * 31 + " + draft.qualifier(Identities.class) + ".hashOrZero(this."
                    + field.getSimpleName() + ")";
        }
        return List.of(draft.generatedMark() + "public int hashCode() { return " + hash + "; }");
    }

    /** Whether no superclass has, or is getting, a hash of its own. */
    private boolean inheritsIdentityHash(TypeElement type) {
        if (type.getKind() != ElementKind.CLASS) {
            return false;
        }
        for (TypeElement level = StateModel.superclass(type);
                level != null && StateModel.superclass(level) != null;
                level = StateModel.superclass(level)) {
            boolean has = ElementFilter.methodsIn(level.getEnclosedElements()).stream()
                    .anyMatch(method -> method.getSimpleName().contentEquals("hashCode")
                            && method.getParameters().isEmpty());
            // A framework's constructor may ask for the hash before a field could hold it.
            if (has || model.isRollbackable(level) || model.isFramework(level)) {
                return false;
            }
        }
        return true;
    }
}
