package dev.rewind.transformer.internal.blocking;

import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/** Instructions under construction, with the few steps that all of this pass's code is made of. */
final class Code extends InstructionAdapter {
    private final MethodNode target;

    Code() {
        this(new MethodNode());
    }

    /** Appends to a method. */
    Code(MethodNode target) {
        super(Opcodes.ASM9, target);
        this.target = target;
    }

    InsnList list() {
        return target.instructions;
    }

    /** Pushes zero or null, for a value that nothing will look at. */
    void placeholder(Type type) {
        switch (type.getSort()) {
            case Type.VOID -> {}
            case Type.ARRAY, Type.OBJECT -> aconst(null);
            case Type.LONG -> lconst(0);
            case Type.FLOAT -> fconst(0);
            case Type.DOUBLE -> dconst(0);
            default -> iconst(0);
        }
    }

    void discard(Type type) {
        if (type.getSize() > 0) {
            visitInsn(type.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
        }
    }

    /** Pushes consecutive local variables. Returns the slot after them. */
    int loadAll(int first, Type[] types) {
        int slot = first;
        for (Type type : types) {
            load(slot, type);
            slot += type.getSize();
        }
        return slot;
    }

    /** Moves the top of the stack into consecutive local variables. */
    void storeAll(int first, Type[] types) {
        int slot = first + Arrays.stream(types).mapToInt(Type::getSize).sum();
        for (int i = types.length - 1; i >= 0; i--) {
            slot -= types[i].getSize();
            store(slot, types[i]);
        }
    }

    /** A target of jumps, with the verifier's types there. */
    void target(Label label, List<Object> locals, List<Object> stack) {
        mark(label);
        visitFrame(Opcodes.F_NEW, locals.size(), locals.toArray(), stack.size(), stack.toArray());
    }
}
