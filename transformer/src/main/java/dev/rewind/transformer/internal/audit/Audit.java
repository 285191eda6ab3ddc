package dev.rewind.transformer.internal.audit;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.classes.MethodPhases;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Checks compiled classes for stores that bypass the journal. It shares no analysis with the rewriter, only the table of
 * JDK methods, so a fault in the rewriter shows here.
 *
 * @param rewritten how many of the classes were transformed or woven
 */
public record Audit(List<Problem> problems, int rewritten) {

    /** Audits class files, given by name. */
    public static Audit of(Map<String, byte[]> files, List<Path> classpath, List<String> untracked, boolean errors)
            throws IOException {
        List<ClassNode> classes = new ArrayList<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            classes.add(ClassFiles.parse(file.getKey(), file.getValue(), ClassReader.SKIP_FRAMES));
        }
        List<Problem> problems = new ArrayList<>();
        int rewritten = 0;
        Optional<ClassNode> outdated =
                classes.stream().filter(ClassIndex::isOutdated).findFirst();
        if (outdated.isPresent()) {
            return new Audit(
                    List.of(ProblemKind.OUTDATED.about(
                            CompiledMethod.file(outdated.get()), "Rewind 0.1.0 transformed this class")),
                    0);
        }
        try (ClassIndex index = new ClassIndex(classes, classpath, untracked)) {
            MethodPhases phases = new MethodPhases(
                    classes, index::role, method -> (method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) != 0);
            for (ClassNode type : classes) {
                Role role = index.role(type);
                rewritten += role == Role.PLAIN ? 0 : 1;
                if (role != Role.STATE && index.isRollbackable(type.name) && !index.isUntracked(type)) {
                    String message =
                            type.name.replace('/', '.') + " extends a transformed class, and is not transformed";
                    problems.add(ProblemKind.UNLOGGED_STORE.at(errors, CompiledMethod.file(type), 0, message, ""));
                }
                problems.addAll(bypassedOverrides(index, type, errors));
                for (MethodNode method : index.isFramework(type) ? List.<MethodNode>of() : type.methods) {
                    problems.addAll(new MethodAudit(
                                    index,
                                    new CompiledMethod(type, method),
                                    phases.of(type, method),
                                    errors && !index.isLenient(type))
                            .run());
                }
            }
        }
        return new Audit(problems.stream().distinct().toList(), rewritten);
    }

    /** An activity calls the twin of a method that can block, and would pass over an overriding method that has none. */
    private static List<Problem> bypassedOverrides(ClassIndex index, ClassNode type, boolean errors) {
        return type.methods.stream()
                .filter(method -> (method.access & (Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) == 0)
                .filter(method -> twinOf(type, method).isEmpty())
                .filter(method -> index.anySupertype(
                        type.name,
                        name -> index.find(name)
                                .flatMap(up -> twinOf(up, method))
                                .filter(twin -> (twin.access & Opcodes.ACC_SYNTHETIC) != 0)
                                .filter(twin -> (twin.access & Opcodes.ACC_BRIDGE) == 0)
                                .isPresent()))
                .map(method -> new Problem(
                        errors,
                        CompiledMethod.file(type),
                        CompiledMethod.firstLine(method),
                        ProblemKind.BLOCKING.label(),
                        method.name + " overrides a method that can block, and was compiled by javac alone",
                        "",
                        "Build it with rewind compile, or with Rewind's plugin."))
                .toList();
    }

    private static Optional<MethodNode> twinOf(ClassNode type, MethodNode method) {
        return type.methods.stream()
                .filter(twin -> twin.name.endsWith(GeneratedNames.TWIN)
                        && twin.name.equals(method.name + GeneratedNames.TWIN)
                        && twin.desc.replaceFirst("L[^;]*/Caller;\\)", ")").equals(method.desc))
                .findFirst();
    }
}
