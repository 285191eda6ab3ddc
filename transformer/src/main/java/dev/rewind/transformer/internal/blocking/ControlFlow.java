package dev.rewind.transformer.internal.blocking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** The paths through one method, and what follows from them: which locals are live, and where a monitor is held. */
final class ControlFlow implements Opcodes {
    private final InsnList code;
    private final List<List<Integer>> next = new ArrayList<>();
    private final List<List<Integer>> handlers = new ArrayList<>();

    ControlFlow(MethodNode method) {
        code = method.instructions;
        for (AbstractInsnNode instruction : code) {
            next.add(successors(instruction).map(code::indexOf).toList());
            handlers.add(handlers(method, code.indexOf(instruction)));
        }
    }

    private static Stream<? extends AbstractInsnNode> successors(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof JumpInsnNode jump) {
            return opcode == GOTO ? Stream.of(jump.label) : Stream.of(jump.label, jump.getNext());
        } else if (instruction instanceof TableSwitchInsnNode table) {
            return Stream.concat(table.labels.stream(), Stream.of(table.dflt));
        } else if (instruction instanceof LookupSwitchInsnNode lookup) {
            return Stream.concat(lookup.labels.stream(), Stream.of(lookup.dflt));
        }
        boolean leaves = opcode == ATHROW || (opcode >= IRETURN && opcode <= RETURN);
        return leaves ? Stream.empty() : Stream.ofNullable(instruction.getNext());
    }

    private List<Integer> handlers(MethodNode method, int at) {
        List<Integer> found = new ArrayList<>();
        for (TryCatchBlockNode block : method.tryCatchBlocks) {
            if (code.indexOf(block.start) <= at && at < code.indexOf(block.end)) {
                found.add(code.indexOf(block.handler));
                if (block.type == null) {
                    break;
                }
            }
        }
        return found;
    }

    /** For each instruction, the local variables that it or a later one may read before writing them. */
    BitSet[] live() {
        BitSet[] live = new BitSet[code.size()];
        Arrays.setAll(live, at -> new BitSet());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int at = live.length - 1; at >= 0; at--) {
                BitSet now = new BitSet();
                next.get(at).forEach(successor -> now.or(live[successor]));
                if (code.get(at) instanceof VarInsnNode variable) {
                    now.set(variable.var, variable.getOpcode() < ISTORE);
                } else if (code.get(at) instanceof IincInsnNode increment) {
                    now.set(increment.var);
                }
                handlers.get(at).forEach(handler -> now.or(live[handler]));
                changed |= !now.equals(live[at]);
                live[at] = now;
            }
        }
        return live;
    }

    /** The instructions of a method that run while it holds a monitor. */
    static Set<AbstractInsnNode> synchronizedIn(MethodNode method) {
        List<AbstractInsnNode> all = List.of(method.instructions.toArray());
        if (Hierarchy.is(method, ACC_SYNCHRONIZED)) {
            return new HashSet<>(all);
        }
        return all.stream().anyMatch(each -> each.getOpcode() == MONITORENTER)
                ? new ControlFlow(method).underMonitor()
                : Set.of();
    }

    private Set<AbstractInsnNode> underMonitor() {
        Set<AbstractInsnNode> inside = new HashSet<>();
        Map<Integer, Integer> depths = new HashMap<>(Map.of(0, 0));
        Deque<Integer> waiting = new ArrayDeque<>(List.of(0));
        while (!waiting.isEmpty()) {
            int at = waiting.pop();
            int depth = depths.getOrDefault(at, 0);
            int opcode = code.get(at).getOpcode();
            int after = depth + (opcode == MONITORENTER ? 1 : opcode == MONITOREXIT ? -1 : 0);
            if (depth > 0) {
                inside.add(code.get(at));
            }
            next.get(at).stream()
                    .filter(to -> depths.putIfAbsent(to, after) == null)
                    .forEach(waiting::push);
            handlers.get(at).stream()
                    .filter(to -> depths.putIfAbsent(to, depth) == null)
                    .forEach(waiting::push);
        }
        return inside;
    }
}
