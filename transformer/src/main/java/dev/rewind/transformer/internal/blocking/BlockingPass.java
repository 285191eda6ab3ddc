package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.classes.ClassFiles;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/**
 * The outcome of making a module's blocking methods resumable.
 *
 * @param files the class files that it changed or made, by path; none if nothing in the module blocks
 */
public record BlockingPass(Map<String, byte[]> files, List<Problem> problems) {

    /**
     * Runs the pass.
     *
     * @param all the module's class files, by path
     * @param transformed says of a class whether its writes are logged. No other may be suspended.
     */
    public static BlockingPass over(
            Map<String, byte[]> all, List<Path> classpath, BiPredicate<ClassIndex, ClassNode> transformed)
            throws IOException {
        try (ClassIndex libraries = new ClassIndex(List.of(), classpath, List.of())) {
            if (!all.containsKey(TwinNames.CALLER + ".class")
                    && libraries.find(TwinNames.CALLER).isEmpty()) {
                return new BlockingPass(Map.of(), List.of());
            }
        }
        Map<String, ClassNode> classes = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : all.entrySet()) {
            ClassNode type = ClassFiles.parse(file.getKey(), file.getValue(), ClassReader.EXPAND_FRAMES);
            if (file.getKey().equals(type.name + ".class")) {
                classes.put(type.name, type);
            }
        }
        List<ClassNode> suspendable = new ArrayList<>();
        Set<ClassNode> changed = new HashSet<>();
        try (ClassIndex index = new ClassIndex(classes.values(), classpath, List.of())) {
            for (ClassNode host : classes.values().stream()
                    .filter(type -> transformed.test(index, type))
                    .toList()) {
                suspendable.add(host);
                for (ClassNode lambda : LambdaClasses.extract(new Hierarchy(index), host)) {
                    ClassNode nest = classes.getOrDefault(lambda.nestHostClass, host);
                    nest.visitNestMember(lambda.name);
                    classes.put(lambda.name, lambda);
                    suspendable.add(lambda);
                    changed.addAll(List.of(host, nest, lambda));
                }
            }
        }
        try (ClassIndex index = new ClassIndex(classes.values(), classpath, List.of())) {
            return rewrite(new Hierarchy(index), List.copyOf(classes.values()), suspendable, changed);
        } catch (AnalyzerException e) {
            throw new IOException("a class is not valid bytecode: " + e.getMessage(), e);
        }
    }

    private static BlockingPass rewrite(
            Hierarchy hierarchy, List<ClassNode> classes, List<ClassNode> suspendable, Set<ClassNode> withLambdas)
            throws AnalyzerException {
        BlockingMethods blocking = new BlockingMethods(hierarchy, suspendable);
        List<Problem> problems = new ArrayList<>(MisplacedCalls.in(suspendable, hierarchy, blocking));
        Map<CompiledMethod, List<Suspension>> plans = new LinkedHashMap<>();
        for (CompiledMethod method : blocking.all()) {
            List<MethodInsnNode> calls = blocking.suspensions(method);
            if (!PendingObjects.defer(method, calls)) {
                problems.add(method.problem(
                        true, ProblemKind.BLOCKING, calls.get(0), "an argument of a constructor can block"));
                continue;
            }
            List<Suspension> suspensions = Suspension.in(method, calls, hierarchy.index());
            suspensions.forEach(suspension -> problems.addAll(unsavable(hierarchy, blocking, method, suspension)));
            plans.put(method, suspensions);
        }
        if (Problem.anyError(problems)) {
            return new BlockingPass(Map.of(), problems.stream().distinct().toList());
        }
        Twins twins = new Twins(hierarchy, blocking);
        plans.forEach((method, suspensions) -> {
            LocalWrites.log(method, suspensions);
            new ResumableCode(method, suspensions).install();
            suspensions.forEach(suspension -> twins.redirect(method.type(), suspension.call()));
        });
        plans.keySet().forEach(method -> twins.split(method, blocking.of(method)));
        classes.stream()
                .sorted(Comparator.comparing(
                        type -> hierarchy.supertypes(type.name).size()))
                .forEach(type -> problems.addAll(twins.bridge(type)));
        Map<String, byte[]> files = new TreeMap<>();
        if (!twins.changed().isEmpty()) {
            Stream.concat(twins.changed().stream(), withLambdas.stream())
                    .distinct()
                    .forEach(type -> write(type, files, problems));
        }
        return new BlockingPass(files, problems);
    }

    /** What lives across a call that blocks is state, so the rules for a field hold for it. */
    private static List<Problem> unsavable(
            Hierarchy hierarchy, BlockingMethods blocking, CompiledMethod method, Suspension suspension) {
        List<Problem> problems = new ArrayList<>();
        MethodInsnNode call = suspension.call();
        for (Type type : suspension.saved()) {
            Optional<String> why = hierarchy.canName(method.type().name, type)
                    ? Optional.empty()
                    : Optional.of("a " + type.getClassName() + " is of a class that this one cannot name");
            if (type.getSort() == Type.OBJECT && blocking.of(call) == Blocking.SURELY) {
                why = why.or(() -> JdkMember.jdkClass(type.getInternalName())
                        .flatMap(JdkState::asField)
                        .map(Hazard::message));
            }
            why.ifPresent(text -> problems.add(new Problem(
                    true,
                    CompiledMethod.file(method.type()),
                    CompiledMethod.lineOf(call),
                    ProblemKind.BLOCKING.label(),
                    "a variable that is used after " + call.name + " blocks is state, and " + text,
                    "",
                    "Finish with it before the call, or make it afterwards.")));
        }
        return problems;
    }

    private static void write(ClassNode type, Map<String, byte[]> files, List<Problem> problems) {
        try {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            files.put(type.name + ".class", writer.toByteArray());
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            problems.add(ProblemKind.INPUT.about(
                    CompiledMethod.file(type),
                    "making it resumable would take a method past the JVM's size limit. Split the method."));
        }
    }
}
