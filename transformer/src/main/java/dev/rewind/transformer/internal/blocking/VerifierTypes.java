package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The types that the JVM's verifier sees before an instruction, in ASM's notation. They follow from the compiler's own
 * stack map, so no class has to be loaded. A long or a double is one entry on the stack, and two among the locals.
 */
record VerifierTypes(List<Object> locals, List<Object> stack) {
    /** Those before each instruction of a method that can be reached. */
    static Map<AbstractInsnNode, VerifierTypes> of(CompiledMethod place) {
        MethodNode method = place.method();
        AnalyzerAdapter verifier =
                new AnalyzerAdapter(place.type().name, method.access, method.name, method.desc, null);
        Map<AbstractInsnNode, VerifierTypes> all = new HashMap<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (verifier.locals != null) {
                all.put(instruction, new VerifierTypes(List.copyOf(verifier.locals), packed(verifier.stack)));
            }
            instruction.accept(verifier);
        }
        return all;
    }

    /** Leaves out the second half of each long and double, as a stack map does. */
    static List<Object> packed(List<Object> slots) {
        List<Object> values = new ArrayList<>();
        for (int i = 0; i < slots.size(); i += size(slots.get(i))) {
            values.add(slots.get(i));
        }
        return values;
    }

    static int size(Object type) {
        return Opcodes.LONG.equals(type) || Opcodes.DOUBLE.equals(type) ? 2 : 1;
    }

    /** Whether there is nothing to save: the slot is unused, or is known to hold null. */
    static boolean isEmpty(Object type) {
        return Opcodes.TOP.equals(type) || Opcodes.NULL.equals(type);
    }

    static Type toType(Object type) {
        if (type instanceof String name) {
            return Type.getObjectType(name);
        }
        return Map.<Object, Type>of(
                        Opcodes.INTEGER, Type.INT_TYPE,
                        Opcodes.FLOAT, Type.FLOAT_TYPE,
                        Opcodes.LONG, Type.LONG_TYPE,
                        Opcodes.DOUBLE, Type.DOUBLE_TYPE)
                .getOrDefault(type, Type.getType(Object.class));
    }

    static Object from(Type type) {
        return switch (type.getSort()) {
            case Type.ARRAY, Type.OBJECT -> type.getInternalName();
            case Type.FLOAT -> Opcodes.FLOAT;
            case Type.LONG -> Opcodes.LONG;
            case Type.DOUBLE -> Opcodes.DOUBLE;
            default -> Opcodes.INTEGER;
        };
    }
}
