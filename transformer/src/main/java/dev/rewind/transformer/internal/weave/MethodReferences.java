package dev.rewind.transformer.internal.weave;

import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Loggers;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Turns method references to the JDK into calls in methods of the class, which are then woven like any other. */
final class MethodReferences {
    private MethodReferences() {}

    static void expand(ClassNode type, ClassIndex index) {
        for (MethodNode method : List.copyOf(type.methods)) {
            for (AbstractInsnNode instruction : method.instructions) {
                if (instruction instanceof InvokeDynamicInsnNode lambda
                        && lambda.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && lambda.bsmArgs[1] instanceof Handle target
                        && target.getTag() != Opcodes.H_INVOKESPECIAL
                        && (Loggers.writes(target.getOwner().replace('/', '.'), target.getName())
                                || index.jdkCall(
                                                opcodeOf(target), target.getOwner(), target.getName(), target.getDesc())
                                        .filter(MethodReferences::matters)
                                        .isPresent())) {
                    lambda.bsmArgs[1] = bridge(type, target, Type.getArgumentTypes(lambda.desc));
                }
            }
        }
    }

    private static boolean matters(ClassIndex.JdkCall call) {
        return !call.treatment().isNone()
                || Hazard.of(call.member()).isPresent()
                || (call.member().isConstructor()
                        && JdkState.reversible(call.member().owner()).isPresent());
    }

    private static int opcodeOf(Handle target) {
        return switch (target.getTag()) {
            case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
            case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
            case Opcodes.H_NEWINVOKESPECIAL -> Opcodes.INVOKESPECIAL;
            default -> Opcodes.INVOKEVIRTUAL;
        };
    }

    private static Handle bridge(ClassNode type, Handle target, Type[] captured) {
        int opcode = opcodeOf(target);
        Type owner = Type.getObjectType(target.getOwner());
        Type result = opcode == Opcodes.INVOKESPECIAL ? owner : Type.getReturnType(target.getDesc());
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        Instructions code = new Instructions();
        if (opcode == Opcodes.INVOKESPECIAL) {
            code.add(new TypeInsnNode(Opcodes.NEW, target.getOwner())).op(Opcodes.DUP);
        } else if (opcode != Opcodes.INVOKESTATIC) {
            parameters.add(0, captured.length > 0 ? captured[0] : owner);
        }
        int slots = 0;
        for (Type parameter : parameters) {
            code.load(parameter, slots);
            slots += parameter.getSize();
        }
        code.add(new MethodInsnNode(
                opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface()));
        MethodNode bridge = new MethodNode(
                Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC,
                GeneratedNames.CALL + type.methods.size(),
                Type.getMethodDescriptor(result, parameters.toArray(Type[]::new)),
                null,
                null);
        bridge.instructions.add(code.returning(result).list());
        bridge.maxLocals = slots;
        bridge.maxStack = slots + 2;
        type.methods.add(bridge);
        boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
        return new Handle(Opcodes.H_INVOKESTATIC, type.name, bridge.name, bridge.desc, inInterface);
    }
}
