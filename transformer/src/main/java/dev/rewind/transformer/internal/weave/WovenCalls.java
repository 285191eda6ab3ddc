package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.spi.barrier.Clones;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.calls.LoggerCalls;
import dev.rewind.transformer.internal.classes.ClassIndex.JdkCall;
import dev.rewind.transformer.internal.classes.OperandOrigins;
import dev.rewind.transformer.internal.classes.Origin;
import dev.rewind.transformer.internal.jdk.Treatment;
import dev.rewind.transformer.internal.jdk.Treatment.Guard;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Surrounds one call with its guards. The operands go through spare locals, and nothing branches, so frames stay valid. */
final class WovenCalls {
    private final MethodNode method;
    private final MethodInsnNode call;
    private final List<Type> types = new ArrayList<>();
    private final List<Integer> slots = new ArrayList<>();

    /** The place of the first operand that is kept in a local: -1 for the receiver, or 0. */
    private final int first;

    WovenCalls(MethodNode method, MethodInsnNode call) {
        this.method = method;
        this.call = call;
        boolean hasReceiver = call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE;
        first = hasReceiver ? Treatment.RECEIVER : 0;
        if (hasReceiver) {
            types.add(Type.getObjectType(call.owner));
        }
        types.addAll(List.of(Type.getArgumentTypes(call.desc)));
        int next = method.maxLocals;
        for (Type type : types) {
            slots.add(next);
            next += type.getSize();
        }
    }

    /** Treats a call into the JDK. */
    void treat(JdkCall jdk, OperandOrigins flow) {
        Treatment treatment = jdk.treatment();
        if (treatment.redirect().isPresent()) {
            if (call.getOpcode() != Opcodes.INVOKESPECIAL || jdk.member().isFinal()) {
                method.instructions.insert(
                        call,
                        new Instructions().call(treatment.redirect().get()).list());
                method.instructions.remove(call);
            }
            return;
        }
        List<Guard> guards = treatment.guards().stream()
                .filter(guard -> !Origin.is(flow.argument(call, guard.operand()), Origin.Kind.FRESH))
                .toList();
        boolean holds = treatment.holds() && call.getOpcode() != Opcodes.INVOKESPECIAL;
        if (guards.isEmpty() && !holds) {
            return;
        }
        Instructions before = spill();
        Instructions after = new Instructions();
        for (int i = 0; i < types.size(); i++) {
            int operand = i + first;
            Optional<Guard> guard =
                    guards.stream().filter(each -> each.operand() == operand).findFirst();
            load(before, i);
            if (guard.isPresent()) {
                guard(before, guard.get().kind().method(), guard.get()).cast(types.get(i));
                if (guard.get().fills()) {
                    guard(load(after, i), "filled", guard.get()).op(Opcodes.POP);
                }
            }
        }
        if (holds) {
            after.array(Object.class, types.size());
            for (int i = 0; i < types.size(); i++) {
                after.element(i, load(new Instructions(), i));
            }
            after.call(Guards.class, "holding", Object.class, Object[].class).cast(Type.getReturnType(call.desc));
        }
        method.instructions.insertBefore(call, before.list());
        method.instructions.insert(call, after.list());
    }

    /** Makes what a clone method returns a new object, unless that is the receiver. */
    void disown() {
        int receiver = method.maxLocals + types.stream().mapToInt(Type::getSize).sum();
        Type object = Type.getType(Object.class);
        Instructions before = spill();
        if (first == Treatment.RECEIVER) {
            load(before, 0);
        }
        before.op(Opcodes.DUP).store(object, receiver);
        for (int i = -first; i < types.size(); i++) {
            load(before, i);
        }
        method.instructions.insertBefore(call, before.list());
        method.instructions.insert(
                call,
                new Instructions()
                        .load(object, receiver)
                        .op(Opcodes.SWAP)
                        .call(Clones.class, "disown", Object.class, Object.class)
                        .cast(Type.getReturnType(call.desc))
                        .list());
    }

    /** Makes a call on a logger wait for the commit. */
    void deferLogging() {
        Instructions before = load(spill(), 0)
                .constant(types.get(0))
                .call(LoggerCalls.class, "of", Object.class, Class.class)
                .cast(types.get(0));
        for (int i = 1; i < types.size(); i++) {
            load(before, i);
        }
        method.instructions.insertBefore(call, before.list());
    }

    /** Saves the arrays that go to a library which is not woven. */
    void expose() {
        if (types.stream().skip(-first).anyMatch(type -> type.getSort() == Type.ARRAY)) {
            Instructions before = spill();
            for (int i = 0; i < types.size(); i++) {
                load(before, i);
                if (types.get(i).getSort() == Type.ARRAY) {
                    before.op(Opcodes.DUP)
                            .call(Guards.class, "exposed", Object.class)
                            .op(Opcodes.POP);
                }
            }
            method.instructions.insertBefore(call, before.list());
        }
    }

    private Instructions guard(Instructions code, String name, Guard guard) {
        return guard.kind() == Treatment.Kind.RANGE
                ? load(load(code, 1), 2).call(Guards.class, name, Object.class, int.class, int.class)
                : code.call(Guards.class, name, Object.class);
    }

    private Instructions spill() {
        Instructions code = new Instructions();
        for (int i = types.size() - 1; i >= 0; i--) {
            code.store(types.get(i), slots.get(i));
        }
        return code;
    }

    private Instructions load(Instructions code, int index) {
        return code.load(types.get(index), slots.get(index));
    }
}
