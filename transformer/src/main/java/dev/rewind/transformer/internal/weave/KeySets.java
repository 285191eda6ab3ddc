package dev.rewind.transformer.internal.weave;

import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.Treatment;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Gives a method plain sets in place of ConcurrentHashMap's {@code KeySetView}s, if nothing in it needs that class. */
final class KeySets {
    private static final String VIEW = Type.getInternalName(ConcurrentHashMap.KeySetView.class);
    private static final String SET = Type.getInternalName(Set.class);

    private KeySets() {}

    static void loosen(MethodNode method) {
        AbstractInsnNode[] code = method.instructions.toArray();
        if (method.desc.contains(VIEW) || Arrays.stream(code).anyMatch(KeySets::needsView)) {
            return;
        }
        for (AbstractInsnNode instruction : code) {
            if (instruction instanceof FrameNode frame) {
                loosen(frame.local);
                loosen(frame.stack);
            } else if (instruction instanceof MethodInsnNode call && call.owner.equals(VIEW)) {
                method.instructions.set(call, new MethodInsnNode(Opcodes.INVOKEINTERFACE, SET, call.name, call.desc));
            } else if (instruction instanceof MethodInsnNode call) {
                plainSource(call).ifPresent(source -> {
                    method.instructions.insert(
                            call, new Instructions().call(source).list());
                    method.instructions.remove(call);
                });
            }
        }
    }

    private static void loosen(@Nullable List<Object> types) {
        if (types != null) {
            types.replaceAll(type -> VIEW.equals(type) ? SET : type);
        }
    }

    private static boolean needsView(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call) {
            return call.owner.equals(VIEW)
                    ? JdkMember.find(Set.class, call.name, call.desc).isEmpty()
                    : call.desc.contains(VIEW) && plainSource(call).isEmpty();
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            return call.desc.contains(VIEW);
        }
        return (instruction instanceof FieldInsnNode field && field.desc.contains(VIEW))
                || (instruction instanceof TypeInsnNode type && type.desc.contains(VIEW));
    }

    private static Optional<Method> plainSource(MethodInsnNode call) {
        return call.owner.equals(Type.getInternalName(ConcurrentHashMap.class))
                        && call.getOpcode() != Opcodes.INVOKESPECIAL
                ? JdkMember.find(ConcurrentHashMap.class, call.name, call.desc)
                        .flatMap(Treatment::asPlainSet)
                        .flatMap(Treatment::redirect)
                : Optional.empty();
    }
}
