package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.spi.barrier.Identities;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** A sequence of instructions under construction. */
final class Instructions {
    private final InsnList list = new InsnList();

    InsnList list() {
        return list;
    }

    Instructions add(AbstractInsnNode instruction) {
        list.add(instruction);
        return this;
    }

    Instructions op(int... opcodes) {
        for (int opcode : opcodes) {
            list.add(new InsnNode(opcode));
        }
        return this;
    }

    Instructions constant(Object value) {
        return add(new LdcInsnNode(value));
    }

    Instructions loadThis() {
        return add(new VarInsnNode(Opcodes.ALOAD, 0));
    }

    Instructions load(Type type, int slot) {
        return add(new VarInsnNode(type.getOpcode(Opcodes.ILOAD), slot));
    }

    Instructions store(Type type, int slot) {
        return add(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
    }

    Instructions cast(Type type) {
        return add(new TypeInsnNode(Opcodes.CHECKCAST, type.getInternalName()));
    }

    Instructions pop(Type type) {
        return op(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }

    /** Replaces a value by its hash. */
    Instructions hash(Type type) {
        return switch (type.getSort()) {
            case Type.OBJECT, Type.ARRAY -> call(Identities.class, "hashOrZero", Object.class);
            case Type.BOOLEAN -> call(Boolean.class, "hashCode", boolean.class);
            case Type.LONG -> call(Long.class, "hashCode", long.class);
            case Type.FLOAT -> call(Float.class, "hashCode", float.class);
            case Type.DOUBLE -> call(Double.class, "hashCode", double.class);
            default -> this;
        };
    }

    Instructions returning(Type type) {
        return op(type.getOpcode(Opcodes.IRETURN));
    }

    /** Makes an array with a number of elements, each of which the caller then gives with {@link #element}. */
    Instructions array(Class<?> component, int length) {
        return constant(length).add(new TypeInsnNode(Opcodes.ANEWARRAY, Type.getInternalName(component)));
    }

    Instructions strings(List<String> values) {
        array(String.class, values.size());
        for (int i = 0; i < values.size(); i++) {
            element(i, new Instructions().constant(values.get(i)));
        }
        return this;
    }

    Instructions element(int index, Instructions value) {
        op(Opcodes.DUP).constant(index);
        list.add(value.list);
        return op(Opcodes.AASTORE);
    }

    /** Calls a method of the runtime or the JDK. Looking it up here makes a wrong name fail in the weaver. */
    Instructions call(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return call(owner.getMethod(name, parameters));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("the runtime does not match the weaver", e);
        }
    }

    Instructions call(Method method) {
        return add(new MethodInsnNode(
                Modifier.isStatic(method.getModifiers()) ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL,
                Type.getInternalName(method.getDeclaringClass()),
                method.getName(),
                Type.getMethodDescriptor(method),
                false));
    }
}
