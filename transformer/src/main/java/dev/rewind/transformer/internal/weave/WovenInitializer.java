package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.barrier.Frameworks;
import dev.rewind.runtime.spi.barrier.Statics;
import dev.rewind.transformer.internal.classes.ClassIndex;
import java.lang.invoke.MethodHandles;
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
    static void enclose(ClassNode type, ClassIndex index, List<String> untracked) {
        if ((type.access & Opcodes.ACC_SYNTHETIC) != 0 || index.isUntracked(type)) {
            return;
        }
        List<FieldNode> fields = type.fields.stream()
                .filter(field ->
                        (field.access & Opcodes.ACC_SYNTHETIC) == 0 && ClassIndex.mayChange(Type.getType(field.desc)))
                .filter(field -> !index.isUntracked(new ClassIndex.Field(type, field)))
                .toList();
        for (MethodNode method : type.methods) {
            if (method.name.equals(NAME)) {
                for (AbstractInsnNode instruction : method.instructions.toArray()) {
                    if (instruction.getOpcode() == Opcodes.RETURN) {
                        method.instructions.insertBefore(
                                instruction, guards(type, fields).list());
                    }
                }
                prepend(
                        type,
                        new Instructions()
                                .constant(type.name.replace('/', '.'))
                                .call(Ambient.class, "beginLoading", String.class));
            }
        }
        List<String> settable = fields.stream()
                .filter(field -> (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_STATIC)
                .map(field -> field.name)
                .toList();
        if (!settable.isEmpty()) {
            prepend(
                    type,
                    new Instructions()
                            .call(MethodHandles.class, "lookup")
                            .op(Opcodes.ICONST_0)
                            .strings(settable)
                            .call(
                                    Statics.class,
                                    "settable",
                                    MethodHandles.Lookup.class,
                                    boolean.class,
                                    String[].class));
        }
        if (!untracked.isEmpty() && (type.access & Opcodes.ACC_INTERFACE) == 0) {
            prepend(type, new Instructions().strings(untracked).call(Frameworks.class, "untrack", String[].class));
        }
    }

    /** What an enum's constants hold is static state too. */
    private static Instructions guards(ClassNode type, List<FieldNode> fields) {
        Instructions code = new Instructions().call(Ambient.class, "endLoading");
        for (FieldNode field : fields) {
            String name = type.name.replace('/', '.') + "." + field.name;
            if ((field.access & Opcodes.ACC_STATIC) != 0) {
                if ((field.access & Opcodes.ACC_ENUM) == 0) {
                    guard(code.constant(name).add(read(Opcodes.GETSTATIC, type, field)));
                }
                continue;
            }
            for (FieldNode constant : type.fields) {
                if ((constant.access & Opcodes.ACC_ENUM) != 0) {
                    guard(code.constant(name)
                            .add(read(Opcodes.GETSTATIC, type, constant))
                            .add(read(Opcodes.GETFIELD, type, field)));
                }
            }
        }
        return code;
    }

    private static void guard(Instructions code) {
        code.call(Statics.class, "guard", String.class, Object.class);
    }

    private static FieldInsnNode read(int opcode, ClassNode type, FieldNode field) {
        return new FieldInsnNode(opcode, type.name, field.name, field.desc);
    }

    /** Runs some code before all else, in an initializer that is made if there is none. */
    static void prepend(ClassNode type, Instructions code) {
        MethodNode initializer = type.methods.stream()
                .filter(method -> method.name.equals(NAME))
                .findFirst()
                .orElseGet(() -> {
                    MethodNode empty = new MethodNode(Opcodes.ACC_STATIC, NAME, "()V", null, null);
                    empty.instructions.add(new Instructions().op(Opcodes.RETURN).list());
                    type.methods.add(empty);
                    return empty;
                });
        initializer.instructions.insert(code.list());
    }
}
