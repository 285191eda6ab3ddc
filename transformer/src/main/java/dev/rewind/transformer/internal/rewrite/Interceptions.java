package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.barrier.LazyFields;
import dev.rewind.runtime.spi.barrier.Records;
import dev.rewind.runtime.spi.barrier.Traps;
import dev.rewind.runtime.spi.calls.LoggerCalls;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.analysis.Analysis;
import dev.rewind.transformer.internal.analysis.Calls;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.SourcePhases;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.Loggers;
import dev.rewind.transformer.internal.source.Unit;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.UnionType;

/** Puts in the calls by which the runtime watches over code that writes no state: loggers, handlers, caches, records and main. */
final class Interceptions {
    private final Draft draft;
    private final Unit unit;
    private final StateModel model;
    private final Analysis analysis;

    Interceptions(Draft draft, Analysis analysis) {
        this.draft = draft;
        this.unit = draft.unit();
        this.model = draft.model();
        this.analysis = analysis;
    }

    /** A handler that could catch a refusal passes it on. */
    void handler(CatchTree handler) {
        TypeMirror caught = unit.type(handler.getParameter().getType());
        List<? extends TypeMirror> types = caught instanceof UnionType union && caught.getKind() == TypeKind.UNION
                ? union.getAlternatives()
                : List.of(caught);
        if (types.stream().anyMatch(type -> type.toString().matches("java.lang.(Throwable|Error)"))) {
            String name = handler.getParameter().getName().toString();
            if (name.isEmpty() || name.equals("_")) {
                name = draft.temporary();
                int end = unit.end(handler.getParameter());
                draft.splice().replace(end - 1, end, name);
            }
            draft.splice()
                    .close(
                            unit.start(handler.getBlock()) + 1,
                            " " + draft.qualifier(Refusal.class) + ".passOn(" + name + ");");
        }
    }

    /** A getter that fills a cache says when it begins and ends. */
    void getter(Site site, MethodTree method) {
        analysis.getters().fieldsOf(model, site.type(), method).ifPresent(fields -> {
            String home = draft.qualifier(LazyFields.class);
            String entered = draft.temporary();
            draft.wrap(
                    method.getBody(),
                    "{ var " + entered + " = " + home + ".enter(this, " + GeneratedNames.CHECKPOINT + ", \"" + fields
                            + "\"); try ",
                    " finally { " + home + ".leave(" + entered + "); } }");
        });
    }

    /** A record's canonical constructor leaves the components as they are when the record is only being copied. */
    void canonicalConstructor(Site site, MethodTree method) {
        if (site.type().getKind() != ElementKind.RECORD
                || method.getReturnType() != null
                || model.role(site.type()) != Role.STATE
                || method.getBody().getStatements().stream().anyMatch(Interceptions::callsThis)) {
            return;
        }
        // The compiler gives a compact constructor the parameters of the record's header, and assigns them itself.
        boolean compact = method.getParameters().stream().allMatch(each -> unit.end(each) < unit.start(method));
        StringBuilder assignments = new StringBuilder();
        for (VariableTree parameter : compact ? List.<VariableTree>of() : method.getParameters()) {
            assignments.append("this." + parameter.getName() + " = " + parameter.getName() + "; ");
        }
        String asks =
                draft.qualifier(Records.class) + ".isRebuilding(" + site.type().getSimpleName() + ".class)";
        draft.wrap(
                method.getBody(),
                compact ? "{ if (!" + asks + ") " : "{ if (" + asks + ") { " + assignments + "} else ",
                " }");
    }

    private static boolean callsThis(Tree statement) {
        return statement instanceof ExpressionStatementTree expression
                && expression.getExpression() instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().equals("this");
    }

    void call(Calls.Call call, Site site) {
        Tree receiver = call.receiver();
        if (receiver != null && !Expressions.isSelf(receiver)) {
            model.loggerType(unit.type(receiver))
                    .filter(type -> Loggers.writes(
                            model.binaryName(type),
                            call.method().getSimpleName().toString()))
                    .filter(type -> model.isSubtype(
                                    type,
                                    StateModel.declaring(call.method())
                                            .getQualifiedName()
                                            .toString())
                            || type.getEnclosedElements().stream()
                                    .anyMatch(member -> member.getSimpleName()
                                            .equals(call.method().getSimpleName())))
                    .ifPresent(type -> {
                        String name = draft.typeNames().name(type);
                        String method = call.node() instanceof MemberReferenceTree ? ">kept(" : ">of(";
                        draft.wrap(
                                receiver,
                                draft.qualifier(LoggerCalls.class) + ".<" + name + method,
                                ", " + name + ".class)");
                    });
        }
        if (call.node() instanceof MethodInvocationTree
                && call.method().getReturnType().getKind().isPrimitive()) {
            call.jdk()
                    .flatMap(Hazard::of)
                    .filter(hazard -> hazard.tag() == ProblemKind.CLOCK || hazard.tag() == ProblemKind.RANDOM)
                    .ifPresent(hazard -> trap(site, hazard));
        }
    }

    void staticWrite(Site site, Tree target) {
        VariableElement field = Expressions.field(unit, target);
        if (field != null && StateModel.isStatic(field) && !model.isUntracked(field)) {
            trap(
                    site,
                    new Hazard(
                            ProblemKind.STATIC_STATE,
                            "a change to the static field " + field.getSimpleName() + " belongs to no checkpoint"));
        }
    }

    /** What only main's own functions and helpers do is not refused, but main may hand such a function to a process. */
    private void trap(Site site, Hazard hazard) {
        Element member = site.member() instanceof MethodTree ? unit.element(site.member()) : null;
        if (member != null
                && !site.exempt()
                && model.role(site.type()) == Role.STATE
                && !model.isUntracked(site.type())
                && analysis.phases().of(unit, site) == RunPhase.MAIN
                && (SourcePhases.isDeferred(site) || !SourcePhases.isMain(member))) {
            String problem = "[" + hazard.tag().label() + "] " + hazard.message() + ". Keep it out of events.";
            draft.wrap(
                    site.node(),
                    draft.openBlock() + draft.qualifier(Traps.class) + ".check(null, "
                            + model.elements().getConstantExpression(problem) + "); yield ",
                    ";" + Draft.CLOSE_BLOCK);
        }
    }
}
