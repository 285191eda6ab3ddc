package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.source.Unit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Resolves invocations, creations and method references to one form. */
public final class Calls {
    /**
     * A call site.
     *
     * @param receiver the expression before the dot or the colons, if it is a value
     * @param owner the class that the call names or is made on
     * @param jdk what it calls, if that is declared by the JDK
     * @param ownReceiver whether the receiver's class is the program's own, and only inherits the method
     */
    public record Call(
            Tree node,
            ExecutableElement method,
            @Nullable Tree receiver,
            List<? extends Tree> arguments,
            TypeElement owner,
            Optional<JdkMember> jdk,
            boolean ownReceiver) {}

    private final StateModel model;
    private final Unit unit;

    public Calls(StateModel model, Unit unit) {
        this.model = model;
        this.unit = unit;
    }

    /** Null for what the compiler made up, and for the methods of arrays. */
    public @Nullable Call of(Tree node) {
        if (unit.end(node) < 0 || !(unit.element(node) instanceof ExecutableElement found)) {
            return null;
        }
        Tree qualifier = null;
        List<? extends Tree> arguments = List.of();
        ExecutableElement method = found;
        if (node instanceof MethodInvocationTree invocation) {
            qualifier = invocation.getMethodSelect() instanceof MemberSelectTree select ? select.getExpression() : null;
            arguments = invocation.getArguments();
        } else if (node instanceof MemberReferenceTree reference) {
            qualifier = reference.getQualifierExpression();
        } else if (node instanceof NewClassTree creation) {
            arguments = creation.getArguments();
            method = creation.getClassBody() == null ? found : superConstructor(creation, found);
        }
        TypeMirror on = qualifier == null ? null : model.types().erasure(unit.type(qualifier));
        if (on != null && KeySetViews.becomesPlain(unit, on)) {
            TypeElement set = model.elements().getTypeElement(Set.class.getName());
            on = model.types().erasure(set.asType());
            method = counterpart(set, method);
        }
        TypeElement declaring = StateModel.declaring(method);
        if (on != null && on.getKind() == TypeKind.ARRAY) {
            return null;
        }
        boolean isInstance = !StateModel.isStatic(method) && method.getKind() == ElementKind.METHOD;
        TypeElement named = on == null ? null : StateModel.classOf(on);
        boolean direct = isInstance
                && named != null
                && model.jdkClass(named).isPresent()
                && model.types().isSubtype(on, model.types().erasure(declaring.asType()));
        TypeElement owner = direct && named != null ? named : declaring;
        Tree receiver = qualifier != null && isValue(qualifier) ? qualifier : null;
        boolean own = isInstance && (!direct || (receiver != null && Expressions.isNamed(receiver, "super")));
        String name = method.getSimpleName().toString();
        String descriptor = model.jdkClass(declaring).isPresent() ? descriptor(method) : "";
        Optional<JdkMember> jdk = descriptor.isEmpty()
                ? Optional.empty()
                : model.jdkClass(owner).flatMap(type -> JdkMember.find(type, name, descriptor));
        return new Call(node, method, receiver, arguments, owner, jdk, own);
    }

    /** The method of a supertype that a method overrides. */
    private ExecutableElement counterpart(TypeElement type, ExecutableElement method) {
        return ElementFilter.methodsIn(model.elements().getAllMembers(type)).stream()
                .filter(each -> each.getSimpleName().equals(method.getSimpleName())
                        && descriptor(each).equals(descriptor(method)))
                .findFirst()
                .orElse(method);
    }

    /** The superclass's constructor that an anonymous class's own passes its arguments to. */
    private ExecutableElement superConstructor(NewClassTree creation, ExecutableElement own) {
        for (Tree member : creation.getClassBody().getMembers()) {
            if (member instanceof com.sun.source.tree.MethodTree constructor
                    && constructor.getReturnType() == null
                    && StateModel.declaring(own).getNestingKind() == NestingKind.ANONYMOUS) {
                for (Tree statement : constructor.getBody().getStatements()) {
                    if (statement instanceof com.sun.source.tree.ExpressionStatementTree first
                            && unit.element(first.getExpression()) instanceof ExecutableElement parent) {
                        return parent;
                    }
                }
            }
        }
        return own;
    }

    private boolean isValue(Tree qualifier) {
        return switch (qualifier.getKind()) {
            case IDENTIFIER, MEMBER_SELECT -> unit.element(qualifier) instanceof VariableElement;
            case PARAMETERIZED_TYPE, ARRAY_TYPE, ANNOTATED_TYPE -> false;
            default -> true;
        };
    }

    /** Whether any code may make this call, from anywhere. */
    public static boolean isPublic(Call call) {
        return call.method().getModifiers().contains(Modifier.PUBLIC)
                && call.owner().getModifiers().contains(Modifier.PUBLIC);
    }

    /** The descriptor of a method, without its result. */
    public String descriptor(ExecutableElement method) {
        StringBuilder text = new StringBuilder("(");
        method.getParameters()
                .forEach(each -> text.append(descriptor(model.types().erasure(each.asType()))));
        return text.append(')').toString();
    }

    public String descriptor(TypeMirror type) {
        TypeElement declared = StateModel.classOf(type);
        if (declared != null) {
            return "L" + model.elements().getBinaryName(declared).toString().replace('.', '/') + ";";
        }
        return switch (type.getKind()) {
            case ARRAY -> "[" + descriptor(((ArrayType) type).getComponentType());
            case BOOLEAN -> "Z";
            case LONG -> "J";
            default -> type.getKind().name().substring(0, 1);
        };
    }
}
