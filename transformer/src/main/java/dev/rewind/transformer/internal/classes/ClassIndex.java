package dev.rewind.transformer.internal.classes;

import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.spi.barrier.Frameworks;
import dev.rewind.runtime.spi.barrier.Rewritten;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Treatment;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;

/** The program's classes by internal name: those at hand, and then the class path's. It has none of the JDK's. */
public final class ClassIndex implements Closeable {
    /** A field, and the class that declares it. */
    public record Field(ClassNode owner, FieldNode node) {
        public boolean is(int access) {
            return (node.access & access) != 0;
        }
    }

    /** A call that ends up in the JDK. */
    public record JdkCall(JdkMember member, Treatment treatment) {}

    private final Map<String, Optional<ClassNode>> classes = new HashMap<>();
    private final List<Path> classpath;
    private final Map<Path, ZipFile> jars = new HashMap<>();

    private final List<String> untracked;
    private final int parsing;

    /** An index that has no code of the class path's classes. */
    public ClassIndex(Collection<ClassNode> own, List<Path> classpath, List<String> untracked) throws IOException {
        this(own, classpath, untracked, ClassReader.SKIP_CODE);
    }

    /** An index of a class path alone, with its code. */
    public static ClassIndex withCode(List<Path> classpath) throws IOException {
        return new ClassIndex(List.of(), classpath, List.of(), ClassReader.SKIP_FRAMES | ClassReader.SKIP_DEBUG);
    }

    private ClassIndex(Collection<ClassNode> own, List<Path> classpath, List<String> untracked, int parsing)
            throws IOException {
        this.untracked = untracked;
        this.parsing = parsing;
        own.forEach(node -> classes.putIfAbsent(node.name, Optional.of(node)));
        this.classpath = classpath.stream().distinct().toList();
        for (Path entry : this.classpath) {
            if (Files.isRegularFile(entry) && !entry.toString().endsWith(".pom")) {
                jars.put(entry, ClassFiles.open(entry));
            }
        }
    }

    public Optional<ClassNode> find(@Nullable String name) {
        return name == null ? Optional.empty() : classes.computeIfAbsent(name, this::load);
    }

    private Optional<ClassNode> load(String name) {
        String file = name + ".class";
        try {
            if (name.startsWith("[") || JdkMember.jdkClass(name).isPresent()) {
                return Optional.empty();
            }
            for (Path root : classpath) {
                ZipFile jar = jars.get(root);
                ZipEntry entry = jar == null ? null : jar.getEntry(file);
                if (jar != null && entry != null) {
                    return Optional.of(ClassFiles.parse(file, ClassFiles.read(jar, entry), parsing));
                } else if (jar == null && Files.exists(root.resolve(file))) {
                    byte[] bytes = Files.readAllBytes(root.resolve(file));
                    return Optional.of(ClassFiles.parse(file, bytes, parsing));
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Optional<AnnotationNode> annotation(@Nullable List<AnnotationNode> annotations, Class<?> type) {
        String descriptor = Type.getDescriptor(type);
        return annotations == null
                ? Optional.empty()
                : annotations.stream()
                        .filter(each -> each.desc.equals(descriptor))
                        .findFirst();
    }

    /** What has been done with a class. */
    public Role role(ClassNode type) {
        return annotation(type.visibleAnnotations, Rewritten.class)
                .map(mark -> mark.values != null && mark.values.contains("state") ? Role.DRIVER : Role.STATE)
                .or(() -> find(type.nestHostClass).map(this::role))
                .orElse(Role.PLAIN);
    }

    /** Whether a class was transformed by release 0.1.0, whose code calls a runtime that is gone. */
    public static boolean isOutdated(ClassNode type) {
        return type.invisibleAnnotations != null
                && type.invisibleAnnotations.stream()
                        .anyMatch(mark -> mark.desc.equals("L" + GeneratedNames.OUTDATED_MARK.replace('.', '/') + ";"));
    }

    /** Whether a class was transformed with its refusals as warnings. */
    public boolean isLenient(ClassNode type) {
        return annotation(type.visibleAnnotations, Rewritten.class)
                .map(mark -> mark.values != null && mark.values.contains("lenient"))
                .orElseGet(
                        () -> find(type.nestHostClass).filter(this::isLenient).isPresent());
    }

    /** The packages that the build leaves untracked. */
    public List<String> untracked() {
        return untracked;
    }

    /** Whether a class lies in one of those, and has not been transformed. */
    public boolean isFramework(ClassNode type) {
        return Frameworks.isIn(untracked, type.name.replace('/', '.')) && role(type) == Role.PLAIN;
    }

    /** Whether values of this type can hold anything to adopt or freeze. */
    public static boolean mayChange(Type type) {
        return type.getSort() == Type.ARRAY
                || (type.getSort() == Type.OBJECT
                        && JdkMember.jdkClass(type.getInternalName())
                                .filter(JdkState::isImmutable)
                                .isEmpty());
    }

    /** Whether the class or any supertype, by name, passes a test. */
    public boolean anySupertype(String name, Predicate<String> test) {
        return test.test(name)
                || find(name).stream().flatMap(ClassIndex::parents).anyMatch(up -> anySupertype(up, test));
    }

    private static Stream<String> parents(ClassNode type) {
        return Stream.concat(Stream.ofNullable(type.superName), type.interfaces.stream());
    }

    public boolean isRollbackable(String name) {
        return anySupertype(name, Type.getInternalName(Rollbackable.class)::equals);
    }

    public boolean isUntracked(ClassNode type) {
        return anySupertype(
                        type.name,
                        name -> find(name)
                                .flatMap(up -> annotation(up.visibleAnnotations, Untracked.class))
                                .isPresent())
                || find(type.outerClass).filter(this::isUntracked).isPresent();
    }

    public boolean isUntracked(Field field) {
        return annotation(field.node().visibleAnnotations, Untracked.class).isPresent() || isUntracked(field.owner());
    }

    /** Resolves a field as the JVM would, unless the JDK or a missing class declares it. */
    public Optional<Field> field(String owner, String name) {
        return find(owner)
                .flatMap(type -> type.fields.stream()
                        .filter(field -> field.name.equals(name))
                        .map(field -> new Field(type, field))
                        .findFirst()
                        .or(() -> parents(type)
                                .flatMap(up -> field(up, name).stream())
                                .findFirst()));
    }

    /** The program's class that declares a method. */
    public Optional<ClassNode> declaring(String owner, String name, String descriptor) {
        return find(owner)
                .flatMap(type ->
                        type.methods.stream().anyMatch(each -> each.name.equals(name) && each.desc.equals(descriptor))
                                ? Optional.of(type)
                                : parents(type)
                                        .flatMap(up -> declaring(up, name, descriptor).stream())
                                        .findFirst());
    }

    /** What a call runs, if that is the JDK's. */
    public Optional<JdkCall> jdkCall(int opcode, String owner, String name, String descriptor) {
        boolean own = JdkMember.jdkClass(owner).isEmpty();
        if (owner.startsWith("[") || (own && declaring(owner, name, descriptor).isPresent())) {
            return Optional.empty();
        }
        return inherited(owner, name, descriptor).map(member -> {
            Treatment treatment = Treatment.of(member);
            boolean ownReceiver = !member.isStatic() && (own || opcode == Opcodes.INVOKESPECIAL);
            return new JdkCall(member, ownReceiver ? treatment.withOwnReceiver() : treatment);
        });
    }

    private Optional<JdkMember> inherited(String owner, String name, String descriptor) {
        Optional<Class<?>> jdk = JdkMember.jdkClass(owner);
        if (jdk.isPresent()) {
            return JdkMember.find(jdk.get(), name, descriptor);
        }
        return find(owner).stream()
                .flatMap(ClassIndex::parents)
                .flatMap(up -> inherited(up, name, descriptor).stream())
                .findFirst();
    }

    @Override
    public void close() throws IOException {
        for (ZipFile jar : jars.values()) {
            jar.close();
        }
    }
}
