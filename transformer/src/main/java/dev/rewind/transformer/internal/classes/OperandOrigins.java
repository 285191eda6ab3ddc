package dev.rewind.transformer.internal.classes;

import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.transformer.internal.classes.Origin.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** The {@link Origin}s of the operands of each instruction in one method. It stays valid while the code is edited. */
public final class OperandOrigins {
    private static final String GUARDS = Type.getInternalName(Guards.class);

    private final IdentityHashMap<AbstractInsnNode, Frame<BasicValue>> frames = new IdentityHashMap<>();

    public OperandOrigins(ClassNode owner, MethodNode method) throws IOException {
        Analyzer<BasicValue> analyzer = new Analyzer<>(new Origins()) {
            @Override
            protected Frame<BasicValue> newFrame(int locals, int stack) {
                return new Escapes(locals, stack);
            }

            @Override
            protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> frame) {
                return new Escapes(frame.getLocals(), frame.getMaxStackSize()).init(frame);
            }
        };
        try {
            Frame<BasicValue>[] all = analyzer.analyze(owner.name, method);
            for (int i = 0; i < all.length; i++) {
                frames.put(method.instructions.get(i), all[i]);
            }
        } catch (AnalyzerException e) {
            throw new IOException(owner.name + "." + method.name + " is not valid bytecode: " + e.getMessage(), e);
        }
    }

    /** The value this far below the top of the stack before an instruction; null in dead code. */
    public @Nullable BasicValue operand(AbstractInsnNode instruction, int depth) {
        Frame<BasicValue> frame = frames.get(instruction);
        return frame == null ? null : frame.getStack(frame.getStackSize() - 1 - depth);
    }

    /** A call's argument, from 0, or its receiver, at -1. */
    public @Nullable BasicValue argument(MethodInsnNode call, int place) {
        return operand(call, Type.getArgumentCount(call.desc) - 1 - place);
    }

    public static boolean storesElement(AbstractInsnNode instruction) {
        return instruction.getOpcode() >= Opcodes.IASTORE && instruction.getOpcode() <= Opcodes.SASTORE;
    }

    private static boolean isBuilder(String type) {
        return type.equals("java/lang/StringBuilder") || type.equals("java/lang/StringBuffer");
    }

    private static final class Origins extends BasicInterpreter {
        Origins() {
            super(ASM9);
        }

        @Override
        public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
            return isInstanceMethod && local == 0 ? new Origin(Kind.THIS, null) : newValue(type);
        }

        @Override
        public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
            BasicValue value = super.newOperation(instruction);
            return switch (instruction.getOpcode()) {
                case NEW -> isBuilder(((TypeInsnNode) instruction).desc) ? new Origin(Kind.FRESH, instruction) : value;
                case ACONST_NULL -> new Origin(Kind.GUARDED, null);
                case GETSTATIC -> value.isReference() ? new Origin(Kind.FIELD, instruction) : value;
                default -> value;
            };
        }

        @Override
        public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue operand) throws AnalyzerException {
            BasicValue value = super.unaryOperation(instruction, operand);
            return switch (instruction.getOpcode()) {
                case NEWARRAY, ANEWARRAY -> new Origin(Kind.FRESH, instruction);
                case CHECKCAST -> operand;
                case GETFIELD -> value.isReference() ? new Origin(Kind.FIELD, instruction) : value;
                default -> value;
            };
        }

        @Override
        public BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue first, BasicValue second)
                throws AnalyzerException {
            return instruction.getOpcode() == AALOAD && Origin.is(first, Kind.FIELD)
                    ? first
                    : super.binaryOperation(instruction, first, second);
        }

        @Override
        public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> operands)
                throws AnalyzerException {
            if (instruction.getOpcode() == MULTIANEWARRAY) {
                return new Origin(Kind.FRESH, instruction);
            } else if (instruction instanceof MethodInsnNode call && call.owner.equals(GUARDS)) {
                return new Origin(Kind.GUARDED, null);
            } else if (instruction instanceof MethodInsnNode call
                    && isBuilder(call.owner)
                    && call.name.equals("append")
                    && Origin.is(operands.get(0), Kind.FRESH)) {
                return operands.get(0);
            }
            return super.naryOperation(instruction, operands);
        }

        @Override
        public BasicValue merge(BasicValue first, BasicValue second) {
            if (first.equals(second)) {
                return first;
            }
            return first.isReference() && second.isReference()
                    ? BasicValue.REFERENCE_VALUE
                    : BasicValue.UNINITIALIZED_VALUE;
        }
    }

    /** Forgets that a value is fresh, in every slot, once it is handed on or can no longer be followed. */
    private static final class Escapes extends Frame<BasicValue> {
        Escapes(int locals, int stack) {
            super(locals, stack);
        }

        @Override
        public void execute(AbstractInsnNode instruction, Interpreter<BasicValue> interpreter)
                throws AnalyzerException {
            for (int i = 0; i < handedOn(instruction); i++) {
                forget(getStack(getStackSize() - 1 - i));
            }
            super.execute(instruction, interpreter);
        }

        private static int handedOn(AbstractInsnNode instruction) {
            if (instruction instanceof MethodInsnNode call) {
                boolean chains = call.name.equals("append") || !call.desc.endsWith(";") || call.name.equals("toString");
                boolean keepsReceiver = call.getOpcode() == Opcodes.INVOKESTATIC || (isBuilder(call.owner) && chains);
                return Type.getArgumentCount(call.desc) + (keepsReceiver ? 0 : 1);
            } else if (instruction instanceof InvokeDynamicInsnNode call) {
                return Type.getArgumentCount(call.desc);
            }
            int opcode = instruction.getOpcode();
            return opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC || opcode == Opcodes.AASTORE ? 1 : 0;
        }

        @Override
        public boolean merge(Frame<? extends BasicValue> other, Interpreter<BasicValue> interpreter)
                throws AnalyzerException {
            List<BasicValue> lost = new ArrayList<>();
            for (int i = 0; getStackSize() == other.getStackSize() && i < getLocals() + getStackSize(); i++) {
                BasicValue mine = slot(this, i);
                BasicValue theirs = slot(other, i);
                if (!mine.equals(theirs) && mine.isReference() && theirs.isReference()) {
                    lost.add(mine);
                    lost.add(theirs);
                }
            }
            boolean changed = super.merge(other, interpreter);
            for (BasicValue value : lost) {
                changed |= forget(value);
            }
            return changed;
        }

        private static BasicValue slot(Frame<? extends BasicValue> frame, int index) {
            return index < frame.getLocals() ? frame.getLocal(index) : frame.getStack(index - frame.getLocals());
        }

        private boolean forget(BasicValue value) {
            boolean found = false;
            for (int i = 0; Origin.is(value, Kind.FRESH) && i < getLocals() + getStackSize(); i++) {
                if (value.equals(slot(this, i))) {
                    found = true;
                    if (i < getLocals()) {
                        setLocal(i, BasicValue.REFERENCE_VALUE);
                    } else {
                        setStack(i - getLocals(), BasicValue.REFERENCE_VALUE);
                    }
                }
            }
            return found;
        }
    }
}
