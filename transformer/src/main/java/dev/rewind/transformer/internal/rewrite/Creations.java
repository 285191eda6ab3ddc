package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.rewind.runtime.spi.barrier.Identities;
import dev.rewind.transformer.internal.analysis.Calls.Call;
import dev.rewind.transformer.internal.analysis.Site;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.source.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Makes {@code new} create the reversible form of a JDK class, and anonymous classes that can be rollbackable. */
final class Creations {
    private final Draft draft;
    private final Unit unit;
    private final StateModel model;
    private final Bridges bridges;

    Creations(Draft draft, Bridges bridges) {
        this.draft = draft;
        this.unit = draft.unit();
        this.model = draft.model();
        this.bridges = bridges;
    }

    void rewrite(Call call, Site site) {
        if (call.method().getKind() != ElementKind.CONSTRUCTOR) {
            return;
        }
        Optional<Class<?>> jdk = model.jdkClass(call.owner());
        Optional<Class<?>> reversible = site.exempt() ? Optional.empty() : jdk.flatMap(JdkState::reversible);
        if (call.node() instanceof NewClassTree creation && creation.getClassBody() != null) {
            TypeElement anonymous = unit.declared(creation.getClassBody());
            if (model.isTopmost(anonymous)) {
                giveBase(site, creation, anonymous, jdk.flatMap(JdkState::reversible));
            } else {
                reversible.ifPresent(type -> rename(draft, creation.getIdentifier(), type));
            }
            return;
        }
        Class<?> replacement = jdk.equals(Optional.of(Object.class)) ? Identities.Plain.class : reversible.orElse(null);
        if (replacement != null && call.node() instanceof MemberReferenceTree) {
            draft.replace(call.node(), bridges.home() + "::" + bridges.factory(call, replacement));
        } else if (replacement != null && call.node() instanceof NewClassTree creation) {
            replace(call, creation, site.parent(), replacement);
        }
    }

    /** Changes the class that a type names, and keeps its arguments. */
    static void rename(Draft draft, Tree type, Class<?> replacement) {
        if (type instanceof ParameterizedTypeTree generic) {
            rename(draft, generic.getType(), replacement);
        } else if (type instanceof AnnotatedTypeTree annotated) {
            rename(draft, annotated.getUnderlyingType(), replacement);
        } else {
            draft.replace(type, draft.type(replacement));
        }
    }

    /** Where the expression's own type could be inferred from, it must stay the JDK's, so a factory makes the object. */
    private void replace(Call call, NewClassTree creation, Tree parent, Class<?> replacement) {
        boolean typed = parent instanceof AssignmentTree
                || (parent instanceof VariableTree variable
                        && variable.getType() != null
                        && unit.end(variable.getType()) >= 0);
        Tree name = creation.getIdentifier();
        boolean raw = !call.owner().getTypeParameters().isEmpty() && !(name instanceof ParameterizedTypeTree);
        if (typed || raw) {
            rename(draft, name, replacement);
            return;
        }
        List<Object> parts = new ArrayList<>(List.of(bridges.home() + "."));
        if (name instanceof ParameterizedTypeTree generic) {
            parts.add(draft.typeNames()
                    .arguments(
                            generic.getTypeArguments().stream().map(unit::type).toList()));
        }
        parts.add(bridges.factory(call, replacement) + "(");
        for (int i = 0; i < call.arguments().size(); i++) {
            parts.add(i == 0 ? "" : ", ");
            parts.add(call.arguments().get(i));
        }
        parts.add(")");
        draft.around(creation, parts.toArray());
    }

    /** An anonymous class has one supertype, so a local class takes that one's place and adds the interfaces. */
    private void giveBase(Site site, NewClassTree creation, TypeElement anonymous, Optional<Class<?>> reversible) {
        TypeNames names = draft.typeNames();
        String base = "$Base" + draft.temporary();
        DeclaredType parent = (DeclaredType) anonymous.getSuperclass();
        String extended = reversible
                .map(type -> draft.type(type) + names.arguments(parent.getTypeArguments()))
                .orElseGet(() -> names.print(parent));
        List<String> interfaces = new ArrayList<>();
        anonymous.getInterfaces().forEach(type -> interfaces.add(names.print(type)));
        interfaces.addAll(Declarations.addedInterfaces(draft, anonymous));
        ExecutableElement constructor = (ExecutableElement) unit.element(creation);
        List<String> parameters = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        List<TypeMirror> thrown = new ArrayList<>();
        if (constructor != null) {
            for (int i = 0; i < constructor.getParameters().size(); i++) {
                String type = names.print(constructor.getParameters().get(i).asType());
                boolean spread = constructor.isVarArgs()
                        && i == constructor.getParameters().size() - 1;
                parameters.add((spread ? type.substring(0, type.length() - 2) + "..." : type) + " a" + i);
                arguments.add("a" + i);
            }
            thrown.addAll(constructor.getThrownTypes());
        }
        String rest = " extends " + extended + " implements " + String.join(", ", interfaces) + " { " + base + "("
                + String.join(", ", parameters) + ")" + names.thrown(thrown) + " { super("
                + String.join(", ", arguments) + "); } }";
        String declaration = draft.generatedMark() + "abstract class " + base + rest;
        String use = base;
        if (isInConstructorCall(site)) {
            // javac gives a local class an outer instance, which does not exist yet. A class in an interface has none.
            List<TypeMirror> variables = typeVariables(site);
            declaration =
                    "interface " + base + "$ { abstract class " + base + names.parameters(variables) + rest + " }";
            use = base + "$." + base + names.arguments(variables);
        }
        draft.replace(creation.getIdentifier(), use);
        draft.wrap(creation, draft.openBlock() + declaration + " yield ", ";" + Draft.CLOSE_BLOCK);
    }

    private static boolean isInConstructorCall(Site site) {
        for (TreePath path = site.path(); !(path.getLeaf() instanceof ClassTree); path = path.getParentPath()) {
            if (path.getLeaf() instanceof MethodInvocationTree call
                    && call.getMethodSelect().toString().matches("(?s)this|(.*\\.)?super")) {
                return true;
            }
        }
        return false;
    }

    /** Those of the constructor and of the classes around it, with none that another hides. */
    private List<TypeMirror> typeVariables(Site site) {
        Map<String, TypeMirror> visible = new LinkedHashMap<>();
        for (Element scope = unit.element(site.member()); scope != null; scope = scope.getEnclosingElement()) {
            if (scope instanceof Parameterizable generic) {
                generic.getTypeParameters()
                        .forEach(
                                each -> visible.putIfAbsent(each.getSimpleName().toString(), each.asType()));
            }
            if (scope.getModifiers().contains(Modifier.STATIC)) {
                break;
            }
        }
        return List.copyOf(visible.values());
    }
}
