package dev.rewind.transformer.internal.refuse;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.Phase;
import dev.rewind.transformer.internal.Tag;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.model.Calls;
import dev.rewind.transformer.internal.model.Expressions;
import dev.rewind.transformer.internal.model.KeySetViews;
import dev.rewind.transformer.internal.model.Phases;
import dev.rewind.transformer.internal.model.Site;
import dev.rewind.transformer.internal.model.SiteScanner;
import dev.rewind.transformer.internal.model.StateModel;
import dev.rewind.transformer.internal.source.Unit;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Finds everything in one file that cannot be undone, or would not give the same answer twice. */
public final class Refusals extends SiteScanner {
    private final Unit unit;
    private final StateModel model;
    private final Phases phases;
    private final HeldTypes types;
    private final Findings findings;
    private final Calls calls;

    private Refusals(Unit unit, StateModel model, Phases phases, HeldTypes types, Findings findings) {
        super(unit, model);
        this.unit = unit;
        this.model = model;
        this.phases = phases;
        this.types = types;
        this.findings = findings;
        this.calls = new Calls(model, unit);
    }

    /** All the refusals in the files that hold state; warnings if lenient. */
    public static List<Problem> find(List<Unit> units, StateModel model, Phases phases, boolean lenient) {
        Findings findings = new Findings(lenient);
        HeldTypes types = new HeldTypes(model);
        units.forEach(unit -> new Refusals(unit, model, phases, types, findings).walk());
        new StaticWrites(units, model, phases, findings).report();
        return findings.all();
    }

    @Override
    protected void leave(Site site) {
        Tree node = site.node();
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
                    unit, node, Tag.NATIVE, "what the native method " + method.getName() + " changes is out of reach");
        } else if (node instanceof MethodInvocationTree
                || node instanceof NewClassTree
                || node instanceof MemberReferenceTree) {
            call(site);
        } else if (Expressions.isNamed(node, "in") && phases.of(unit, site) != Phase.MAIN) {
            VariableElement field = Expressions.field(unit, node);
            if (field != null && StateModel.declaring(field).getQualifiedName().contentEquals("java.lang.System")) {
                findings.add(unit, node, Tag.IO, "what is read from System.in cannot be put back");
            }
        } else if (Expressions.isNamed(node, "elementData") || Expressions.isNamed(node, "elementCount")) {
            VariableElement field = Expressions.field(unit, node);
            if (field != null && StateModel.declaring(field).getQualifiedName().contentEquals("java.util.Vector")) {
                findings.add(
                        unit,
                        node,
                        Tag.JDK_STATE,
                        "a reversible Vector keeps nothing in " + field.getSimpleName() + "; call its methods");
            }
        }
    }

    private static boolean isExternal(Hazard hazard) {
        return hazard.tag() == Tag.IO || hazard.tag() == Tag.THREAD;
    }

    private void declaration(Site site) {
        TypeElement parent = StateModel.superclass(site.type());
        if (parent != null && model.isTopmost(site.type())) {
            report(site.node(), types.extended(parent));
            if (site.parent() instanceof NewClassTree creation && creation.getEnclosingExpression() != null) {
                findings.add(
                        unit,
                        creation,
                        Tag.UNSUPPORTED,
                        "an anonymous class with state cannot extend an untransformed inner class");
            }
        }
    }

    private void call(Site site) {
        Calls.Call call = calls.of(site.node());
        if (call == null) {
            return;
        }
        boolean inMain = phases.of(unit, site) == Phase.MAIN;
        VariableElement receiver = call.receiver() == null ? null : Expressions.field(unit, Unit.bare(call.receiver()));
        if (receiver == null || !model.isUntracked(receiver)) {
            // A function that main makes may well be given to a model.
            report(
                    site.node(),
                    call.jdk()
                            .flatMap(Hazard::of)
                            .filter(hazard -> !inMain || (hazard.tag() == Tag.RANDOM && Phases.isDeferred(site))));
        }
        Element target = site.parent() instanceof AssignmentTree assignment
                ? Expressions.field(unit, Unit.bare(assignment.getVariable()))
                : site.parent() instanceof VariableTree ? unit.element(site.parent()) : null;
        if (target instanceof VariableElement field
                && model.isState(field)
                && call.jdk()
                        .flatMap(member -> KeySetViews.asPlainSet(unit, member))
                        .isEmpty()) {
            report(site.node(), types.held(unit.type(site.node())));
        }
    }

    private void report(Tree node, Optional<Hazard> hazard) {
        hazard.ifPresent(found -> findings.add(unit, node, found.tag(), found.message()));
    }
}
