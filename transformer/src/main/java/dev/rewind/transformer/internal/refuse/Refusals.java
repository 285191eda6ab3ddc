package dev.rewind.transformer.internal.refuse;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.analysis.Analysis;
import dev.rewind.transformer.internal.analysis.Calls;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.KeySetViews;
import dev.rewind.transformer.internal.analysis.LazyGetters;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.SiteScanner;
import dev.rewind.transformer.internal.analysis.SourcePhases;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.classes.LibraryEffects;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.source.Unit;
import java.text.Format;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Finds everything in one file that cannot be undone, or would not give the same answer twice. */
public final class Refusals extends SiteScanner {
    private final Unit unit;
    private final StateModel model;
    private final SourcePhases phases;
    private final HeldTypes types;
    private final Findings findings;
    private final Calls calls;

    private final ExpressionRoots roots;

    private Refusals(
            Unit unit,
            StateModel model,
            SourcePhases phases,
            HeldTypes types,
            ExpressionRoots roots,
            Findings findings) {
        super(unit, model);
        this.unit = unit;
        this.model = model;
        this.phases = phases;
        this.types = types;
        this.roots = roots;
        this.findings = findings;
        this.calls = new Calls(model, unit);
    }

    /** The refusals, which are warnings if lenient, and what was learned on the way. */
    public record Verdict(List<Problem> problems, Analysis analysis) {}

    /** Looks at all the sources, of which only those that hold state are refused anything. */
    public static Verdict find(
            List<Unit> units,
            StateModel model,
            SourcePhases phases,
            LazyGetters getters,
            LibraryEffects libraries,
            boolean lenient) {
        Findings findings = new Findings(lenient);
        HeldTypes types = new HeldTypes(model);
        ExpressionRoots roots = new ExpressionRoots(units, model);
        Set<Element> read = new HashSet<>();
        for (Unit unit : units) {
            if (unit.topLevel().stream().anyMatch(type -> model.role(type) == Role.STATE)) {
                new Refusals(unit, model, phases, types, roots, findings).walk();
                StaticReads reads = new StaticReads(unit, model, phases, types, roots, libraries, findings);
                reads.walk();
                read.addAll(reads.read());
            }
        }
        Set<Element> setUp = new StaticWrites(units, model, phases, getters, roots, findings).report();
        return new Verdict(findings.all(), new Analysis(model, phases, getters, setUp, read));
    }

    @Override
    protected void leave(Site site) {
        Tree node = site.node();
        if (node instanceof IdentifierTree || node instanceof MemberSelectTree) {
            outdated(node);
        } else if (node instanceof AssignmentTree assignment) {
            kept(site, Expressions.field(unit, Unit.bare(assignment.getVariable())), assignment.getExpression());
        } else if (node instanceof VariableTree variable && variable.getInitializer() != null) {
            kept(site, unit.element(node), variable.getInitializer());
        }
        if (site.exempt() || model.isUntracked(site.type())) {
            return;
        } else if (node instanceof ClassTree) {
            declaration(site);
        } else if (node instanceof VariableTree
                && unit.element(node) instanceof VariableElement field
                && field.getKind().isField()) {
            report(
                    node,
                    types.held(field.asType()).filter(hazard -> !StateModel.isStatic(field) || isExternal(hazard)));
        } else if (node instanceof MethodTree method
                && method.getModifiers().getFlags().contains(Modifier.NATIVE)) {
            findings.add(
                    unit,
                    node,
                    ProblemKind.NATIVE,
                    "what the native method " + method.getName() + " changes is out of reach");
        } else if (node instanceof MethodInvocationTree
                || node instanceof NewClassTree
                || node instanceof MemberReferenceTree) {
            call(site);
        } else if (Expressions.isNamed(node, "in") && phases.of(unit, site) != RunPhase.MAIN) {
            VariableElement field = Expressions.field(unit, node);
            if (field != null && StateModel.declaring(field).getQualifiedName().contentEquals("java.lang.System")) {
                findings.add(unit, node, ProblemKind.IO, "what is read from System.in cannot be put back");
            }
        } else if (Expressions.isNamed(node, "elementData") || Expressions.isNamed(node, "elementCount")) {
            VariableElement field = Expressions.field(unit, node);
            if (field != null && StateModel.declaring(field).getQualifiedName().contentEquals("java.util.Vector")) {
                findings.add(
                        unit,
                        node,
                        ProblemKind.JDK_STATE,
                        "a reversible Vector keeps nothing in " + field.getSimpleName() + "; call its methods");
            }
        }
    }

    private void outdated(Tree name) {
        Element element = unit.element(name);
        Element home = element instanceof TypeElement || element == null ? element : element.getEnclosingElement();
        if (home instanceof TypeElement type && !model.isSource(type) && StateModel.isOutdated(type)) {
            findings.addOnce(
                    unit, name, ProblemKind.OUTDATED, "Rewind 0.1.0 transformed or wove " + type.getQualifiedName());
        }
    }

    /** A field's type may hide what the value's own type, or the call that made it, shows. */
    private void kept(Site site, @Nullable Element target, Tree value) {
        Tree source = roots.definition(unit, value);
        Calls.Call call =
                source instanceof MethodInvocationTree || source instanceof NewClassTree ? calls.of(source) : null;
        if (call != null
                && !site.exempt()
                && target instanceof VariableElement field
                && model.isState(field)
                && call.jdk()
                        .flatMap(member -> KeySetViews.asPlainSet(unit, member))
                        .isEmpty()) {
            report(value, types.held(unit.type(source)).or(() -> call.jdk().flatMap(JdkState::asKept)));
        }
    }

    private static boolean isExternal(Hazard hazard) {
        return hazard.tag() == ProblemKind.IO || hazard.tag() == ProblemKind.THREAD;
    }

    private void declaration(Site site) {
        TypeElement parent = StateModel.superclass(site.type());
        if (parent != null && model.isTopmost(site.type())) {
            report(site.node(), types.extended(parent));
            if (site.parent() instanceof NewClassTree creation && creation.getEnclosingExpression() != null) {
                findings.add(
                        unit,
                        creation,
                        ProblemKind.UNSUPPORTED,
                        "an anonymous class with state cannot extend an untransformed inner class");
            }
        }
    }

    private void call(Site site) {
        Calls.Call call = calls.of(site.node());
        if (call == null) {
            return;
        }
        boolean inMain = phases.of(unit, site) == RunPhase.MAIN;
        VariableElement receiver = call.receiver() == null ? null : Expressions.field(unit, Unit.bare(call.receiver()));
        if (receiver == null || !model.isUntracked(receiver)) {
            // A function that main makes may well be given to a model.
            report(
                    site.node(),
                    call.jdk()
                            .flatMap(Hazard::of)
                            .filter(hazard ->
                                    !inMain || (hazard.tag() == ProblemKind.RANDOM && SourcePhases.isDeferred(site))));
        }
        if (receiver != null
                && model.isState(receiver)
                && site.member() instanceof MethodTree method
                && method.getReturnType() != null
                && call.jdk()
                        .filter(member -> member.is(Format.class) && !JdkTypes.undoesFormatSetting(member.name()))
                        .isPresent()) {
            findings.add(
                    unit,
                    site.node(),
                    ProblemKind.JDK_STATE,
                    "a rollback does not restore this setting of a formatter; set it in the constructor, or make a new one");
        }
    }

    private void report(Tree node, Optional<Hazard> hazard) {
        hazard.ifPresent(found -> findings.add(unit, node, found.tag(), found.message()));
    }
}
