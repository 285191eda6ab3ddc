package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.jdk.JdkMember;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Resolves methods and compares types as the JVM will, among the program's classes. */
final class Hierarchy {
    private final ClassIndex index;

    Hierarchy(ClassIndex index) {
        this.index = index;
    }

    ClassIndex index() {
        return index;
    }

    static Optional<MethodNode> declared(ClassNode type, String name, String descriptor) {
        return type.methods.stream()
                .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
                .findFirst();
    }

    static boolean is(MethodNode method, int access) {
        return (method.access & access) != 0;
    }

    static boolean isOverridable(MethodNode method) {
        return !is(method, Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC) && !method.name.startsWith("<");
    }

    static boolean isInterface(ClassNode type) {
        return (type.access & Opcodes.ACC_INTERFACE) != 0;
    }

    static String packageOf(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    /** The declaration that a call on this type finds; none if that is the JDK's. */
    Optional<CompiledMethod> resolve(String owner, String name, String descriptor) {
        String level = owner;
        for (Optional<ClassNode> type = index.find(level); type.isPresent(); type = index.find(level)) {
            Optional<MethodNode> method = declared(type.get(), name, descriptor);
            if (method.isPresent()) {
                return Optional.of(new CompiledMethod(type.get(), method.get()));
            }
            level = type.get().superName;
        }
        if (level == null || jdkDeclares(level, name, descriptor)) {
            return Optional.empty();
        }
        List<CompiledMethod> inherited = supertypes(owner).stream()
                .flatMap(type -> declared(type, name, descriptor).filter(Hierarchy::isOverridable).stream()
                        .map(method -> new CompiledMethod(type, method)))
                .toList();
        return inherited.stream()
                .filter(one -> inherited.stream()
                        .noneMatch(other -> !other.equals(one) && isSubtype(other.type().name, one.type().name)))
                .min(Comparator.comparing(one -> is(one.method(), Opcodes.ACC_ABSTRACT)));
    }

    /** Whether a type, the JDK's or not, has a method. */
    boolean has(String owner, String name, String descriptor) {
        return resolve(owner, name, descriptor).isPresent()
                || index.anySupertype(owner, up -> jdkDeclares(up, name, descriptor));
    }

    private static boolean jdkDeclares(String type, String name, String descriptor) {
        return JdkMember.jdkClass(type)
                .flatMap(jdk -> JdkMember.find(jdk, name, descriptor))
                .isPresent();
    }

    /** A type and all above it, without the JDK's. */
    Set<ClassNode> supertypes(String name) {
        Set<ClassNode> found = new LinkedHashSet<>();
        index.anySupertype(name, up -> {
            index.find(up).ifPresent(found::add);
            return false;
        });
        return found;
    }

    boolean isSubtype(String sub, String sup) {
        Optional<Class<?>> jdk = JdkMember.jdkClass(sup);
        return index.anySupertype(
                sub,
                up -> up.equals(sup)
                        || (jdk.isPresent()
                                && JdkMember.jdkClass(up)
                                        .filter(jdk.get()::isAssignableFrom)
                                        .isPresent()));
    }

    /** Whether code in one class may cast to a type. */
    boolean canName(String from, Type type) {
        Type element = type.getSort() == Type.ARRAY ? type.getElementType() : type;
        if (element.getSort() != Type.OBJECT
                || packageOf(element.getInternalName()).equals(packageOf(from))) {
            return true;
        }
        return index.find(element.getInternalName())
                .map(node -> node.access)
                .or(() -> JdkMember.jdkClass(element.getInternalName()).map(Class::getModifiers))
                .map(access -> (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0)
                .orElse(true);
    }
}
