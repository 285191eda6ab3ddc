package dev.rewind.transformer.internal.refuse;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.rewind.runtime.spi.barrier.Frameworks;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.analysis.Calls;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.SiteScanner;
import dev.rewind.transformer.internal.analysis.SourcePhases;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.classes.LibraryEffects;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Loggers;
import dev.rewind.transformer.internal.source.Unit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Refuses the use, in an event, of static state that no run could freeze: an object of the JDK's with no reversible
 * form, or one of a library that was not woven. Only a use that is known to leave it as it is passes.
 */
final class StaticReads extends SiteScanner {
    private final Unit unit;
    private final StateModel model;
    private final SourcePhases phases;
    private final HeldTypes types;
    private final ExpressionRoots roots;
    private final LibraryEffects libraries;
    private final Findings findings;
    private final Calls calls;
    private final Set<Element> read = new HashSet<>();

    StaticReads(
            Unit unit,
            StateModel model,
            SourcePhases phases,
            HeldTypes types,
            ExpressionRoots roots,
            LibraryEffects libraries,
            Findings findings) {
        super(unit, model);
        this.unit = unit;
        this.model = model;
        this.phases = phases;
        this.types = types;
        this.roots = roots;
        this.libraries = libraries;
        this.findings = findings;
        this.calls = new Calls(model, unit);
    }

    /** The static fields that the file's events may read. */
    Set<Element> read() {
        return read;
    }

    @Override
    protected void leave(Site site) {
        Tree node = site.node();
        if (site.exempt() || model.isUntracked(site.type())) {
            return;
        } else if (node instanceof MethodInvocationTree || node instanceof NewClassTree) {
            libraryCall(site);
            return;
        }
        VariableElement field = Expressions.field(unit, node);
        if (field == null
                || !StateModel.isStatic(field)
                || field.getSimpleName().contentEquals("class")
                || model.isImmutable(field.asType())
                || model.isUntracked(field)
                || (model.role(StateModel.declaring(field)) == Role.PLAIN
                        && !model.isSource(StateModel.declaring(field)))
                || phases.of(unit, site) != RunPhase.RUNNING) {
            return;
        }
        read.add(field);
        TypeMirror type = roots.initialType(field)
                .filter(initial -> types.held(field.asType()).isEmpty()
                        || (StateModel.classOf(initial) != null
                                && types.held(initial).isPresent()))
                .orElse(field.asType());
        types.held(type)
                .filter(hazard ->
                        hazard.tag() != ProblemKind.IO && hazard.tag() != ProblemKind.THREAD && !onlyReads(site, type))
                .ifPresent(hazard -> findings.add(
                        unit,
                        node,
                        ProblemKind.STATIC_STATE,
                        "this may change what is in the static field " + field.getSimpleName() + " unseen: "
                                + hazard.message()));
    }

    private boolean onlyReads(Site site, TypeMirror type) {
        TypeElement declared = StateModel.classOf(type);
        Optional<Class<?>> jdk = Optional.ofNullable(declared).flatMap(model::jdkClass);
        if (declared == null
                || (jdk.isPresent() && jdk.flatMap(JdkState::asField).isEmpty())) {
            // The array or the collection is frozen, and it is what they hold that cannot be.
            return elementsOf(type).stream()
                    .allMatch(element -> types.held(element).isEmpty() || isSettled(element));
        }
        Tree above = site.parent() instanceof MemberSelectTree
                ? site.path().getParentPath().getParentPath().getLeaf()
                : site.parent();
        Calls.Call call =
                above instanceof MethodInvocationTree || above instanceof MemberReferenceTree ? calls.of(above) : null;
        if (call == null || !site.node().equals(call.receiver())) {
            boolean readsField = site.parent() instanceof MemberSelectTree
                    && unit.type(site.parent()).getKind().isPrimitive();
            return readsField || isSettled(type);
        } else if (jdk.isPresent() || call.jdk().isPresent()) {
            return call.jdk().filter(JdkState::onlyReads).isPresent() || (jdk.isEmpty() && isSettled(type));
        }
        try {
            return !libraries.mayChangeReceiver(
                    internalName(declared), call.method().getSimpleName().toString(), descriptor(call));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<? extends TypeMirror> elementsOf(TypeMirror type) {
        return type instanceof ArrayType array
                ? List.of(array.getComponentType())
                : type instanceof DeclaredType declared ? declared.getTypeArguments() : List.of();
    }

    private boolean isSettled(TypeMirror type) {
        TypeElement declared = StateModel.classOf(type);
        return declared != null
                && model.jdkClass(declared)
                        .map(JdkState::isSettled)
                        .orElseGet(() -> libraries.isUnchanging(internalName(declared)));
    }

    /** A library that was not woven has no traps, so a call that is sure to set one of its static fields is refused. */
    private void libraryCall(Site site) {
        Calls.Call call = calls.of(site.node());
        TypeElement owner = call == null ? null : StateModel.declaring(call.method());
        if (call != null
                && owner != null
                && model.jdkClass(owner).isEmpty()
                && !model.isSource(owner)
                && model.role(owner) == Role.PLAIN
                && !model.isFramework(owner)
                && !model.isUntracked(owner)
                && !Frameworks.isIn(Loggers.PACKAGES, model.binaryName(owner))
                && phases.of(unit, site) == RunPhase.RUNNING) {
            libraries
                    .assignedStatic(
                            internalName(owner), call.method().getSimpleName().toString(), descriptor(call))
                    .ifPresent(field -> findings.add(
                            unit,
                            site.node(),
                            ProblemKind.STATIC_STATE,
                            "this changes the static field " + field + ", which belongs to no checkpoint"));
        }
    }

    private String descriptor(Calls.Call call) {
        return calls.descriptor(call.method())
                + calls.descriptor(model.types().erasure(call.method().getReturnType()));
    }

    private String internalName(TypeElement type) {
        return model.binaryName(type).replace('.', '/');
    }
}
