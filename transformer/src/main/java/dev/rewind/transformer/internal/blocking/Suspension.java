package dev.rewind.transformer.internal.blocking;

import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * One call at which a method can be suspended, and what the method needs in order to make that call again.
 *
 * @param types the verifier's types before the call
 * @param locals the local variables that are still needed, but for {@code this}
 * @param operands what is on the stack beneath the arguments, from the bottom; the last is the receiver, if there is one
 */
record Suspension(MethodInsnNode call, VerifierTypes types, List<Local> locals, List<Operand> operands) {
    record Local(int slot, Type type) {}

    /**
     * A value on the stack.
     *
     * @param recipe instructions that give it again, so that it need not be saved; or none
     * @param guarded whether it was saved in the journal for a write that is still to come
     */
    record Operand(Type type, List<AbstractInsnNode> recipe, boolean guarded) {
        boolean isSaved() {
            return recipe.isEmpty();
        }
    }

    /** Describes those of a method's calls that can be reached. */
    static List<Suspension> in(CompiledMethod place, Collection<MethodInsnNode> calls, ClassIndex index)
            throws AnalyzerException {
        MethodNode method = place.method();
        Map<AbstractInsnNode, VerifierTypes> verified = VerifierTypes.of(place);
        Frame<SourceValue>[] sources = new Analyzer<>(new SourceInterpreter()).analyze(place.type().name, method);
        BitSet[] live = new ControlFlow(method).live();
        boolean hasThis = !Hierarchy.is(method, Opcodes.ACC_STATIC);
        List<Suspension> all = new ArrayList<>();
        for (MethodInsnNode call : calls) {
            int at = method.instructions.indexOf(call);
            VerifierTypes types = verified.get(call);
            if (types == null || sources[at] == null) {
                continue;
            }
            List<Local> locals = live[at].stream()
                    .filter(slot ->
                            (slot > 0 || !hasThis) && slot < types.locals().size())
                    .filter(slot -> !VerifierTypes.isEmpty(types.locals().get(slot)))
                    .mapToObj(slot ->
                            new Local(slot, VerifierTypes.toType(types.locals().get(slot))))
                    .toList();
            List<Operand> operands = new ArrayList<>();
            for (int i = 0; i < types.stack().size() - Type.getArgumentCount(call.desc); i++) {
                Object type = types.stack().get(i);
                Set<AbstractInsnNode> made = sources[at].getStack(i).insns;
                List<AbstractInsnNode> recipe = VerifierTypes.isEmpty(type)
                        ? List.of(new InsnNode(Opcodes.ACONST_NULL))
                        : made.size() == 1 ? recipe(made.iterator().next(), hasThis, index) : List.of();
                operands.add(new Operand(
                        VerifierTypes.toType(type), recipe, made.stream().anyMatch(Suspension::isGuard)));
            }
            all.add(new Suspension(call, types, locals, operands));
        }
        return all;
    }

    /** The types of what goes into the frame. */
    List<Type> saved() {
        return Stream.concat(
                        locals.stream().map(Local::type),
                        operands.stream().filter(Operand::isSaved).map(Operand::type))
                .toList();
    }

    boolean hasReceiver() {
        return call.getOpcode() != Opcodes.INVOKESTATIC;
    }

    /** A chain of final fields from {@code this}, from a constant or from the standard streams is simply read again. */
    private static List<AbstractInsnNode> recipe(AbstractInsnNode last, boolean hasThis, ClassIndex index) {
        Deque<AbstractInsnNode> steps = new ArrayDeque<>();
        for (AbstractInsnNode step = last; step != null; step = before(step)) {
            steps.push(step);
            boolean constant = step instanceof FieldInsnNode read
                    && index.field(read.owner, read.name)
                            .filter(field -> field.is(Opcodes.ACC_FINAL))
                            .isPresent();
            if ((hasThis && step instanceof VarInsnNode load && load.getOpcode() == Opcodes.ALOAD && load.var == 0)
                    || (constant && step.getOpcode() == Opcodes.GETSTATIC)
                    || (step instanceof MethodInsnNode call && isStandardStream(call))) {
                return List.copyOf(steps);
            } else if (!constant || step.getOpcode() != Opcodes.GETFIELD) {
                break;
            }
        }
        return List.of();
    }

    private static boolean isStandardStream(MethodInsnNode call) {
        return call.owner.equals(Type.getInternalName(Ambient.class)) && call.desc.equals("()Ljava/io/PrintStream;");
    }

    /** The instruction that always runs just before another; or a frame, where several paths meet. */
    private static @Nullable AbstractInsnNode before(AbstractInsnNode instruction) {
        AbstractInsnNode previous = instruction.getPrevious();
        while (previous instanceof LabelNode || previous instanceof LineNumberNode) {
            previous = previous.getPrevious();
        }
        return previous;
    }

    private static boolean isGuard(AbstractInsnNode source) {
        return (source.getOpcode() == Opcodes.CHECKCAST ? before(source) : source) instanceof MethodInsnNode call
                && (call.owner.equals(Type.getInternalName(Guards.class))
                        || call.name.startsWith(GeneratedNames.BACKUP));
    }
}
