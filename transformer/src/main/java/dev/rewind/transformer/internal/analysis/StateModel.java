package dev.rewind.transformer.internal.analysis;

import static java.util.Objects.requireNonNull;

import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.barrier.Frameworks;
import dev.rewind.runtime.spi.barrier.Rewritten;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Which classes are rollbackable, and which of their fields are logged, whether they are sources or compiled. */
public final class StateModel {
    /** What the engine runs: such a class is rollbackable even with no fields, so that it is known to be transformed. */
    public static final List<String> MODEL_TYPES = List.of(
            "dev.rewind.engine.LogicalProcess",
            "dev.rewind.model.Actor",
            "dev.rewind.activities.Activity.Body",
            "dev.rewind.activities.Activity.Handler");

    private final Elements elements;
    private final Types types;
    private final Map<TypeElement, Role> roles;
    private final List<String> frameworks;
    private final Map<TypeElement, Boolean> untracked = new HashMap<>();
    private final Map<TypeElement, Optional<Class<?>>> jdkClasses = new HashMap<>();

    /** Takes the role of each top-level class in the sources, and the untracked packages. */
    public StateModel(Elements elements, Types types, Map<TypeElement, Role> roles, List<String> frameworks) {
        this.frameworks = frameworks;
        this.elements = elements;
        this.types = types;
        this.roles = roles;
    }

    public Elements elements() {
        return elements;
    }

    public Types types() {
        return types;
    }

    /** The top-level class around an element, or the element itself. */
    public static TypeElement topLevel(Element element) {
        Element outer = element.getEnclosingElement();
        // The class that javac makes up for an array's members lies in neither a package nor a class.
        boolean top = outer == null || outer.getKind() == ElementKind.PACKAGE || outer.getKind() == ElementKind.OTHER;
        return top && element instanceof TypeElement type ? type : topLevel(requireNonNull(outer));
    }

    public static TypeElement declaring(Element member) {
        return (TypeElement) requireNonNull(member.getEnclosingElement());
    }

    public static @Nullable TypeElement classOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED ? (TypeElement) ((DeclaredType) type).asElement() : null;
    }

    public static @Nullable TypeElement superclass(TypeElement type) {
        return classOf(type.getSuperclass());
    }

    public static boolean isStatic(Element element) {
        return element.getModifiers().contains(Modifier.STATIC);
    }

    public static boolean isFinal(Element element) {
        return element.getModifiers().contains(Modifier.FINAL);
    }

    public static List<VariableElement> instanceFields(TypeElement type) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> !isStatic(field))
                .toList();
    }

    public static @Nullable AnnotationMirror annotation(Element element, Class<?> annotation) {
        for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
            TypeElement type = (TypeElement) mirror.getAnnotationType().asElement();
            if (type.getQualifiedName().contentEquals(annotation.getName())) {
                return mirror;
            }
        }
        return null;
    }

    /** The JDK's class that this is, if it is one. */
    public Optional<Class<?>> jdkClass(TypeElement type) {
        return jdkClasses.computeIfAbsent(
                type,
                unused -> isSource(type)
                        ? Optional.empty()
                        : JdkMember.jdkClass(elements.getBinaryName(type).toString()));
    }

    /** The nearest superclass that is the JDK's. */
    public Class<?> jdkBase(TypeElement type) {
        TypeElement parent = superclass(type);
        return jdkClass(type).orElseGet(() -> parent == null ? Object.class : jdkBase(parent));
    }

    public boolean isSource(TypeElement type) {
        return roles.containsKey(topLevel(type));
    }

    /** What has been, or is being, done with a class. */
    public Role role(TypeElement type) {
        TypeElement top = topLevel(type);
        AnnotationMirror mark = annotation(top, Rewritten.class);
        if (mark != null) {
            return mark.getElementValues().keySet().stream()
                            .anyMatch(name -> name.getSimpleName().contentEquals("state"))
                    ? Role.DRIVER
                    : Role.STATE;
        }
        return roles.getOrDefault(top, Role.PLAIN);
    }

    /** The packages that the build leaves untracked. */
    public List<String> frameworks() {
        return frameworks;
    }

    /** Whether a class lies in one of those and is not transformed, so that it may be extended and held as it is. */
    public boolean isFramework(TypeElement type) {
        return Frameworks.isIn(frameworks, binaryName(type)) && role(type) == Role.PLAIN;
    }

    /** Whether release 0.1.0 transformed or wove a class. */
    public static boolean isOutdated(TypeElement type) {
        return topLevel(type).getAnnotationMirrors().stream()
                .anyMatch(mark -> mark.getAnnotationType().toString().equals(GeneratedNames.OUTDATED_MARK));
    }

    public String binaryName(TypeElement type) {
        return elements.getBinaryName(type).toString();
    }

    /** Whether it is what the engine runs. */
    public boolean isModel(@Nullable TypeElement type) {
        return type != null && MODEL_TYPES.stream().anyMatch(name -> isSubtype(type, name));
    }

    /** The interface of a logging library, or the JDK's class, through which a logger of this type writes. */
    public Optional<TypeElement> loggerType(TypeMirror type) {
        TypeElement declared = classOf(types.erasure(type));
        if (declared == null || role(declared) == Role.STATE) {
            return Optional.empty();
        }
        return JdkTypes.isLogger(binaryName(declared))
                ? Optional.of(declared)
                : types.directSupertypes(declared.asType()).stream()
                        .flatMap(up -> loggerType(up).stream())
                        .findFirst();
    }

    public boolean isSubtype(TypeElement type, String qualifiedName) {
        TypeElement other = elements.getTypeElement(qualifiedName);
        return other != null && types.isSubtype(types.erasure(type.asType()), types.erasure(other.asType()));
    }

    /** Whether a type is exempt: by its annotation, a supertype's, or that of the class whose code declares it. */
    public boolean isUntracked(TypeElement type) {
        Boolean known = untracked.get(type);
        if (known == null) {
            known = inheritsExemption(type) || isInsideUntracked(type);
            untracked.put(type, known);
        }
        return known;
    }

    private boolean inheritsExemption(TypeElement type) {
        List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
        parents.add(type.getSuperclass());
        return annotation(type, Untracked.class) != null
                || parents.stream().map(StateModel::classOf).anyMatch(up -> up != null && inheritsExemption(up));
    }

    private boolean isInsideUntracked(TypeElement type) {
        if (type.getNestingKind() != NestingKind.LOCAL && type.getNestingKind() != NestingKind.ANONYMOUS) {
            return false;
        }
        Element outer = type.getEnclosingElement();
        while (!(outer instanceof TypeElement)) {
            outer = requireNonNull(outer).getEnclosingElement();
        }
        return isUntracked((TypeElement) outer);
    }

    public boolean isUntracked(VariableElement field) {
        return annotation(field, Untracked.class) != null
                || (field.getEnclosingElement() instanceof TypeElement type
                        && (isUntracked(type) || isFramework(type)));
    }

    /** Whether objects of this class have, or will have, an owner. */
    public boolean isRollbackable(TypeElement type) {
        if (!isSource(type) || annotation(topLevel(type), Rewritten.class) != null) {
            return type.getKind() == ElementKind.CLASS && isSubtype(type, Rollbackable.class.getName());
        }
        TypeElement parent = superclass(type);
        if (type.getKind() != ElementKind.CLASS || parent == null || role(type) != Role.STATE || isUntracked(type)) {
            return false;
        }
        return type.getNestingKind() != NestingKind.ANONYMOUS
                || isRollbackable(parent)
                || JdkState.isSkeleton(jdkBase(type))
                || instanceFields(type).stream().anyMatch(field -> !isFinal(field) && !isUntracked(field))
                || MODEL_TYPES.stream().anyMatch(name -> isSubtype(type, name));
    }

    /** Whether it is the first class in its hierarchy to be rollbackable. */
    public boolean isTopmost(TypeElement type) {
        TypeElement parent = superclass(type);
        return isRollbackable(type) && (parent == null || !isRollbackable(parent));
    }

    /** Whether writes to a field go through its {@code $ASSIGN$} method. */
    public boolean isLogged(VariableElement field) {
        return !isFinal(field) && isState(field);
    }

    /** Whether the elements of a field's array can be written through its {@code $ASSIGN$} methods. */
    public boolean holdsArray(VariableElement field) {
        return field.asType().getKind() == TypeKind.ARRAY && isState(field) && isSource(declaring(field));
    }

    /** Whether a field belongs to the state of a transformed class. */
    public boolean isState(VariableElement field) {
        return field.getKind() == ElementKind.FIELD
                && !isStatic(field)
                && !field.getSimpleName().toString().startsWith("$STAMP$")
                && !isUntracked(field)
                && isRollbackable(declaring(field))
                && role(declaring(field)) == Role.STATE;
    }

    /** Whether it is the count of changes that a list inherits from the JDK, which the list's own class logs. */
    public boolean isModCount(VariableElement field) {
        return field.getSimpleName().contentEquals("modCount")
                && jdkClass(declaring(field)).equals(Optional.of(AbstractList.class));
    }

    /** The fields that a class logs, in the order of their records. */
    public List<VariableElement> loggedFields(TypeElement type) {
        List<VariableElement> fields = new ArrayList<>(instanceFields(type));
        fields.removeIf(field -> !isLogged(field));
        if (isTopmost(type) && AbstractList.class.isAssignableFrom(jdkBase(type))) {
            instanceFields(elements.getTypeElement(AbstractList.class.getName())).stream()
                    .filter(this::isModCount)
                    .forEach(fields::add);
        }
        return fields;
    }

    /** What follows {@code $ASSIGN$} in the names of a field's methods. */
    public String accessorName(VariableElement field) {
        int hidden = -1;
        for (TypeElement level = declaring(field); level != null; level = superclass(level)) {
            if (jdkClass(level).isEmpty()) {
                hidden += (int) instanceFields(level).stream()
                        .filter(other -> other.getSimpleName().equals(field.getSimpleName()))
                        .count();
            }
        }
        return isModCount(field)
                ? "$modCount"
                : GeneratedNames.accessorName(field.getSimpleName().toString(), hidden);
    }

    /** Whether the type alone shows that its values hold nothing that can change. */
    public boolean isImmutable(TypeMirror type) {
        TypeElement declared = classOf(type);
        return declared == null
                ? type.getKind().isPrimitive()
                : declared.getKind() == ElementKind.ENUM
                        || inheritsExemption(declared)
                        || jdkClass(declared).filter(JdkState::isImmutable).isPresent();
    }

    /** Whether the type alone shows that {@code hashCode()} of its values gives the same in every run. */
    public boolean hasSteadyHash(TypeMirror type) {
        TypeElement declared = classOf(type);
        if (declared == null) {
            return type.getKind().isPrimitive();
        }
        boolean holder = Stream.of("java.lang.Iterable", "java.util.Map", "java.util.Map.Entry", "java.util.Optional")
                .anyMatch(name -> isSubtype(declared, name));
        return declared.getKind() == ElementKind.RECORD
                || (declared.getKind() == ElementKind.CLASS
                        && !holder
                        && !declared.getQualifiedName().toString().matches("java.lang.(Object|Enum|Class)"));
    }
}
