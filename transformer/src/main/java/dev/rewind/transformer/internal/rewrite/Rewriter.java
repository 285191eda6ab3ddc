package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.calls.OutputCalls;
import dev.rewind.transformer.internal.analysis.Analysis;
import dev.rewind.transformer.internal.analysis.Calls;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.SiteScanner;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.source.Outline;
import dev.rewind.transformer.internal.source.Unit;
import java.util.Locale;
import javax.lang.model.element.VariableElement;

/** Walks one file from the inside out, and hands each construct to the class that rewrites it. */
public final class Rewriter extends SiteScanner {
    private final Draft draft;
    private final Unit unit;
    private final StateModel model;
    private final Calls calls;
    private final FreshArrays freshArrays;
    private final FieldWrites fieldWrites;
    private final ElementWrites elementWrites;
    private final Bridges bridges;
    private final CallSites callSites;
    private final Creations creations;
    private final Declarations declarations;

    private final Interceptions interceptions;

    private Rewriter(Draft draft, Analysis analysis, boolean lenient) {
        super(draft.unit(), draft.model());
        this.draft = draft;
        unit = draft.unit();
        model = draft.model();
        calls = new Calls(model, unit);
        freshArrays = new FreshArrays(unit);
        fieldWrites = new FieldWrites(draft);
        elementWrites = new ElementWrites(draft);
        bridges = new Bridges(draft);
        declarations = new Declarations(draft, analysis, lenient);
        interceptions = new Interceptions(draft, analysis);
        callSites = new CallSites(draft, bridges, declarations);
        creations = new Creations(draft, bridges);
    }

    /** Works out all the edits to one file. */
    public static Draft rewrite(Unit unit, Outline outline, Analysis analysis, Relocation relocation, boolean lenient) {
        Draft draft = new Draft(unit, outline, analysis.model(), relocation);
        relocation.apply(draft);
        Rewriter rewriter = new Rewriter(draft, analysis, lenient);
        rewriter.freshArrays.scan(unit.tree(), null);
        rewriter.walk();
        rewriter.bridges.append();
        return draft;
    }

    @Override
    protected void leave(Site site) {
        Tree node = site.node();
        Tree target = Expressions.target(node);
        boolean tracked = !model.isUntracked(site.type());
        if (target != null) {
            write(site, new Write(node, target, !(site.parent() instanceof ExpressionStatementTree)), tracked);
            interceptions.staticWrite(site, target);
        } else if (node instanceof ClassTree type) {
            declarations.rewrite(type);
        } else if (!tracked) {
            return;
        } else if (node instanceof CatchTree handler) {
            interceptions.handler(handler);
        } else if (node instanceof MethodTree method) {
            interceptions.getter(site, method);
            interceptions.canonicalConstructor(site, method);
        } else if (node instanceof VariableTree variable) {
            if (variable.getInitializer() != null
                    && unit.element(variable) instanceof VariableElement field
                    && needsAdoption(field)) {
                fieldWrites.initialize(variable.getInitializer(), field);
            }
        } else if (node instanceof MethodInvocationTree
                || node instanceof MemberReferenceTree
                || node instanceof NewClassTree) {
            Calls.Call call = calls.of(node);
            if (call != null) {
                callSites.rewrite(call, site);
                creations.rewrite(call, site);
                interceptions.call(call, site);
            } else {
                callSites.arrayHash(node);
            }
        } else {
            standardStream(node, site.parent() instanceof MemberReferenceTree);
        }
    }

    private void write(Site site, Write write, boolean tracked) {
        VariableElement field = Expressions.field(unit, write.target());
        Tree value = write.value();
        if (write.target() instanceof ArrayAccessTree access) {
            if (tracked && !freshArrays.isFresh(access.getExpression(), write.node())) {
                elementWrites.rewrite(write, access);
            }
        } else if (field == null || precedesSuper(site, write)) {
            return;
        } else if (write.target() instanceof MemberSelectTree select
                && JdkTypes.hasPublicFields(model.binaryName(StateModel.declaring(field)))) {
            draft.wrap(select.getExpression(), draft.qualifier(Guards.class) + ".adapted(", ")");
        } else if (model.isLogged(field) || (model.isModCount(field) && model.isRollbackable(site.type()))) {
            fieldWrites.rewrite(write, field);
        } else if (value != null && needsAdoption(field)) {
            fieldWrites.initialize(value, field);
        }
    }

    private boolean needsAdoption(VariableElement field) {
        return field.getKind().isField() && model.isState(field) && !model.isImmutable(field.asType());
    }

    /** A constructor may set its own fields before {@code super(...)}, when the object has no methods and no owner. */
    private boolean precedesSuper(Site site, Write write) {
        boolean own =
                !(write.target() instanceof MemberSelectTree select) || Expressions.isSelf(select.getExpression());
        VariableElement field = Expressions.field(unit, write.target());
        if (own
                && field != null
                && StateModel.declaring(field).equals(site.type())
                && site.member() instanceof MethodTree method
                && method.getReturnType() == null) {
            for (Tree statement : method.getBody().getStatements()) {
                if (statement instanceof ExpressionStatementTree each
                        && each.getExpression() instanceof MethodInvocationTree call
                        && Expressions.isSelf(call.getMethodSelect())) {
                    return unit.start(write.node()) < unit.end(call);
                }
            }
        }
        return false;
    }

    private void standardStream(Tree node, boolean kept) {
        for (String stream : new String[] {"out", "err"}) {
            VariableElement field = Expressions.isNamed(node, stream) ? Expressions.field(unit, node) : null;
            if (field != null && StateModel.declaring(field).getQualifiedName().contentEquals("java.lang.System")) {
                draft.replace(
                        node,
                        kept
                                ? draft.qualifier(OutputCalls.class) + "." + stream.toUpperCase(Locale.ROOT)
                                : draft.qualifier(Ambient.class) + "." + stream + "()");
            }
        }
    }
}
