package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.source.Unit;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Says when a piece of source runs: while its class loads, from a main method alone, or possibly in an event. */
public final class SourcePhases {
    private final StateModel model;
    private final RunPhase.Graph<Object> graph = new RunPhase.Graph<>();

    /** Takes every source, so that it sees every caller. */
    public SourcePhases(List<Unit> units, StateModel model, boolean wholeModule) {
        this.model = model;
        for (Unit unit : units) {
            new SiteScanner(unit, model) {
                @Override
                protected void leave(Site site) {
                    Tree node = site.node();
                    boolean calls = node instanceof MethodInvocationTree
                            || node instanceof NewClassTree
                            || node instanceof MemberReferenceTree;
                    if (calls && unit.element(node) instanceof ExecutableElement callee && isConfinable(callee)) {
                        boolean outside = model.role(site.type()) != Role.STATE;
                        graph.call(outside ? RunPhase.MAIN : caller(unit, site), callee, isDeferred(site));
                    }
                }

                private boolean isConfinable(ExecutableElement callee) {
                    return callee.getModifiers().contains(Modifier.PRIVATE)
                            || isBesideInstanceMain(callee)
                            || (StateModel.isStatic(callee)
                                    && (wholeModule || !callee.getModifiers().contains(Modifier.PUBLIC)));
                }
            }.walk();
        }
        graph.solve();
    }

    public static boolean isMain(Element method) {
        return method.getSimpleName().contentEquals("main")
                && (StateModel.isStatic(method)
                        || (method instanceof ExecutableElement instance
                                && instance.getReturnType().getKind() == TypeKind.VOID
                                && instance.getParameters().stream()
                                        .allMatch(each ->
                                                each.asType().toString().matches("java.lang.String(\\[]|\\.{3})"))));
    }

    /** The methods of a compact source file belong to a final class that no other file can name. */
    private static boolean isBesideInstanceMain(ExecutableElement method) {
        TypeElement type = StateModel.declaring(method);
        return method.getKind() == ElementKind.METHOD
                && StateModel.isFinal(type)
                && !type.getModifiers().contains(Modifier.PUBLIC)
                && !method.getModifiers().contains(Modifier.PUBLIC)
                && type.getEnclosedElements().stream()
                        .anyMatch(member -> isMain(member) && !StateModel.isStatic(member));
    }

    /** When the code at a site runs. */
    public RunPhase of(Unit unit, Site site) {
        return graph.phase(caller(unit, site)).deferredIf(isDeferred(site));
    }

    /** Whether the site is in a lambda, or is a method reference, and so may run at any later time. */
    @SuppressWarnings("ReferenceEquality") // Trees are compared by identity.
    public static boolean isDeferred(Site site) {
        for (TreePath path = site.path(); path.getLeaf() != site.member(); path = path.getParentPath()) {
            Tree.Kind kind = path.getLeaf().getKind();
            if ((kind == Tree.Kind.MEMBER_REFERENCE || kind == Tree.Kind.LAMBDA_EXPRESSION) && !isPiped(path)) {
                return true;
            }
        }
        return false;
    }

    /** A function that is given straight to one of these has run by the time that the call returns. */
    private static boolean isPiped(TreePath lambda) {
        return lambda.getParentPath().getLeaf() instanceof MethodInvocationTree call
                && Stream.of("forEach", "forEachOrdered", "forEachRemaining", "ifPresent", "setAll")
                        .anyMatch(name -> Expressions.isNamed(call.getMethodSelect(), name));
    }

    private Object caller(Unit unit, Site site) {
        for (TreePath path = site.path();
                path.getParentPath() != null && !path.getLeaf().equals(site.member());
                path = path.getParentPath()) {
            Tree node = path.getLeaf();
            if ((node instanceof LambdaExpressionTree || node instanceof MemberReferenceTree)
                    && unit.end(node) >= 0
                    && model.isModel(StateModel.classOf(unit.type(node)))) {
                return RunPhase.RUNNING;
            }
        }
        Element member = site.member() instanceof BlockTree ? null : unit.element(site.member());
        boolean inEnum = site.type().getKind() == ElementKind.ENUM;
        if (member != null && site.member() instanceof MethodTree) {
            return isMain(member)
                    ? RunPhase.MAIN
                    : inEnum && member.getKind() == ElementKind.CONSTRUCTOR ? RunPhase.LOADING : member;
        }
        boolean isStatic = site.member() instanceof BlockTree block
                ? block.isStatic()
                : member != null && member.getKind().isField() && StateModel.isStatic(member);
        return isStatic || inEnum ? RunPhase.LOADING : RunPhase.RUNNING;
    }
}
