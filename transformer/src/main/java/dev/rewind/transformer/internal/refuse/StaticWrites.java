package dev.rewind.transformer.internal.refuse;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.analysis.Calls;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.LazyGetters;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.SiteScanner;
import dev.rewind.transformer.internal.analysis.SourcePhases;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.source.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Refuses writes to static fields and to what they hold, also through the methods that they are passed to. */
final class StaticWrites {
    /** A site that changes something, if a condition holds. */
    private record Change(Unit unit, Site site, Element root, boolean assigns) {}

    private final StateModel model;
    private final SourcePhases phases;
    private final Findings findings;
    private final ExpressionRoots roots;
    private final Deque<Change> certain = new ArrayDeque<>();
    /** Changes that happen if a parameter, or a method's receiver, turns out to be changed. */
    private final Map<Element, List<Change>> conditional = new HashMap<>();

    private final Set<Element> setUp = new HashSet<>();

    /** Takes every source. Only those that hold state are refused anything. */
    StaticWrites(
            List<Unit> units,
            StateModel model,
            SourcePhases phases,
            LazyGetters getters,
            ExpressionRoots roots,
            Findings findings) {
        this.model = model;
        this.phases = phases;
        this.findings = findings;
        this.roots = roots;
        for (Unit unit : units) {
            Calls calls = new Calls(model, unit);
            new SiteScanner(unit, model) {
                @Override
                protected void leave(Site site) {
                    boolean fillsCache = site.node() instanceof AssignmentTree
                            && getters.fieldsOf(model, site.type(), site.member())
                                    .isPresent();
                    if (!model.isUntracked(site.type()) && !fillsCache) {
                        visit(unit, calls, site);
                    }
                }
            }.walk();
        }
    }

    private void visit(Unit unit, Calls calls, Site site) {
        Tree node = site.node();
        Tree target = Expressions.target(node);
        if (target != null) {
            VariableElement field = Expressions.field(unit, target);
            if (field != null || target instanceof ArrayAccessTree) {
                add(null, unit, site, roots.of(unit, target), field != null && StateModel.isStatic(field));
            }
            return;
        }
        boolean isCall = node instanceof MethodInvocationTree
                || node instanceof NewClassTree
                || node instanceof MemberReferenceTree;
        Calls.Call call = isCall ? calls.of(node) : null;
        if (call == null) {
            return;
        }
        boolean implicit = node instanceof MethodInvocationTree && !StateModel.isStatic(call.method());
        Element receiver = call.receiver() != null ? roots.of(unit, call.receiver()) : implicit ? site.type() : null;
        JdkMember jdk = call.jdk().orElse(null);
        if (jdk == null) {
            add(call.method(), unit, site, receiver, false);
            List<? extends VariableElement> parameters = call.method().getParameters();
            for (int i = 0; i < Math.min(parameters.size(), call.arguments().size()); i++) {
                Tree argument = call.arguments().get(i);
                if (!model.isImmutable(unit.type(argument))) {
                    add(parameters.get(i), unit, site, roots.of(unit, argument), false);
                }
            }
        } else if (JdkState.mutatesReceiver(jdk)) {
            add(null, unit, site, receiver, false);
        } else if (!call.arguments().isEmpty() && JdkState.mutatesFirstArgument(jdk)) {
            add(null, unit, site, roots.of(unit, call.arguments().get(0)), false);
            if (jdk.name().equals("shuffle") && call.arguments().size() > 1) {
                add(null, unit, site, roots.of(unit, call.arguments().get(1)), false);
            }
        } else if (jdk.name().equals("arraycopy") && call.arguments().size() > 2) {
            add(null, unit, site, roots.of(unit, call.arguments().get(2)), false);
        }
    }

    private void add(@Nullable Element condition, Unit unit, Site site, @Nullable Element root, boolean assigns) {
        if (root != null) {
            Change change = new Change(unit, site, root, assigns);
            if (condition == null) {
                certain.add(change);
            } else {
                conditional
                        .computeIfAbsent(condition, unused -> new ArrayList<>())
                        .add(change);
            }
        }
    }

    /** Reports the refusals, and returns the fields that code around the run sets or fills. */
    Set<Element> report() {
        while (!certain.isEmpty()) {
            Change change = certain.pop();
            Element root = change.root();
            Element changed = root;
            if (root.getKind().isField() || root.getKind() == ElementKind.ENUM) {
                judge(change);
                continue;
            } else if (root instanceof TypeElement) {
                Element member = change.site().member() instanceof MethodTree method
                        ? change.unit().element(method)
                        : null;
                boolean own = model.types()
                        .isSubtype(
                                model.types().erasure(change.site().type().asType()),
                                model.types().erasure(root.asType()));
                changed = own && member instanceof ExecutableElement && member.getKind() == ElementKind.METHOD
                        ? member
                        : null;
            }
            List<Change> following = SourcePhases.isDeferred(change.site()) ? null : conditional.remove(changed);
            certain.addAll(following == null ? List.of() : following);
        }
        return setUp;
    }

    private void judge(Change change) {
        Element root = change.root();
        RunPhase phase = phases.of(change.unit(), change.site());
        boolean own = StateModel.topLevel(root)
                .equals(StateModel.topLevel(change.site().type()));
        if (model.role(change.site().type()) != Role.STATE
                || (phase == RunPhase.MAIN && root.getKind().isField())) {
            setUp.add(root);
            return;
        } else if (phase == RunPhase.LOADING && own) {
            return;
        }
        String what = root.getKind() == ElementKind.ENUM
                ? "a constant of the enum " + root.getSimpleName()
                : (change.assigns() ? "the static field " : "what is in the static field ") + root.getSimpleName();
        findings.add(
                change.unit(),
                change.site().node(),
                ProblemKind.STATIC_STATE,
                "this changes " + what + ", which belongs to no checkpoint");
    }
}
