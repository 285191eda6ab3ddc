package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.barrier.LazyFields;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.classes.LazyGetter;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Tells the runtime when a getter that fills a cache begins and ends. Its code moves to a method of its own. */
final class WovenGetter {
    private static final Type OBJECT = Type.getType(Object.class);

    private WovenGetter() {}

    static void enclose(LazyGetter getter) {
        ClassNode type = getter.owner();
        MethodNode method = getter.method();
        MethodNode fill =
                new MethodNode(Opcodes.ACC_PRIVATE, GeneratedNames.FILL + method.name, method.desc, null, null);
        fill.instructions = method.instructions;
        fill.tryCatchBlocks = method.tryCatchBlocks;
        fill.localVariables = method.localVariables;
        fill.visibleLocalVariableAnnotations = method.visibleLocalVariableAnnotations;
        fill.invisibleLocalVariableAnnotations = method.invisibleLocalVariableAnnotations;
        type.methods.add(fill);

        LabelNode start = new LabelNode();
        LabelNode end = new LabelNode();
        LabelNode handler = new LabelNode();
        Instructions code = WovenLayout.owner(type, new Instructions().loadThis())
                .constant(getter.fieldList())
                .call(LazyFields.class, "enter", Object.class, Checkpoint.class, String.class)
                .store(OBJECT, 1)
                .add(start)
                .loadThis()
                .add(new MethodInsnNode(Opcodes.INVOKESPECIAL, type.name, fill.name, fill.desc, false))
                .add(end);
        leave(code).returning(Type.getReturnType(method.desc)).add(handler);
        if ((type.version & 0xffff) >= Opcodes.V1_6) {
            code.add(new FrameNode(
                    Opcodes.F_FULL, 2, new Object[] {type.name, OBJECT.getInternalName()}, 1, new Object[] {
                        "java/lang/Throwable"
                    }));
        }
        method.instructions = leave(code).op(Opcodes.ATHROW).list();
        method.tryCatchBlocks = List.of(new TryCatchBlockNode(start, end, handler, null));
        method.localVariables = null;
        method.visibleLocalVariableAnnotations = null;
        method.invisibleLocalVariableAnnotations = null;
    }

    private static Instructions leave(Instructions code) {
        return code.load(OBJECT, 1).call(LazyFields.class, "leave", Object.class);
    }
}
