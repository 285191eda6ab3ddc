package dev.rewind.transformer.internal.weave;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.audit.Audit;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.classes.LazyGetter;
import dev.rewind.transformer.internal.classes.MethodPhases;
import dev.rewind.transformer.internal.classes.OperandOrigins;
import dev.rewind.transformer.internal.classes.SerialVersion;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Loggers;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A set of class files, woven and audited. Those that were woven or transformed before stay as they are.
 *
 * @param files the class files, by the names that they were given with
 */
public record Weaving(Map<String, byte[]> files, List<Problem> problems) {

    /**
     * How to weave.
     *
     * @param untracked packages whose classes stay as they are, and may be extended and held
     * @param drivers the internal names of the classes that only set state up
     * @param own whether the classes are a module's own, which are woven whatever their package
     * @param lenient whether what their objects reach and cannot be undone is passed over
     */
    public record Options(List<String> untracked, Set<String> drivers, boolean own, boolean lenient) {
        /** For a library. */
        public static Options library(List<String> untracked) {
            return new Options(untracked, Set.of(), false, false);
        }
    }

    public static Weaving of(Map<String, byte[]> originals, List<Path> classpath, Options options) throws IOException {
        List<String> untracked = Stream.concat(options.untracked().stream(), Loggers.PACKAGES.stream())
                .toList();
        Map<String, ClassNode> classes = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : originals.entrySet()) {
            classes.put(file.getKey(), ClassFiles.parse(file.getKey(), file.getValue(), 0));
        }
        List<Problem> problems = new ArrayList<>();
        Optional<ClassNode> outdated =
                classes.values().stream().filter(ClassIndex::isOutdated).findFirst();
        if (outdated.isPresent()) {
            return new Weaving(
                    originals,
                    List.of(ProblemKind.OUTDATED.about(
                            CompiledMethod.file(outdated.get()), "Rewind 0.1.0 transformed this class")));
        }
        try (ClassIndex index = new ClassIndex(classes.values(), classpath, untracked)) {
            classes.values()
                    .removeIf(type -> index.role(type) != Role.PLAIN || (!options.own() && index.isFramework(type)));
            WovenLayout layout = new WovenLayout(
                    index,
                    classes.values().stream()
                            .map(type -> type.name)
                            .filter(name -> !options.drivers().contains(name))
                            .collect(Collectors.toSet()));
            classes.forEach((name, type) -> pinVersion(type, Objects.requireNonNull(originals.get(name)), index));
            weave(List.copyOf(classes.values()), layout, options, problems);
        }
        Map<String, byte[]> files = new TreeMap<>(originals);
        classes.forEach((name, type) -> {
            try {
                // With the original's constants in their places, attributes that ASM does not know stay valid.
                ClassWriter writer = new ClassWriter(new ClassReader(originals.get(name)), ClassWriter.COMPUTE_MAXS);
                type.accept(writer);
                files.put(name, writer.toByteArray());
            } catch (MethodTooLargeException | ClassTooLargeException e) {
                problems.add(ProblemKind.INPUT.about(name, "weaving would take this class past the JVM's size limit"));
            }
        });
        if (!Problem.anyError(problems)) {
            problems.addAll(Audit.of(files, classpath, untracked, true).problems());
        }
        return new Weaving(files, problems);
    }

    private static void weave(List<ClassNode> classes, WovenLayout layout, Options options, List<Problem> problems)
            throws IOException {
        ClassIndex index = layout.index();
        List<LazyGetter> getters = LazyGetter.in(classes);
        for (ClassNode type : classes) {
            ClassHeaders.mark(type, layout.isState(type), options.lenient());
            if (!index.isUntracked(type)) {
                MethodReferences.expand(type, index);
                type.methods.forEach(KeySets::loosen);
                if (!options.own()) {
                    type.methods.forEach(Seeds::supply);
                }
            }
            checkSuperclass(type, layout, problems);
        }
        LibraryHazards hazards = new LibraryHazards(layout);
        Map<MethodNode, OperandOrigins> flows = new HashMap<>();
        MethodPhases phases = new MethodPhases(
                classes, index::role, method -> (method.access & Opcodes.ACC_PRIVATE) != 0 && !isLambda(method));
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                OperandOrigins flow = new OperandOrigins(type, method);
                flows.put(method, flow);
                if (layout.isState(type)
                        && !options.lenient()
                        && !index.isUntracked(type)
                        && (type.access & Opcodes.ACC_SYNTHETIC) == 0) {
                    hazards.survey(new CompiledMethod(type, method), flow, phases.of(type, method));
                }
            }
        }
        // The layout reads the classes as they were, so they change shape only once all is decided.
        List<Runnable> reshapings = new ArrayList<>();
        for (ClassNode type : classes) {
            boolean hashed = needsHash(type, layout);
            for (MethodNode method : type.methods) {
                new WovenMethod(
                                layout,
                                hazards,
                                new CompiledMethod(type, method),
                                Objects.requireNonNull(flows.get(method)),
                                hashed)
                        .weave();
            }
            if (layout.isState(type)) {
                WovenInitializer.enclose(type, index, options.untracked());
            }
            if (layout.isRollbackable(type)) {
                WovenMembers members = new WovenMembers(layout, type, hashed);
                reshapings.add(members::install);
                reshapings.add(() -> WovenInitializer.prepend(type, members.initializer()));
            }
            if (layout.isTopmost(type)) {
                Class<?> base = layout.jdkBase(type);
                reshapings.add(() -> ClassHeaders.makeTopmost(type, base));
            }
        }
        getters.stream()
                .filter(getter -> layout.isRollbackable(getter.owner()))
                .forEach(getter -> reshapings.add(() -> WovenGetter.enclose(getter)));
        reshapings.forEach(Runnable::run);
        problems.addAll(hazards.warnings());
    }

    /** A lambda that an initializer makes may run at any time. */
    private static boolean isLambda(MethodNode method) {
        return (method.access & Opcodes.ACC_SYNTHETIC) != 0;
    }

    private static boolean needsHash(ClassNode type, WovenLayout layout) {
        return layout.inheritsIdentityHash(type)
                && type.methods.stream()
                        .filter(method -> method.name.equals("hashCode") && method.desc.equals("()I"))
                        .allMatch(method -> java.util.Arrays.stream(method.instructions.toArray())
                                .anyMatch(each -> each instanceof MethodInsnNode call
                                        && call.getOpcode() == Opcodes.INVOKESPECIAL
                                        && call.name.equals("hashCode")));
    }

    private static void checkSuperclass(ClassNode type, WovenLayout layout, List<Problem> problems) {
        if (!layout.isTopmost(type) || layout.extendsFramework(type)) {
            return;
        }
        String names = type.name.replace('/', '.') + " extends " + type.superName.replace('/', '.');
        if (JdkMember.jdkClass(type.superName).isEmpty()
                && layout.index().find(type.superName).isEmpty()) {
            String message = names + ", which is not on the class path; a checkpoint will refuse it if that has state";
            problems.add(ProblemKind.UNWOVEN.at(false, CompiledMethod.file(type), 0, message, ""));
        } else if (!JdkState.canExtend(layout.jdkBase(type))) {
            String message = names + ", which cannot be undone; a checkpoint will refuse its objects";
            problems.add(ProblemKind.JDK_STATE.at(false, CompiledMethod.file(type), 0, message, ""));
        }
    }

    private static void pinVersion(ClassNode type, byte[] original, ClassIndex index) {
        boolean serializable = index.anySupertype(
                type.name,
                name -> JdkMember.jdkClass(name)
                        .filter(Serializable.class::isAssignableFrom)
                        .isPresent());
        if (serializable
                && (type.access & (Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM)) == 0
                && !"java/lang/Record".equals(type.superName)
                && type.fields.stream().noneMatch(field -> field.name.equals("serialVersionUID"))) {
            int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
            type.visitField(access, "serialVersionUID", "J", null, SerialVersion.of(original));
        }
    }
}
