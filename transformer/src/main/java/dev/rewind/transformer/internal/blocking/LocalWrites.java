package dev.rewind.transformer.internal.blocking;

import dev.rewind.runtime.spi.barrier.Elements;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.calls.IteratorCalls;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.classes.OperandOrigins;
import dev.rewind.transformer.internal.jdk.JdkMember;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The rewriter leaves alone the writes that can only reach a method's own objects: those to an array that no other code
 * has seen, and those that the compiler adds for a for-each loop and for try-with-resources. Once such an object lives
 * on in a frame it is state, so this logs them after all.
 */
final class LocalWrites implements Opcodes {
    private static final String ITERATOR = "()Ljava/util/Iterator;";

    private LocalWrites() {}

    /** Changes neither the stack's nor the variables' types, at any instruction that stays. */
    static void log(CompiledMethod place, List<Suspension> suspensions) {
        List<Type> saved =
                suspensions.stream().flatMap(each -> each.saved().stream()).toList();
        boolean arrays = saved.stream().anyMatch(type -> type.getSort() == Type.ARRAY);
        boolean iterators = saved.contains(Type.getType(Iterator.class));
        Set<MethodInsnNode> blocking =
                suspensions.stream().map(Suspension::call).collect(Collectors.toSet());
        InsnList instructions = place.method().instructions;
        VerifierTypes.of(place).forEach((instruction, types) -> {
            Code code = new Code();
            if (arrays
                    && OperandOrigins.storesElement(instruction)
                    && types.stack().get(types.stack().size() - 3) instanceof String array) {
                Type element = instruction.getOpcode() == AASTORE
                        ? InstructionAdapter.OBJECT_TYPE
                        : Type.getType(array.substring(1));
                code.invokestatic(
                        Type.getInternalName(Elements.class),
                        "store",
                        "([" + element + "I" + element + ")" + element,
                        false);
                code.discard(element);
            } else if (instruction instanceof MethodInsnNode call && !blocking.contains(call)) {
                if (iterators && isJdkIterator(call)) {
                    code.invokestatic(
                            Type.getInternalName(IteratorCalls.class),
                            call.name,
                            "(Ljava/lang/Iterable;)Ljava/util/Iterator;",
                            false);
                } else if (call.owner.equals(Type.getInternalName(Throwable.class))
                        && call.name.equals("addSuppressed")) {
                    code.swap();
                    code.invokestatic(
                            Type.getInternalName(Guards.class),
                            "suppressing",
                            "(Ljava/lang/Object;)Ljava/lang/Object;",
                            false);
                    code.checkcast(Type.getType(Throwable.class));
                    code.swap();
                    call.accept(code);
                }
            }
            if (code.list().size() > 0) {
                instructions.insert(instruction, code.list());
                instructions.remove(instruction);
            }
        });
    }

    private static boolean isJdkIterator(MethodInsnNode call) {
        return call.name.equals("iterator")
                && call.desc.equals(ITERATOR)
                && (call.getOpcode() == INVOKEVIRTUAL || call.getOpcode() == INVOKEINTERFACE)
                && JdkMember.jdkClass(call.owner)
                        .filter(Iterable.class::isAssignableFrom)
                        .isPresent();
    }
}
