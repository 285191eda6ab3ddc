package dev.rewind.transformer.internal.jdk;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.Type;

/**
 * A method or constructor of the JDK, as a call site names it.
 *
 * @param owner the class that it is called on, which may inherit it
 */
public record JdkMember(Class<?> owner, Executable executable) {
    private static final Map<String, Optional<Class<?>>> CLASSES = new ConcurrentHashMap<>();
    private static final Map<String, Optional<JdkMember>> MEMBERS = new ConcurrentHashMap<>();

    /** The JDK's class of this binary or internal name. No other class is ever loaded. */
    public static Optional<Class<?>> jdkClass(String name) {
        return CLASSES.computeIfAbsent(name, unused -> {
            try {
                return Optional.of(Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader()));
            } catch (ClassNotFoundException | LinkageError e) {
                return Optional.empty();
            }
        });
    }

    /** Looks a member up by name, which is {@code <init>} for a constructor, and by its descriptor's parameters. */
    public static Optional<JdkMember> find(Class<?> owner, String name, String descriptor) {
        String parameters = descriptor.substring(0, descriptor.indexOf(')') + 1);
        return MEMBERS.computeIfAbsent(
                owner.getName() + "." + name + parameters,
                unused -> candidates(owner, name)
                        .filter(each -> descriptorOf(each).startsWith(parameters) || isPolymorphic(each))
                        .min(JdkMember::byPreference)
                        .map(each -> new JdkMember(owner, each)));
    }

    private static Stream<? extends Executable> candidates(Class<?> owner, String name) {
        if (name.equals("<init>")) {
            return Arrays.stream(owner.getDeclaredConstructors());
        }
        return Stream.concat(Arrays.stream(owner.getMethods()), Arrays.stream(Object.class.getMethods()))
                .filter(method -> method.getName().equals(name));
    }

    private static boolean isPolymorphic(Executable member) {
        return member.getDeclaringClass() == java.lang.invoke.VarHandle.class
                && Modifier.isNative(member.getModifiers());
    }

    /** Of methods that differ only in their result, the most specific. */
    private static int byPreference(Executable a, Executable b) {
        return a instanceof Method first
                        && b instanceof Method second
                        && !second.getReturnType().isAssignableFrom(first.getReturnType())
                ? 1
                : -1;
    }

    private static String descriptorOf(Executable member) {
        return member instanceof Method method
                ? Type.getMethodDescriptor(method)
                : Type.getConstructorDescriptor((Constructor<?>) member);
    }

    public String name() {
        return isConstructor() ? "<init>" : executable.getName();
    }

    public boolean isConstructor() {
        return executable instanceof Constructor;
    }

    public boolean isStatic() {
        return Modifier.isStatic(executable.getModifiers());
    }

    public List<Class<?>> parameters() {
        return List.of(executable.getParameterTypes());
    }

    /** Its result, or its class for a constructor. */
    Class<?> result() {
        return executable instanceof Method method ? method.getReturnType() : owner;
    }

    /** Whether it is called on this type or a subtype, and has one of the names if any are given. */
    public boolean is(Class<?> type, String... names) {
        return type.isAssignableFrom(owner)
                && (names.length == 0 || List.of(names).contains(name()));
    }

    /** Whether it is called on this type or a subtype, and its name starts with one of the prefixes. */
    boolean startsWith(Class<?> type, String... prefixes) {
        return is(type) && Arrays.stream(prefixes).anyMatch(name()::startsWith);
    }

    @Override
    public String toString() {
        return isConstructor() ? "new " + owner.getSimpleName() : owner.getSimpleName() + "." + name();
    }

    /** Whether no subclass overrides it, so that a call on {@code super} is like any other. */
    public boolean isFinal() {
        return Modifier.isFinal(executable.getModifiers());
    }
}
