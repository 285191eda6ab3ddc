package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import dev.rewind.runtime.spi.barrier.Clones;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.barrier.Identities;
import dev.rewind.runtime.spi.calls.ViewCalls;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.analysis.Calls;
import dev.rewind.transformer.internal.analysis.Calls.Call;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.KeySetViews;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.Treatment;
import dev.rewind.transformer.internal.source.Unit;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Rewrites calls into code that does not log its own writes: the JDK, and libraries that were not woven. */
final class CallSites {
    private final Draft draft;
    private final Unit unit;
    private final StateModel model;
    private final Bridges bridges;
    private final Declarations declarations;

    CallSites(Draft draft, Bridges bridges, Declarations declarations) {
        this.draft = draft;
        this.unit = draft.unit();
        this.model = draft.model();
        this.bridges = bridges;
        this.declarations = declarations;
    }

    void rewrite(Call call, Site site) {
        TypeElement declaring = StateModel.declaring(call.method());
        boolean onSuper = call.receiver() != null && Expressions.isNamed(call.receiver(), "super");
        boolean invoked = call.node() instanceof MethodInvocationTree;
        // A framework's method of that name may take arguments, as Ptolemy II's does.
        boolean clones = isCalled(call, "clone")
                || (onSuper
                        && call.method().getSimpleName().contentEquals("clone")
                        && call.method().getReturnType().getKind() == TypeKind.DECLARED);
        if (invoked && clones && !model.isRollbackable(declaring)) {
            if (onSuper || !call.method().getModifiers().contains(Modifier.PUBLIC)) {
                Tree receiver = call.receiver();
                String original = StateModel.isStatic(call.method())
                        ? ""
                        : receiver == null || onSuper
                                ? "this, "
                                : Expressions.isPure(unit, receiver) ? receiver + ", " : "";
                draft.wrap(call.node(), draft.qualifier(Clones.class) + ".disown(" + original, ")");
            }
        } else if (invoked && onSuper && isCalled(call, "hashCode") && declarations.takeOverHash(site.type())) {
            draft.replace(call.node(), draft.qualifier(Identities.class) + ".identityHashCode(this)");
        } else if (call.jdk().isPresent()) {
            if (!isPassingView(call.jdk().get(), site)) {
                jdk(call, call.jdk().get(), site, onSuper);
            }
        } else if (model.jdkClass(declaring).isEmpty()
                && (model.role(declaring) == Role.PLAIN || model.isUntracked(declaring))) {
            library(call);
        }
    }

    /** An array's own hash is the JVM's, which differs from run to run. */
    void arrayHash(Tree node) {
        if (node instanceof MethodInvocationTree call
                && call.getMethodSelect() instanceof MemberSelectTree select
                && select.getIdentifier().contentEquals("hashCode")
                && unit.end(node) >= 0) {
            draft.around(node, draft.qualifier(Identities.class) + ".hashOf(", select.getExpression(), ")");
        }
    }

    /** A view that is only looped over or called is not kept, so the runtime need not know of it, but for its order. */
    private boolean isPassingView(JdkMember member, Site site) {
        boolean unsteadyKeys = member.name().equals("keySet")
                && unit.type(site.node()) instanceof DeclaredType set
                && !set.getTypeArguments().stream().allMatch(model::hasSteadyHash);
        return !unsteadyKeys
                && (site.parent() instanceof EnhancedForLoopTree || site.parent() instanceof MemberSelectTree)
                && Treatment.of(member)
                        .redirect()
                        .filter(method -> method.getDeclaringClass() == ViewCalls.class)
                        .isPresent();
    }

    private static boolean isCalled(Call call, String name) {
        return call.method().getSimpleName().contentEquals(name)
                && call.method().getParameters().isEmpty();
    }

    private void jdk(Call call, JdkMember member, Site site, boolean onSuper) {
        Treatment treatment = call.ownReceiver()
                ? Treatment.of(member).withOwnReceiver()
                : KeySetViews.asPlainSet(unit, member).orElseGet(() -> Treatment.of(member));
        boolean reference = call.node() instanceof MemberReferenceTree;
        boolean needed = treatment.redirect().isPresent()
                || treatment.holds()
                || treatment.guards().stream().anyMatch(guard -> reference || matters(call, guard));
        boolean unqualified = !reference && !member.isStatic() && call.receiver() == null;
        if (!needed) {
            return;
        } else if ((onSuper || unqualified)
                && !reference
                && member.isFinal()
                && treatment.redirect().isPresent()
                && call.arguments().isEmpty()) {
            draft.replace(call.node(), home(treatment) + "." + name(call, treatment) + "(" + self(site, call) + ")");
        } else if ((unqualified || (onSuper && member.isFinal()))
                && !reference
                && treatment.guards().stream().anyMatch(Treatment.Guard::isOnException)) {
            withArguments(
                    call,
                    new ArrayList<>(
                            List.of(bridges.home() + "." + bridges.method(call, treatment) + "(" + self(site, call))),
                    ", ");
        } else if (onSuper || unqualified || member.isConstructor() || !Calls.isPublic(call)) {
            inPlace(call, treatment);
        } else if (call.node() instanceof MemberReferenceTree node) {
            reference(call, node, treatment);
        } else if (member.isStatic()) {
            MethodInvocationTree node = (MethodInvocationTree) call.node();
            List<Object> parts = new ArrayList<>(List.of(home(treatment) + "."));
            parts.add(draft.typeNames()
                    .arguments(node.getTypeArguments().stream().map(unit::type).toList()));
            parts.add(name(call, treatment) + "(");
            withArguments(call, parts, "");
        } else {
            instance(call, Objects.requireNonNull(call.receiver()), treatment);
        }
    }

    /** The innermost object around a call that has its method. */
    private String self(Site site, Call call) {
        Element scope = site.type();
        while (!(scope instanceof TypeElement type
                && model.isSubtype(type, call.owner().getQualifiedName().toString()))) {
            scope = Objects.requireNonNull(scope.getEnclosingElement());
        }
        return scope.equals(site.type()) ? "this" : scope.getSimpleName() + ".this";
    }

    /** Lambdas are never adapted objects, and neither is anything of a class that is not the JDK's. */
    private boolean matters(Call call, Treatment.Guard guard) {
        if (guard.isRequired() || guard.isOnException()) {
            return true;
        }
        Tree argument = Unit.bare(call.arguments().get(guard.operand()));
        return !(argument instanceof LambdaExpressionTree)
                && !(argument instanceof MemberReferenceTree)
                && !(argument instanceof NewClassTree);
    }

    /** As an argument, a type variable's bound is not captured, and a bound with a wildcard would match nothing. */
    private void widen(Tree receiver) {
        TypeMirror bound = unit.type(receiver);
        if (bound instanceof TypeVariable) {
            while (bound instanceof TypeVariable variable) {
                bound = variable.getUpperBound();
            }
            if (draft.typeNames().print(bound).contains("?")
                    && draft.typeNames().canPrint(bound)) {
                draft.wrap(receiver, "((" + draft.typeNames().print(bound) + ") ", ")");
            }
        }
    }

    private void instance(Call call, Tree receiver, Treatment treatment) {
        widen(receiver);
        if (isInferred(receiver)
                || !((MethodInvocationTree) call.node()).getTypeArguments().isEmpty()) {
            draft.wrap(receiver, bridges.binder(call, treatment) + "(", ")");
        } else {
            String callee = home(treatment) + "." + name(call, treatment) + "(";
            withArguments(call, new ArrayList<>(List.of(callee, receiver)), ", ");
        }
    }

    /** Whether the type of an expression would depend on its context, if it became an argument. */
    private boolean isInferred(Tree expression) {
        Tree node = Unit.bare(expression);
        return switch (node.getKind()) {
            case METHOD_INVOCATION ->
                unit.element(node) instanceof ExecutableElement method
                        && !method.getTypeParameters().isEmpty();
            case NEW_CLASS -> ((NewClassTree) node).getIdentifier() instanceof ParameterizedTypeTree;
            case CONDITIONAL_EXPRESSION, SWITCH_EXPRESSION -> true;
            default -> false;
        };
    }

    private void reference(Call call, MemberReferenceTree node, Treatment treatment) {
        Tree receiver = call.receiver();
        if (receiver == null) {
            draft.replace(node, bridges.home() + "::" + bridges.method(call, treatment));
        } else {
            widen(receiver);
            String present = draft.qualifier(Objects.class) + ".requireNonNull(";
            draft.wrap(receiver, bridges.binder(call, treatment) + "(" + present, "))");
        }
    }

    private String home(Treatment treatment) {
        return treatment
                .redirect()
                .map(method -> draft.qualifier(method.getDeclaringClass()))
                .orElseGet(bridges::home);
    }

    private String name(Call call, Treatment treatment) {
        return treatment.redirect().map(Method::getName).orElseGet(() -> bridges.method(call, treatment));
    }

    private void withArguments(Call call, List<Object> parts, String firstSeparator) {
        String separator = firstSeparator;
        for (Tree argument : call.arguments()) {
            parts.add(separator);
            parts.add(argument);
            separator = ", ";
        }
        parts.add(")");
        draft.around(call.node(), parts.toArray());
    }

    /** For a call that only this class can make. */
    private void inPlace(Call call, Treatment treatment) {
        String guards = draft.qualifier(Guards.class);
        for (Treatment.Guard guard : treatment.guards()) {
            if (guard.operand() >= 0 && guard.operand() < call.arguments().size() && matters(call, guard)) {
                Treatment.Kind kind = guard.kind() == Treatment.Kind.RANGE ? Treatment.Kind.ARRAY : guard.kind();
                Tree argument = call.arguments().get(guard.operand());
                if (argument.getKind() != Tree.Kind.NULL_LITERAL) {
                    draft.wrap(argument, guards + "." + kind.method() + "(", ")");
                }
                if (guard.fills() && call.method().getReturnType().getKind() == TypeKind.ARRAY) {
                    draft.wrap(call.node(), guards + ".filled(", ")");
                }
            }
        }
    }

    private void library(Call call) {
        for (Tree argument : call.arguments()) {
            Tree node = Unit.bare(argument);
            boolean made = node instanceof NewArrayTree || node instanceof NewClassTree;
            if (made || unit.end(argument) < 0 || !isWritable(unit.type(argument))) {
                continue;
            }
            VariableElement field = node instanceof IdentifierTree ? Expressions.field(unit, node) : null;
            if (field != null && model.holdsArray(field)) {
                draft.replace(node, GeneratedNames.BACKUP + model.accessorName(field) + "()");
            } else {
                draft.wrap(argument, draft.qualifier(Guards.class) + ".exposed(", ")");
            }
        }
    }

    private boolean isWritable(TypeMirror type) {
        TypeElement declared = StateModel.classOf(type);
        return declared == null
                ? type.getKind() == TypeKind.ARRAY
                : model.jdkClass(declared)
                        .flatMap(Treatment::kindOf)
                        .filter(kind -> kind == Treatment.Kind.ADAPTED)
                        .isPresent();
    }
}
