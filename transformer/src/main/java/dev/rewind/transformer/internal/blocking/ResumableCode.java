package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites the code of one method so that it can be suspended and resumed. It takes its caller's frame as a last
 * argument, and passes its own to each call that can block. If the callee comes back suspended, it saves its place and
 * its values in that frame, and returns. Entered again, it restores them and repeats the call, with placeholders for
 * arguments, since the callee restores its own.
 *
 * <p>A method with one such call and nothing to save needs no frame, and passes on its caller's.
 */
final class ResumableCode implements Opcodes {
    private static final Type OBJECT = InstructionAdapter.OBJECT_TYPE;
    private static final String TAKES_CALLER = "(L" + TwinNames.CALLER + ";)";

    private final CompiledMethod place;
    private final List<Suspension> suspensions;
    private final boolean framed;

    /** The local variables that it adds. */
    private final int caller;

    private final int frame;
    private final int receiver;
    private final int spare;

    ResumableCode(CompiledMethod place, List<Suspension> suspensions) {
        this.place = place;
        this.suspensions = suspensions;
        framed = suspensions.size() > 1
                || suspensions.stream().anyMatch(each -> !each.saved().isEmpty());
        caller = place.method().maxLocals + 1;
        frame = caller + 1;
        receiver = caller + 2;
        spare = caller + 3;
    }

    /** Edits the method's code in place. The calls still have to be turned to the callees' twins. */
    void install() {
        MethodNode method = place.method();

        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof FrameNode map) {
                map.local = extended(map.local);
            }
        }
        Code entry = new Code();
        Code exits = new Code();
        SortedMap<Integer, Label> places = new TreeMap<>();
        List<Runnable> restorers = new ArrayList<>();
        for (Suspension suspension : suspensions) {
            Label restoring = new Label();
            Label calling = new Label();
            int key = key(suspension, places.keySet());
            places.put(key, restoring);
            restorers.add(() -> restore(entry, suspension, restoring, calling));
            save(exits, suspension, key, surround(suspension, calling));
        }
        Label fresh = new Label();
        dispatch(entry, places, fresh);
        restorers.forEach(Runnable::run);
        entry.target(fresh, entryLocals(), List.of());
        entry.nop();
        method.instructions.insert(entry.list());
        method.instructions.add(exits.list());
    }

    /**
     * The number of a place. It is a hash of what is saved there, so a frame from a snapshot is not taken for that of
     * another place once the method has been edited.
     */
    private int key(Suspension suspension, Set<Integer> taken) {
        MethodNode method = place.method();
        int key = List.of(
                                place.type().name + "." + method.name + method.desc,
                                suspensions.stream()
                                        .map(each -> each.call().name)
                                        .toList(),
                                taken.size(),
                                suspension.locals().stream()
                                        .map(Suspension.Local::slot)
                                        .toList(),
                                suspension.saved().toString())
                        .hashCode()
                >>> 2;
        do {
            key++;
        } while (taken.contains(key));
        return key;
    }

    private void dispatch(Code code, SortedMap<Integer, Label> places, Label fresh) {
        code.visitLineNumber(CompiledMethod.firstLine(place.method()), markOf(code));
        code.load(parameterSlots(), OBJECT);
        code.dup();
        code.store(caller, OBJECT);
        if (framed) {
            code.invokestatic(TwinNames.FRAME, "of", TAKES_CALLER + "L" + TwinNames.FRAME + ";", false);
        }
        code.store(frame, OBJECT);
        jumpIfSuspended(code, caller, IFEQ, fresh);
        if (framed) {
            Label unknown = new Label();
            code.load(frame, OBJECT);
            code.load(caller, OBJECT);
            code.invokevirtual(TwinNames.FRAME, "resume", TAKES_CALLER + "I", false);
            code.lookupswitch(
                    unknown,
                    places.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    places.values().toArray(Label[]::new));
            code.target(unknown, entryLocals(), List.of());
            code.invokestatic(TwinNames.FRAME, "edited", "()Ljava/lang/RuntimeException;", false);
            code.athrow();
        }
    }

    private static Label markOf(Code code) {
        Label label = new Label();
        code.mark(label);
        return label;
    }

    private void restore(Code code, Suspension suspension, Label restoring, Label calling) {
        code.target(restoring, entryLocals(), List.of());
        // The stack maps further on may name a variable that is no longer needed, so it gets some value of its type.
        List<Object> types = suspension.types().locals();
        for (int slot = Hierarchy.is(place.method(), ACC_STATIC) ? 0 : 1; slot < types.size(); slot++) {
            if (!TOP.equals(types.get(slot))) {
                code.placeholder(VerifierTypes.toType(types.get(slot)));
                code.store(slot, VerifierTypes.toType(types.get(slot)));
            }
        }
        FrameSlots slots = new FrameSlots(code, frame);
        for (Suspension.Local local : suspension.locals()) {
            slots.restore(local.type(), false);
            code.store(local.slot(), local.type());
        }
        for (Suspension.Operand operand : suspension.operands()) {
            if (operand.isSaved()) {
                slots.restore(operand.type(), operand.guarded());
            }
            operand.recipe().forEach(step -> step.accept(code));
        }
        Arrays.stream(Type.getArgumentTypes(suspension.call().desc)).forEach(code::placeholder);
        code.goTo(calling);
    }

    /** Adds what comes just before and after a call. Returns where to go if the callee has been suspended. */
    private Label surround(Suspension suspension, Label calling) {
        Code before = new Code();
        // The call may be the target of a jump already, and one offset cannot have two stack maps.
        before.nop();
        before.target(
                calling,
                extended(VerifierTypes.packed(suspension.types().locals())),
                suspension.types().stack());
        if (savesReceiver(suspension)) {
            Type[] arguments = Type.getArgumentTypes(suspension.call().desc);
            before.storeAll(spare, arguments);
            before.dup();
            before.store(receiver, OBJECT);
            before.loadAll(spare, arguments);
        }
        before.load(frame, OBJECT);
        Code after = new Code();
        Label saving = new Label();
        jumpIfSuspended(after, frame, IFNE, saving);
        place.method().instructions.insertBefore(suspension.call(), before.list());
        place.method().instructions.insert(suspension.call(), after.list());
        return saving;
    }

    private void save(Code code, Suspension suspension, int key, Label saving) {
        List<Suspension.Operand> operands = suspension.operands();
        int beneath = operands.size() - (suspension.hasReceiver() ? 1 : 0);
        Type result = Type.getReturnType(suspension.call().desc);
        List<Object> locals = extended(VerifierTypes.packed(suspension.types().locals()));
        List<Object> stack = new ArrayList<>(suspension.types().stack().subList(0, beneath));
        if (savesReceiver(suspension)) {
            locals.add(suspension.types().stack().get(beneath));
        }
        if (result.getSize() > 0) {
            stack.add(VerifierTypes.from(result));
        }
        code.target(saving, locals, stack);
        code.visitLineNumber(CompiledMethod.lineOf(suspension.call()), saving);
        code.discard(result);
        code.storeAll(
                spare,
                operands.stream().limit(beneath).map(Suspension.Operand::type).toArray(Type[]::new));
        FrameSlots slots = new FrameSlots(code, frame);
        suspension.locals().forEach(local -> slots.save(local.slot(), local.type()));
        for (int i = 0, slot = spare;
                i < operands.size();
                slot += operands.get(i++).type().getSize()) {
            if (operands.get(i).isSaved()) {
                slots.save(i < beneath ? slot : receiver, operands.get(i).type());
            }
        }
        if (framed) {
            code.load(frame, OBJECT);
            code.load(caller, OBJECT);
            code.iconst(key);
            code.invokevirtual(TwinNames.FRAME, "suspend", "(L" + TwinNames.CALLER + ";I)V", false);
        }
        code.placeholder(Type.getReturnType(place.method().desc));
        code.areturn(Type.getReturnType(place.method().desc));
    }

    private static boolean savesReceiver(Suspension suspension) {
        return suspension.hasReceiver()
                && suspension.operands().get(suspension.operands().size() - 1).isSaved();
    }

    private static void jumpIfSuspended(Code code, int local, int test, Label to) {
        code.load(local, OBJECT);
        code.invokestatic(TwinNames.CALLER, "isSuspended", TAKES_CALLER + "Z", false);
        code.visitJumpInsn(test, to);
    }

    private int parameterSlots() {
        return (Type.getArgumentsAndReturnSizes(place.method().desc) >> 2)
                - (Hierarchy.is(place.method(), ACC_STATIC) ? 1 : 0);
    }

    private List<Object> entryLocals() {
        List<Object> locals = new ArrayList<>();
        if (!Hierarchy.is(place.method(), ACC_STATIC)) {
            locals.add(place.type().name);
        }
        Arrays.stream(Type.getArgumentTypes(place.method().desc))
                .map(VerifierTypes::from)
                .forEach(locals::add);
        return extended(locals);
    }

    /** A stack map's locals, and the two that hold the caller and the frame. */
    private List<Object> extended(List<Object> locals) {
        List<Object> all = new ArrayList<>(locals);
        all.addAll(Collections.nCopies(
                caller - locals.stream().mapToInt(VerifierTypes::size).sum(), TOP));
        all.add(TwinNames.CALLER);
        all.add(framed ? TwinNames.FRAME : TwinNames.CALLER);
        return all;
    }
}
