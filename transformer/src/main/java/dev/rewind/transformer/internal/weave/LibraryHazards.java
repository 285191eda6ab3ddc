package dev.rewind.transformer.internal.weave;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.RunPhase;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.classes.OperandOrigins;
import dev.rewind.transformer.internal.classes.Origin;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** What a library does that could not be undone. Each place gets a warning now, and a trap for when it runs. */
final class LibraryHazards {
    private final WovenLayout layout;
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Map<AbstractInsnNode, String> traps = new HashMap<>();
    private final Set<FieldNode> changedStatics = new HashSet<>();

    LibraryHazards(WovenLayout layout) {
        this.layout = layout;
    }

    void survey(CompiledMethod place, OperandOrigins flow, RunPhase phase) {
        if ((place.method().access & Opcodes.ACC_NATIVE) != 0) {
            String message = "what native code changes is out of reach";
            warnings.add(place.problem(false, ProblemKind.NATIVE, new InsnNode(Opcodes.NOP), message));
        }
        for (AbstractInsnNode instruction : place.method().instructions) {
            Optional<JdkMember> jdk = instruction instanceof MethodInsnNode call
                    ? layout.index()
                            .jdkCall(call.getOpcode(), call.owner, call.name, call.desc)
                            .map(ClassIndex.JdkCall::member)
                    : Optional.empty();
            Optional<Hazard> hazard = jdk.flatMap(Hazard::of).filter(unused -> phase != RunPhase.MAIN);
            if (hazard.isEmpty() && phase == RunPhase.RUNNING) {
                hazard = changedStatic(instruction, flow, jdk).map(field -> {
                    changedStatics.add(field.node());
                    return new Hazard(
                            ProblemKind.STATIC_STATE, "a change to " + field.node().name + " belongs to no checkpoint");
                });
            }
            hazard.ifPresent(found -> {
                Problem problem = place.problem(false, found.tag(), instruction, found.message());
                String text = "[" + problem.tag() + "] " + problem.message();
                traps.put(instruction, text + ". Keep this call out of events, and out of checkpointed objects.");
                warnings.add(new Problem(
                        false,
                        problem.file(),
                        problem.line(),
                        problem.tag(),
                        problem.message(),
                        "",
                        "It will throw if it runs under a live checkpoint."));
            });
        }
    }

    private Optional<ClassIndex.Field> changedStatic(
            AbstractInsnNode instruction, OperandOrigins flow, Optional<JdkMember> jdk) {
        if (instruction instanceof FieldInsnNode store && store.getOpcode() == Opcodes.PUTSTATIC) {
            return layout.tracked(store).filter(field -> !field.is(Opcodes.ACC_SYNTHETIC));
        } else if (instruction instanceof FieldInsnNode store && store.getOpcode() == Opcodes.PUTFIELD) {
            return layout.tracked(store)
                    .filter(field -> (field.owner().access & Opcodes.ACC_ENUM) != 0)
                    .or(() -> staticOf(flow.operand(store, 1)));
        } else if (OperandOrigins.storesElement(instruction)) {
            return staticOf(flow.operand(instruction, 2));
        } else if (instruction instanceof MethodInsnNode call && jdk.isPresent()) {
            if (JdkState.mutatesReceiver(jdk.get()) || JdkState.mutatesFirstArgument(jdk.get())) {
                return staticOf(flow.argument(call, JdkState.mutatesFirstArgument(jdk.get()) ? 0 : -1));
            }
        }
        return Optional.empty();
    }

    private Optional<ClassIndex.Field> staticOf(@Nullable BasicValue value) {
        return value instanceof Origin origin
                        && origin.source() instanceof FieldInsnNode read
                        && read.getOpcode() == Opcodes.GETSTATIC
                ? layout.tracked(read)
                : Optional.empty();
    }

    /** The message of the trap that goes before an instruction, if one does. */
    @Nullable
    String trap(AbstractInsnNode instruction) {
        return traps.get(instruction);
    }

    /** Whether the library changes what a static field holds. That then stays the JDK's own collection, which threads may share. */
    boolean changes(FieldNode field) {
        return changedStatics.contains(field);
    }

    List<Problem> warnings() {
        return List.copyOf(warnings);
    }
}
