package dev.rewind.transformer.internal.classes;

import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Says when a compiled method runs, from who calls it. A lambda counts as called by the method that makes it. */
public final class MethodPhases {
    private final RunPhase.Graph<MethodNode> graph = new RunPhase.Graph<>();

    /**
     * Reads the calls among these classes.
     *
     * @param roles says which of them hold state; the others only set it up
     * @param confinable says of a method that no other classes call it
     */
    public MethodPhases(
            Collection<ClassNode> classes,
            java.util.function.Function<ClassNode, Role> roles,
            Predicate<MethodNode> confinable) {
        Map<String, MethodNode> known = new HashMap<>();
        for (ClassNode type : classes) {
            type.methods.stream()
                    .filter(confinable)
                    .forEach(method -> known.put(type.name + "." + method.name + method.desc, method));
        }
        for (ClassNode type : classes) {
            boolean state = roles.apply(type) == Role.STATE;
            for (MethodNode method : type.methods) {
                if (type.name.contains(GeneratedNames.FUNCTION) && (method.access & Opcodes.ACC_STATIC) != 0) {
                    // The class was a lambda, and this is what its maker calls.
                    type.methods.stream()
                            .filter(other -> (other.access & Opcodes.ACC_PUBLIC) != 0)
                            .forEach(other -> graph.call(caller(type, method), other, false));
                }
                for (AbstractInsnNode instruction : method.instructions) {
                    MethodNode callee = known.get(target(instruction));
                    if (callee != null) {
                        graph.call(state ? caller(type, method) : RunPhase.MAIN, callee, false);
                    }
                }
            }
        }
        graph.solve();
    }

    private static String target(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode lambda
                && lambda.bsmArgs.length > 1
                && lambda.bsmArgs[1] instanceof Handle body) {
            return body.getOwner() + "." + body.getName() + body.getDesc();
        }
        return instruction instanceof MethodInsnNode call ? call.owner + "." + call.name + call.desc : "";
    }

    private static Object caller(ClassNode type, MethodNode method) {
        if (method.name.equals("<clinit>") || (method.name.equals("<init>") && (type.access & Opcodes.ACC_ENUM) != 0)) {
            return RunPhase.LOADING;
        }
        return isMain(method) ? RunPhase.MAIN : method;
    }

    private static boolean isMain(MethodNode method) {
        return method.name.equals("main")
                && ((method.access & Opcodes.ACC_STATIC) != 0
                        || method.desc.equals("()V")
                        || method.desc.equals("([Ljava/lang/String;)V"));
    }

    public RunPhase of(ClassNode type, MethodNode method) {
        return graph.phase(caller(type, method));
    }
}
