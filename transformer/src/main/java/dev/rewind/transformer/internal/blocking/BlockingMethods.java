package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the methods of a module that can block, from the calls that they make. A library's show by their twins. */
final class BlockingMethods implements Opcodes {
    private record Target(String owner, String name, String descriptor) {}

    private final Hierarchy hierarchy;
    private final List<ClassNode> classes;
    private final Map<Target, Optional<CompiledMethod>> resolved = new HashMap<>();
    private final Map<Target, List<CompiledMethod>> overriders = new HashMap<>();

    /** The methods that can be given a twin, each with those of its calls at which it could be suspended. */
    private final Map<CompiledMethod, List<MethodInsnNode>> calls = new LinkedHashMap<>();

    private final Map<CompiledMethod, Blocking> found = new LinkedHashMap<>();

    /** The names of the methods that block. Other calls need no search for overriding methods. */
    private final Set<String> names = new HashSet<>();

    private final Set<MethodNode> overridden = new HashSet<>();

    /** Looks through the transformed classes of a module. */
    BlockingMethods(Hierarchy hierarchy, List<ClassNode> classes) {
        this.hierarchy = hierarchy;
        this.classes = classes;
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                CompiledMethod compiled = new CompiledMethod(type, method);
                boolean writtenByHand = method.name.endsWith(TwinNames.name(""))
                        || declaredTwin(compiled).isPresent();
                if (whyNotSuspendable(method).isEmpty() && !writtenByHand) {
                    Set<AbstractInsnNode> locked = ControlFlow.synchronizedIn(method);
                    calls.put(
                            compiled,
                            callsIn(method)
                                    .filter(call -> !locked.contains(call))
                                    .toList());
                }
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (Map.Entry<CompiledMethod, List<MethodInsnNode>> entry : calls.entrySet()) {
                Blocking now = entry.getValue().stream().map(this::of).reduce(Blocking.NEVER, Blocking::or);
                if (now != found.getOrDefault(entry.getKey(), Blocking.NEVER)) {
                    found.put(entry.getKey(), now);
                    names.add(entry.getKey().method().name);
                    noteOverridden(entry.getKey());
                    changed = true;
                }
            }
        }
    }

    /** The module's own declarations that a method overrides may be called from other modules, so they need twins too. */
    private void noteOverridden(CompiledMethod method) {
        for (ClassNode up : hierarchy.supertypes(method.type().name)) {
            Hierarchy.declared(up, method.method().name, method.method().desc)
                    .filter(declared -> Hierarchy.isOverridable(declared) && Hierarchy.isOverridable(method.method()))
                    .filter(declared -> calls.containsKey(new CompiledMethod(up, declared)))
                    .ifPresent(overridden::add);
        }
    }

    static Stream<MethodInsnNode> callsIn(MethodNode method) {
        return Arrays.stream(method.instructions.toArray())
                .filter(MethodInsnNode.class::isInstance)
                .map(MethodInsnNode.class::cast);
    }

    /** Where a method runs that no activity could be suspended in, such as "a constructor". */
    static Optional<String> whyNotSuspendable(MethodNode method) {
        if (method.name.startsWith("<")) {
            return Optional.of(method.name.equals("<init>") ? "a constructor" : "a static initializer");
        }
        boolean main = method.name.equals("main") && method.desc.equals("([Ljava/lang/String;)V");
        return main ? Optional.of("main, outside any activity") : Optional.empty();
    }

    /** The module's own methods that can block. */
    Set<CompiledMethod> all() {
        return found.keySet();
    }

    /** The calls at which one of {@link #all} can be suspended. */
    List<MethodInsnNode> suspensions(CompiledMethod method) {
        return calls.getOrDefault(method, List.of()).stream()
                .filter(call -> of(call) != Blocking.NEVER)
                .toList();
    }

    Optional<CompiledMethod> resolve(MethodInsnNode call) {
        return resolved.computeIfAbsent(
                new Target(call.owner, call.name, call.desc),
                key -> hierarchy.resolve(call.owner, call.name, call.desc));
    }

    /** Anything but {@link Blocking#NEVER} means that the method has a twin, or will have. */
    Blocking of(CompiledMethod method) {
        Blocking own = found.get(method);
        if (own != null) {
            return own;
        }
        return declaredTwin(method)
                .map(twin -> Hierarchy.is(twin, ACC_BRIDGE) || isMarked(twin) ? Blocking.MAYBE : Blocking.SURELY)
                .orElse(needsTwin(method.method()) ? Blocking.MAYBE : Blocking.NEVER);
    }

    /** Whether a method must have a twin for the sake of those that override it. */
    boolean needsTwin(MethodNode method) {
        return isMarked(method) || overridden.contains(method);
    }

    private boolean blocksItself(CompiledMethod method) {
        return found.containsKey(method)
                || declaredTwin(method)
                        .filter(twin -> !Hierarchy.is(twin, ACC_BRIDGE))
                        .isPresent();
    }

    Blocking of(MethodInsnNode call) {
        Optional<CompiledMethod> callee = resolve(call);
        boolean virtual = call.getOpcode() == INVOKEVIRTUAL || call.getOpcode() == INVOKEINTERFACE;
        // A bridge calls its method virtually, which a call of super must not do.
        Blocking direct = callee.filter(method -> virtual || blocksItself(method))
                .map(this::of)
                .orElse(Blocking.NEVER);
        if (!virtual
                || !names.contains(call.name)
                || callee.filter(method -> !Hierarchy.isOverridable(method.method()))
                        .isPresent()) {
            return direct;
        }
        List<CompiledMethod> targets =
                overriders.computeIfAbsent(new Target(call.owner, call.name, call.desc), this::targets);
        if (targets.stream().allMatch(target -> of(target) == Blocking.NEVER)) {
            return direct;
        }
        boolean allSeen = callee.filter(calls::containsKey).isPresent();
        return allSeen && targets.stream().allMatch(target -> of(target) == Blocking.SURELY)
                ? Blocking.SURELY
                : direct.or(Blocking.MAYBE);
    }

    /** What a virtual call runs on the objects of the module's classes. */
    private List<CompiledMethod> targets(Target call) {
        return classes.stream()
                .filter(type -> hierarchy.isSubtype(type.name, call.owner()))
                .flatMap(type -> hierarchy.resolve(type.name, call.name(), call.descriptor()).stream())
                .filter(target -> !Hierarchy.is(target.method(), ACC_ABSTRACT))
                .distinct()
                .toList();
    }

    static Optional<MethodNode> declaredTwin(CompiledMethod method) {
        return Hierarchy.declared(
                method.type(), TwinNames.name(method.method().name), TwinNames.descriptor(method.method().desc));
    }

    private static boolean isMarked(MethodNode method) {
        return method.invisibleAnnotations != null
                && method.invisibleAnnotations.stream().anyMatch(mark -> mark.desc.equals(TwinNames.MAY_BLOCK));
    }
}
