package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * In {@code new Order(store.take())}, an object that has not been constructed is on the stack during a call that can
 * block, and the JVM lets nothing store it. So nulls take its place, and it is made when its arguments are there.
 */
final class PendingObjects implements Opcodes {
    private PendingObjects() {}

    /** Returns false, having changed nothing, if the code is not of the form that compilers give. */
    static boolean defer(CompiledMethod place, Collection<MethodInsnNode> suspensions) {
        MethodNode method = place.method();
        Map<AbstractInsnNode, VerifierTypes> types = VerifierTypes.of(place);
        // The verifier's name for such an object is the label of the instruction that made it.
        Set<Object> pending = suspensions.stream()
                .flatMap(call -> Stream.ofNullable(types.get(call)))
                .flatMap(before -> Stream.concat(before.locals().stream(), before.stack().stream()))
                .filter(Label.class::isInstance)
                .collect(Collectors.toSet());
        List<AbstractInsnNode> creations = new ArrayList<>();
        List<MethodInsnNode> constructions = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction.getOpcode() == NEW && pending.contains(below(types.get(instruction.getNext()), 0))) {
                creations.add(instruction);
            } else if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                Object receiver = below(types.get(call), Type.getArgumentCount(call.desc));
                if (pending.contains(receiver)) {
                    if (!receiver.equals(below(types.get(call), Type.getArgumentCount(call.desc) + 1))) {
                        return false;
                    }
                    constructions.add(call);
                }
            }
        }
        for (AbstractInsnNode creation : creations) {
            // The first object is dropped, and stays only so that its class is initialized at the same moment.
            Code code = new Code();
            code.pop();
            code.aconst(null);
            method.instructions.insert(creation, code.list());
        }
        int spare = method.maxLocals;
        for (MethodInsnNode call : constructions) {
            Code code = new Code();
            code.storeAll(spare, Type.getArgumentTypes(call.desc));
            code.pop2();
            code.anew(Type.getObjectType(call.owner));
            code.dup();
            method.maxLocals = Math.max(method.maxLocals, code.loadAll(spare, Type.getArgumentTypes(call.desc)));
            method.instructions.insertBefore(call, code.list());
        }
        UnaryOperator<Object> nulled =
                type -> type instanceof LabelNode label && pending.contains(label.getLabel()) ? NULL : type;
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FrameNode frame) {
                frame.local.replaceAll(nulled);
                frame.stack.replaceAll(nulled);
            }
        }
        return true;
    }

    private static Object below(@Nullable VerifierTypes types, int depth) {
        return types == null || depth >= types.stack().size()
                ? TOP
                : types.stack().get(types.stack().size() - 1 - depth);
    }
}
