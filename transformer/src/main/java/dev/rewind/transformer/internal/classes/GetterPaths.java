package dev.rewind.transformer.internal.classes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Follows every path through a getter, to prove that it cannot tell an empty cache from a full one to its caller. What
 * it reads from the cache only decides whether it stores; what it stores is complete; and it returns what the field
 * then holds.
 */
@SuppressWarnings("ReferenceEquality") // Symbols are told apart by identity.
final class GetterPaths {
    /** A getter with more paths than this is taken for no cache. */
    private static final int MOST_STEPS = 20_000;

    /** A value, told apart from others by identity. It is cached if it depends on what the fields held at the start. */
    private static final class Symbol extends BasicValue {
        final boolean cached;

        /** The value that this one was unboxed from. */
        @Nullable
        BasicValue box;

        Symbol(Type type, boolean cached) {
            super(type);
            this.cached = cached;
        }
    }

    /**
     * A path so far.
     *
     * @param held what the value's field holds, once it has been read or written
     * @param stores how many of the fields have been stored
     * @param decisions the ways taken at the branches that depend on the cache
     * @param jumps the ways taken at all branches, so that a loop is left after one round
     */
    private record Trail(
            AbstractInsnNode next,
            Frame<BasicValue> frame,
            @Nullable BasicValue held,
            int stores,
            List<AbstractInsnNode> decisions,
            Set<List<AbstractInsnNode>> jumps) {}

    private final MethodNode method;
    private final List<String> fields;
    private final Symbol self = new Symbol(Type.getType(Object.class), false);
    private final Deque<Trail> waiting = new ArrayDeque<>();
    private final Set<List<AbstractInsnNode>> decisionsToStore = new HashSet<>();
    private boolean usedCache;

    GetterPaths(MethodNode method, List<String> fields) {
        this.method = method;
        this.fields = fields;
    }

    boolean allReturnTheCache() {
        Frame<BasicValue> frame = new Frame<>(method.maxLocals, method.maxStack);
        for (int local = 0; local < method.maxLocals; local++) {
            frame.setLocal(local, local == 0 ? self : BasicValue.UNINITIALIZED_VALUE);
        }
        waiting.push(new Trail(method.instructions.getFirst(), frame, null, 0, List.of(), Set.of()));
        try {
            for (int steps = 0; !waiting.isEmpty(); steps++) {
                if (steps > MOST_STEPS || !step(waiting.pop())) {
                    return false;
                }
            }
        } catch (AnalyzerException invalid) {
            return false;
        }
        return decisionsToStore.size() == 1 && !decisionsToStore.contains(List.of());
    }

    /** Runs one instruction. Returns false if it shows that the method is no cache. */
    private boolean step(Trail path) throws AnalyzerException {
        AbstractInsnNode instruction = path.next();
        int opcode = instruction.getOpcode();
        Frame<BasicValue> frame = path.frame();
        BasicValue held = path.held();
        int stores = path.stores();
        usedCache = false;
        if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.ARETURN) {
            boolean untouched = held == null && path.decisions().isEmpty() && !isCached(top(frame));
            return (stores == 0 || stores == fields.size())
                    && (untouched
                            || (held != null
                                    && (top(frame) == held
                                            || (top(frame) instanceof Symbol result && result.box == held))));
        } else if (opcode == Opcodes.ATHROW) {
            return stores == 0;
        } else if (instruction instanceof FieldInsnNode access && opcode == Opcodes.PUTFIELD) {
            BasicValue value = frame.pop();
            if (frame.pop() != self || isCached(value) || fields.indexOf(access.name) != stores++) {
                return false;
            }
            held = stores == 1 ? value : held;
            decisionsToStore.add(path.decisions());
        } else if (instruction instanceof FieldInsnNode access
                && opcode == Opcodes.GETFIELD
                && fields.contains(access.name)) {
            if (frame.pop() != self) {
                return false;
            }
            BasicValue value = new Symbol(Type.getType(access.desc), true);
            held = held == null && access.name.equals(fields.get(0)) ? value : held;
            frame.push(access.name.equals(fields.get(0)) ? held : value);
        } else if (opcode >= 0) {
            frame.execute(instruction, new Symbols());
            if (hasEffect(instruction) && (usedCache || stores > 0)) {
                return false;
            }
        }
        return follow(path, held, stores);
    }

    private boolean follow(Trail path, @Nullable BasicValue held, int stores) {
        AbstractInsnNode instruction = path.next();
        List<AbstractInsnNode> targets = new ArrayList<>();
        if (instruction instanceof JumpInsnNode jump) {
            targets.add(jump.label);
        } else if (instruction instanceof TableSwitchInsnNode table) {
            targets.addAll(table.labels);
            targets.add(table.dflt);
        } else if (instruction instanceof LookupSwitchInsnNode table) {
            targets.addAll(table.labels);
            targets.add(table.dflt);
        }
        if (targets.isEmpty()) {
            waiting.push(new Trail(instruction.getNext(), path.frame(), held, stores, path.decisions(), path.jumps()));
            return true;
        } else if (instruction instanceof JumpInsnNode && instruction.getOpcode() != Opcodes.GOTO) {
            targets.add(instruction.getNext());
        }
        for (AbstractInsnNode target : targets) {
            Set<List<AbstractInsnNode>> jumps = new HashSet<>(path.jumps());
            List<AbstractInsnNode> decisions = new ArrayList<>(path.decisions());
            if (usedCache) {
                decisions.add(target);
            }
            if (jumps.add(List.of(instruction, target))) {
                waiting.push(new Trail(target, new Frame<>(path.frame()), held, stores, decisions, jumps));
            }
        }
        return instruction.getOpcode() != Opcodes.JSR;
    }

    private static boolean hasEffect(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                ? !(call.name.equals("isNaN") && call.owner.startsWith("java/lang/")) && !isUnboxing(call)
                : instruction instanceof InvokeDynamicInsnNode
                        || instruction.getOpcode() == Opcodes.PUTSTATIC
                        || OperandOrigins.storesElement(instruction);
    }

    private static boolean isUnboxing(AbstractInsnNode instruction) {
        return instruction instanceof MethodInsnNode call
                && call.owner.startsWith("java/lang/")
                && call.name.endsWith("Value")
                && call.desc.startsWith("()");
    }

    private static BasicValue top(Frame<BasicValue> frame) {
        return frame.getStack(frame.getStackSize() - 1);
    }

    private static boolean isCached(BasicValue value) {
        return value instanceof Symbol symbol && symbol.cached;
    }

    /** Makes a new symbol of each result, and notes whether an operand depended on the cache. */
    private final class Symbols extends BasicInterpreter {
        Symbols() {
            super(Opcodes.ASM9);
        }

        private @Nullable BasicValue result(
                AbstractInsnNode instruction, @Nullable BasicValue plain, List<? extends BasicValue> operands) {
            usedCache = operands.stream().anyMatch(GetterPaths::isCached);
            if (plain == null || instruction.getOpcode() == Opcodes.CHECKCAST) {
                return plain == null ? null : operands.get(0);
            }
            Symbol result = new Symbol(plain.getType(), usedCache);
            result.box = isUnboxing(instruction) ? operands.get(0) : null;
            return result;
        }

        @Override
        public @Nullable BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
            return result(instruction, super.newOperation(instruction), List.of());
        }

        @Override
        public @Nullable BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
                throws AnalyzerException {
            return result(instruction, super.unaryOperation(instruction, value), List.of(value));
        }

        @Override
        public @Nullable BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
                throws AnalyzerException {
            return result(instruction, super.binaryOperation(instruction, first, second), List.of(first, second));
        }

        @Override
        public @Nullable BasicValue ternaryOperation(
                AbstractInsnNode instruction, BasicValue first, BasicValue second, BasicValue third) {
            return result(instruction, null, List.of(first, second, third));
        }

        @Override
        public @Nullable BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
                throws AnalyzerException {
            return result(instruction, super.naryOperation(instruction, values), values);
        }
    }
}
