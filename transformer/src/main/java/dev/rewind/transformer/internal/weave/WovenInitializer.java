package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.internal.Statics;
import dev.rewind.runtime.internal.calls.Identities;
import dev.rewind.transformer.internal.classes.ClassIndex;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Edits a compiled class's static initializer. */
final class WovenInitializer {
    private static final String NAME = "<clinit>";

    private WovenInitializer() {}

    /** Keeps it out of the event that happens to cause it, and freezes what it has made. */
    static void enclose(ClassNode type, ClassIndex index, Hazards hazards) {
        for (MethodNode method : type.methods) {
            if (!method.name.equals(NAME) || (type.access & Opcodes.ACC_SYNTHETIC) != 0 || index.isUntracked(type)) {
                continue;
            }
            List<FieldNode> statics = type.fields.stream()
                    .filter(field ->
                            (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)) == Opcodes.ACC_STATIC)
                    .filter(field -> Layout.mayChange(Type.getType(field.desc)))
                    .filter(field -> !index.isUntracked(new ClassIndex.Field(type, field)))
                    .toList();
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction.getOpcode() == Opcodes.RETURN) {
                    Code end = new Code().call(Identities.class, "leave").op(Opcodes.POP);
                    for (FieldNode field : statics) {
                        Code value =
                                new Code().add(new FieldInsnNode(Opcodes.GETSTATIC, type.name, field.name, field.desc));
                        end.array(Object.class, 1).element(0, value);
                        end.call(Statics.class, hazards.changes(field) ? "ignore" : "guard", Object[].class);
                    }
                    guardConstants(type, index, hazards, end);
                    method.instructions.insertBefore(instruction, end.list());
                }
            }
            Code start = new Code().constant(type.name.replace('/', '.')).call(Identities.class, "enter", String.class);
            method.instructions.insert(start.op(Opcodes.POP).list());
        }
    }

    /** What an enum's constants hold is static state too. */
    private static void guardConstants(ClassNode type, ClassIndex index, Hazards hazards, Code end) {
        List<FieldNode> constants = type.fields.stream()
                .filter(field -> (field.access & Opcodes.ACC_ENUM) != 0)
                .toList();
        for (FieldNode field : type.fields) {
            if (constants.isEmpty()
                    || (field.access & Opcodes.ACC_STATIC) != 0
                    || !Layout.mayChange(Type.getType(field.desc))
                    || index.isUntracked(new ClassIndex.Field(type, field))) {
                continue;
            }
            end.array(Object.class, constants.size());
            for (int i = 0; i < constants.size(); i++) {
                FieldNode constant = constants.get(i);
                end.element(
                        i,
                        new Code()
                                .add(new FieldInsnNode(Opcodes.GETSTATIC, type.name, constant.name, constant.desc))
                                .add(new FieldInsnNode(Opcodes.GETFIELD, type.name, field.name, field.desc)));
            }
            end.call(Statics.class, hazards.changes(field) ? "ignore" : "guard", Object[].class);
        }
    }

    /** Runs some code before all else, in an initializer that is made if there is none. */
    static void prepend(ClassNode type, Code code) {
        MethodNode initializer = type.methods.stream()
                .filter(method -> method.name.equals(NAME))
                .findFirst()
                .orElseGet(() -> {
                    MethodNode empty = new MethodNode(Opcodes.ACC_STATIC, NAME, "()V", null, null);
                    empty.instructions.add(new Code().op(Opcodes.RETURN).list());
                    type.methods.add(empty);
                    return empty;
                });
        initializer.instructions.insert(code.list());
    }
}
