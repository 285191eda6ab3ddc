package dev.rewind.transformer.internal.audit;

import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.barrier.Traps;
import dev.rewind.runtime.spi.barrier.Writes;
import dev.rewind.runtime.spi.calls.ArrayCalls;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.classes.OperandOrigins;
import dev.rewind.transformer.internal.classes.Origin;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.Treatment;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** The audit of one method. In untransformed code, only stores that plainly hit a transformed object count. */
final class MethodAudit {
    private final ClassIndex index;
    private final CompiledMethod place;
    private final RunPhase phase;
    private final boolean errors;
    private final Role role;
    private final OperandOrigins flow;
    private final List<Problem> problems = new ArrayList<>();

    MethodAudit(ClassIndex index, CompiledMethod place, RunPhase phase, boolean errors) throws IOException {
        this.index = index;
        this.place = place;
        this.phase = phase;
        this.errors = errors;
        // The compiler's own classes hold nothing but tables for switches.
        boolean exempt = index.isUntracked(place.type()) || (place.type().access & Opcodes.ACC_SYNTHETIC) != 0;
        // A dispatcher's operands were guarded by the method that calls it.
        exempt |= place.method().name.endsWith(GeneratedNames.DISPATCH)
                && (place.method().access & Opcodes.ACC_SYNTHETIC) != 0;
        this.role = exempt ? Role.PLAIN : index.role(place.type());
        this.flow = new OperandOrigins(place.type(), place.method());
    }

    List<Problem> run() {
        for (AbstractInsnNode instruction : place.method().instructions) {
            if (instruction instanceof FieldInsnNode store
                    && (store.getOpcode() == Opcodes.PUTFIELD || store.getOpcode() == Opcodes.PUTSTATIC)) {
                stateField(store).ifPresent(field -> field(store, field));
                if (role != Role.PLAIN
                        && JdkTypes.hasPublicFields(store.owner.replace('/', '.'))
                        && !calls(Guards.class)) {
                    report(store, "a store to the field " + store.owner.replace('/', '.') + "." + store.name);
                }
            } else if (OperandOrigins.storesElement(instruction)) {
                if (isExposed(flow.operand(instruction, 2))) {
                    report(instruction, "a store to an array element");
                }
            } else if (instruction instanceof MethodInsnNode call) {
                index.jdkCall(call.getOpcode(), call.owner, call.name, call.desc)
                        .ifPresent(jdk -> call(call, jdk, operand -> isExposed(flow.argument(call, operand))));
            } else if (instruction instanceof InvokeDynamicInsnNode lambda
                    && lambda.bsmArgs.length > 1
                    && lambda.bsmArgs[1] instanceof Handle target
                    && target.getTag() >= Opcodes.H_INVOKEVIRTUAL
                    && target.getTag() != Opcodes.H_NEWINVOKESPECIAL) {
                index.jdkCall(Opcodes.INVOKEVIRTUAL, target.getOwner(), target.getName(), target.getDesc())
                        .ifPresent(jdk -> call(lambda, jdk, operand -> role != Role.PLAIN));
            }
        }
        return problems;
    }

    private Optional<ClassIndex.Field> stateField(FieldInsnNode access) {
        return index.field(access.owner, access.name)
                .filter(field -> index.role(field.owner()) == Role.STATE && !index.isUntracked(field));
    }

    private void field(FieldInsnNode store, ClassIndex.Field field) {
        String method = place.method().name;
        boolean own = field.owner().name.equals(place.type().name);
        boolean allowed;
        if (store.getOpcode() == Opcodes.PUTSTATIC) {
            allowed = role != Role.STATE || phase != RunPhase.RUNNING || field.is(Opcodes.ACC_SYNTHETIC) || isTrapped();
        } else if (!own) {
            allowed = false;
        } else if (method.equals("<init>")) {
            allowed = Origin.is(flow.operand(store, 1), Origin.Kind.THIS);
        } else if (store.name.equals(GeneratedNames.CHECKPOINT)) {
            allowed = method.equals(GeneratedNames.OWNER);
        } else {
            allowed = method.equals(GeneratedNames.SWAP)
                    || (method.startsWith(GeneratedNames.ASSIGN) && logs(store.name));
        }
        // An enum's fields are static state, and have no wrappers.
        boolean constant = (field.owner().access & Opcodes.ACC_ENUM) != 0 && (phase == RunPhase.LOADING || isTrapped());
        if (!allowed && !constant) {
            report(store, "a store to the field " + field.owner().name.replace('/', '.') + "." + store.name);
        }
    }

    /** Whether this wrapper gives the barrier the record and the old value of the field that it then writes. */
    private boolean logs(String field) {
        String name = place.method().name.substring(GeneratedNames.ASSIGN.length());
        return calls(Writes.class)
                && any(each -> each instanceof FieldInsnNode read && read.name.equals(GeneratedNames.RECORD + name))
                && any(each -> each instanceof FieldInsnNode read
                        && read.getOpcode() == Opcodes.GETFIELD
                        && read.name.equals(field))
                && (field.startsWith(GeneratedNames.STAMP) || name.equals(field) || name.startsWith(field + "$"));
    }

    private boolean isTrapped() {
        return calls(Traps.class);
    }

    private boolean calls(Class<?> owner) {
        return any(each -> each instanceof MethodInsnNode call && call.owner.equals(Type.getInternalName(owner)));
    }

    private boolean any(Predicate<AbstractInsnNode> test) {
        for (AbstractInsnNode instruction : place.method().instructions) {
            if (test.test(instruction)) {
                return true;
            }
        }
        return false;
    }

    /** Whether an operand may be state that has not been saved. */
    private boolean isExposed(@Nullable BasicValue value) {
        if (role == Role.PLAIN) {
            return value instanceof Origin origin
                    && origin.source() instanceof FieldInsnNode read
                    && read.getOpcode() == Opcodes.GETFIELD
                    && read.desc.startsWith("[")
                    && stateField(read).isPresent();
        }
        return value != null && !Origin.is(value, Origin.Kind.FRESH) && !Origin.is(value, Origin.Kind.GUARDED);
    }

    private void call(AbstractInsnNode call, ClassIndex.JdkCall jdk, Predicate<Integer> exposed) {
        Treatment treatment = jdk.treatment();
        boolean writesArray = treatment
                .redirect()
                .filter(method -> method.getDeclaringClass() == ArrayCalls.class)
                .filter(method -> !method.getName().equals("toArray"))
                .filter(method -> exposed.test(method.getName().equals("arraycopy") ? 2 : 0))
                .isPresent();
        boolean unguarded =
                treatment.guards().stream().anyMatch(guard -> guard.isRequired() && exposed.test(guard.operand()));
        boolean reflective = role == Role.STATE
                && phase == RunPhase.RUNNING
                && Hazard.of(jdk.member())
                        .filter(hazard -> hazard.tag() == ProblemKind.REFLECTION)
                        .isPresent();
        if (writesArray || unguarded || (reflective && !isTrapped())) {
            report(call, "a call to " + jdk.member());
        }
    }

    private void report(AbstractInsnNode instruction, String what) {
        problems.add(place.problem(errors, ProblemKind.UNLOGGED_STORE, instruction, what + " bypasses the journal"));
    }
}
