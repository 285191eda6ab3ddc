package dev.rewind.transformer.internal.refuse;

import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Treatment;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Which types the state may hold or extend. What a type does not show, the runtime refuses when it is stored. */
final class HeldTypes {
    private final StateModel model;
    private final Map<TypeElement, Optional<Hazard>> known = new HashMap<>();

    HeldTypes(StateModel model) {
        this.model = model;
    }

    /** Why the state cannot hold a value of this type. */
    Optional<Hazard> held(TypeMirror type) {
        if (type instanceof ArrayType array) {
            return held(array.getComponentType());
        } else if (type instanceof WildcardType wildcard && wildcard.getExtendsBound() != null) {
            return held(wildcard.getExtendsBound());
        }
        TypeElement declared = StateModel.classOf(type);
        if (declared == null
                || model.isImmutable(type)
                || model.isFramework(declared)
                || model.loggerType(type).isPresent()) {
            return Optional.empty();
        }
        if (declared.getNestingKind() == NestingKind.ANONYMOUS
                && JdkState.reversible(model.jdkBase(declared)).isPresent()) {
            return extended(Objects.requireNonNull(StateModel.superclass(declared)));
        }
        Optional<Hazard> hazard = model.jdkClass(declared).isPresent()
                ? model.jdkClass(declared).flatMap(JdkState::asField)
                : foreign(declared);
        // A function's type arguments pass through it; a container's stay.
        if (declared.getKind() != ElementKind.INTERFACE || !model.elements().isFunctionalInterface(declared)) {
            for (TypeMirror argument : ((DeclaredType) type).getTypeArguments()) {
                hazard = hazard.or(() -> held(argument));
            }
        }
        return hazard;
    }

    /** Why a rollbackable class cannot extend this one. */
    Optional<Hazard> extended(TypeElement parent) {
        Class<?> base = model.jdkBase(parent);
        if (model.isRollbackable(parent) || model.isFramework(parent)) {
            return Optional.empty();
        } else if (model.jdkClass(parent).isEmpty()) {
            return foreign(parent);
        }
        return JdkState.canExtend(base) && JdkState.asField(base).isEmpty()
                ? Optional.empty()
                : JdkState.asField(base)
                        .or(() -> Optional.of(new Hazard(
                                ProblemKind.JDK_STATE,
                                "what a subclass inherits from " + base.getName() + " cannot be undone")));
    }

    private Optional<Hazard> foreign(TypeElement type) {
        if (model.role(type) == Role.STATE
                || model.isUntracked(type)
                || type.getQualifiedName().toString().startsWith("dev.rewind.runtime.")) {
            return Optional.empty();
        }
        if (!known.containsKey(type)) {
            known.put(type, Optional.empty());
            known.put(
                    type,
                    changingField(type)
                            .map(field -> new Hazard(
                                    ProblemKind.UNWOVEN,
                                    type.getQualifiedName() + " was compiled without Rewind, and " + field
                                            + " can change")));
        }
        return known.getOrDefault(type, Optional.empty());
    }

    private Optional<String> changingField(TypeElement type) {
        for (TypeElement level = type;
                level != null && !model.isFramework(level);
                level = StateModel.superclass(level)) {
            Optional<Class<?>> jdk = model.jdkClass(level);
            if (jdk.isPresent()) {
                return jdk.filter(base -> !JdkState.isStateless(base)).map(base -> "its " + base.getSimpleName());
            }
            for (VariableElement field : StateModel.instanceFields(level)) {
                if (!model.isUntracked(field) && (!StateModel.isFinal(field) || isWritable(field.asType()))) {
                    return Optional.of("its field " + field.getSimpleName());
                }
            }
        }
        return Optional.empty();
    }

    /** Whether untransformed code could change what a final field of this type holds, unseen. */
    private boolean isWritable(TypeMirror type) {
        TypeElement declared = StateModel.classOf(type);
        return type.getKind() == TypeKind.ARRAY
                || held(type).isPresent()
                || (declared != null
                        && model.jdkClass(declared)
                                .flatMap(Treatment::kindOf)
                                .equals(Optional.of(Treatment.Kind.ADAPTED)));
    }
}
