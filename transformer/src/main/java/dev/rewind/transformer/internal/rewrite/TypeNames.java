package dev.rewind.transformer.internal.rewrite;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Writes types as source, without their annotations. */
final class TypeNames {
    private static final String UNSPEAKABLE = "#";

    private final Function<TypeElement, String> topLevelNames;

    TypeNames(Function<TypeElement, String> topLevelNames) {
        this.topLevelNames = topLevelNames;
    }

    /** Anonymous classes, captures and intersections have no name in source. */
    boolean canPrint(TypeMirror type) {
        return !print(type).contains(UNSPEAKABLE);
    }

    String print(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> print(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED -> declared((DeclaredType) type);
            case TYPEVAR -> {
                String name = ((TypeVariable) type).asElement().getSimpleName().toString();
                yield name.startsWith("<") ? UNSPEAKABLE : name;
            }
            case WILDCARD -> {
                WildcardType wildcard = (WildcardType) type;
                if (wildcard.getExtendsBound() != null) {
                    yield "? extends " + print(wildcard.getExtendsBound());
                }
                yield wildcard.getSuperBound() == null ? "?" : "? super " + print(wildcard.getSuperBound());
            }
            case BOOLEAN, BYTE, CHAR, SHORT, INT, LONG, FLOAT, DOUBLE, VOID ->
                type.getKind().name().toLowerCase(java.util.Locale.ROOT);
            default -> UNSPEAKABLE;
        };
    }

    /** The types in angle brackets, or nothing if there are none. */
    String arguments(List<? extends TypeMirror> types) {
        return types.isEmpty() ? "" : types.stream().map(this::print).collect(Collectors.joining(", ", "<", ">"));
    }

    /** The declaration of type parameters, with their bounds, or nothing if there are none. */
    String parameters(List<? extends TypeMirror> variables) {
        if (variables.isEmpty()) {
            return "";
        }
        return variables.stream()
                .map(variable -> print(variable) + bounds((TypeVariable) variable))
                .collect(Collectors.joining(", ", "<", ">"));
    }

    /** A throws clause, or nothing if there are no types. */
    String thrown(List<? extends TypeMirror> types) {
        return types.isEmpty() ? "" : types.stream().map(this::print).collect(Collectors.joining(", ", " throws ", ""));
    }

    private String bounds(TypeVariable variable) {
        TypeMirror bound = variable.getUpperBound();
        List<? extends TypeMirror> all = bound.getKind() == TypeKind.INTERSECTION
                ? ((TypeParameterElement) variable.asElement()).getBounds()
                : List.of(bound);
        if (bound instanceof IntersectionType both && all.isEmpty()) {
            all = both.getBounds();
        }
        String text = all.stream().map(this::print).collect(Collectors.joining(" & "));
        return text.equals("java.lang.Object") ? "" : " extends " + text;
    }

    private String declared(DeclaredType type) {
        TypeElement element = (TypeElement) type.asElement();
        String name = element.getNestingKind() == NestingKind.MEMBER
                        && type.getEnclosingType().getKind() == TypeKind.DECLARED
                        && canPrint(type.getEnclosingType())
                ? print(type.getEnclosingType()) + "." + element.getSimpleName()
                : name(element);
        return name + arguments(type.getTypeArguments());
    }

    /** The name of a class, without type arguments. */
    String name(TypeElement type) {
        return switch (type.getNestingKind()) {
            case TOP_LEVEL -> topLevelNames.apply(type);
            case MEMBER -> {
                String outer = name((TypeElement) requireNonNull(type.getEnclosingElement()));
                yield (outer.contains(UNSPEAKABLE) ? "" : outer + ".") + type.getSimpleName();
            }
            case LOCAL -> type.getSimpleName().toString();
            case ANONYMOUS -> UNSPEAKABLE;
        };
    }
}
