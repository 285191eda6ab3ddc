package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Refusal;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.barrier.Identities;
import dev.rewind.runtime.spi.barrier.Stores;
import dev.rewind.runtime.spi.barrier.Traps;
import dev.rewind.runtime.spi.calls.OutputCalls;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import dev.rewind.transformer.internal.classes.OperandOrigins;
import dev.rewind.transformer.internal.classes.Origin;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Loggers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Rewrites the stores, calls and creations of one compiled method. */
final class WovenMethod {
    private final WovenLayout layout;
    private final LibraryHazards hazards;
    private final ClassNode type;
    private final MethodNode method;
    private final OperandOrigins flow;
    private final boolean hashed;
    private final Deque<TypeInsnNode> unconstructed = new ArrayDeque<>();

    /** Until a constructor has called another, its object has no owner, and the JVM allows no call on it. */
    private boolean beforeSuper;

    WovenMethod(WovenLayout layout, LibraryHazards hazards, CompiledMethod place, OperandOrigins flow, boolean hashed) {
        this.layout = layout;
        this.hazards = hazards;
        this.type = place.type();
        this.method = place.method();
        this.flow = flow;
        this.hashed = hashed;
        this.beforeSuper = method.name.equals("<init>");
    }

    void weave() {
        boolean tracked = !layout.index().isUntracked(type);
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            String trap = hazards.trap(instruction);
            if (trap != null) {
                Instructions self =
                        hasSelf() ? new Instructions().loadThis() : new Instructions().op(Opcodes.ACONST_NULL);
                before(instruction, self.constant(trap).call(Traps.class, "check", Object.class, String.class));
            }
            if (instruction instanceof FieldInsnNode store && store.getOpcode() == Opcodes.PUTFIELD) {
                field(store);
            } else if (instruction instanceof MethodInsnNode call && call.name.equals("<init>")) {
                construction(call, tracked);
            } else if (instruction.getOpcode() == Opcodes.NEW) {
                unconstructed.push((TypeInsnNode) instruction);
            } else if (tracked) {
                other(instruction);
            }
        }
        if (tracked) {
            passOnRefusals();
        }
    }

    private void other(AbstractInsnNode instruction) {
        if (OperandOrigins.storesElement(instruction)) {
            element(instruction);
        } else if (instruction instanceof MethodInsnNode call) {
            call(call);
        } else if (instruction instanceof InvokeDynamicInsnNode derived
                && derived.name.equals("hashCode")
                && derived.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")) {
            recordHash(derived);
        } else if (instruction instanceof FieldInsnNode read
                && read.owner.equals("java/lang/System")
                && !read.name.equals("in")) {
            // A method reference checks its receiver, and then keeps it.
            boolean kept = read.getNext().getOpcode() == Opcodes.DUP;
            String home = Type.getInternalName(OutputCalls.class);
            replace(
                    read,
                    kept
                            ? new Instructions()
                                    .add(new FieldInsnNode(
                                            Opcodes.GETSTATIC, home, read.name.toUpperCase(Locale.ROOT), read.desc))
                            : new Instructions().call(Ambient.class, read.name));
        }
    }

    /** The JDK's formula, with hashes of enums that do not change from run to run. */
    private void recordHash(InvokeDynamicInsnNode derived) {
        Instructions code = new Instructions().op(Opcodes.POP, Opcodes.ICONST_0);
        for (Object argument : derived.bsmArgs) {
            if (argument instanceof Handle getter) {
                code.constant(31).op(Opcodes.IMUL).loadThis();
                code.add(new FieldInsnNode(Opcodes.GETFIELD, getter.getOwner(), getter.getName(), getter.getDesc()));
                code.hash(Type.getType(getter.getDesc())).op(Opcodes.IADD);
            }
        }
        replace(derived, code);
    }

    private boolean hasSelf() {
        return (method.access & Opcodes.ACC_STATIC) == 0 && !beforeSuper;
    }

    private void field(FieldInsnNode store) {
        Type value = Type.getType(store.desc);
        Optional<ClassIndex.Field> state = layout.tracked(store).filter(field -> layout.isRollbackable(field.owner()));
        if (beforeSuper && Origin.is(flow.operand(store, 1), Origin.Kind.THIS)) {
            return;
        } else if (JdkTypes.hasPublicFields(store.owner.replace('/', '.'))) {
            int spare = method.maxLocals;
            before(
                    store,
                    new Instructions()
                            .store(value, spare)
                            .op(Opcodes.DUP)
                            .call(Guards.class, "adapted", Object.class)
                            .op(Opcodes.POP)
                            .load(value, spare));
        } else if (state.isEmpty()) {
            if (store.name.equals(WovenLayout.MOD_COUNT.name)
                    && layout.hasModCount(type)
                    && layout.index().field(store.owner, store.name).isEmpty()) {
                assign(store, Opcodes.INVOKEVIRTUAL, type.name, WovenLayout.MOD_COUNT_ACCESSOR);
            }
        } else if (!state.get().is(Opcodes.ACC_FINAL)) {
            ClassIndex.Field field = state.get();
            boolean direct = field.is(Opcodes.ACC_PRIVATE) && field.owner().name.equals(type.name);
            String name = layout.accessorName(field.owner(), field.node());
            assign(store, direct ? Opcodes.INVOKESPECIAL : Opcodes.INVOKEVIRTUAL, store.owner, name);
        } else if (ClassIndex.mayChange(value)) {
            before(store, new Instructions().op(Opcodes.DUP2));
            after(store, new Instructions().call(Stores.class, "initialized", Object.class, Object.class));
        }
    }

    private void assign(FieldInsnNode store, int opcode, String owner, String name) {
        String descriptor = "(" + store.desc + ")" + store.desc;
        MethodInsnNode call = new MethodInsnNode(opcode, owner, GeneratedNames.ASSIGN + name, descriptor, false);
        replace(store, new Instructions().add(call).pop(Type.getType(store.desc)));
    }

    private void element(AbstractInsnNode store) {
        BasicValue array = flow.operand(store, 2);
        if (array == null || Origin.is(array, Origin.Kind.FRESH) || (type.access & Opcodes.ACC_SYNTHETIC) != 0) {
            return;
        }
        boolean own = hasSelf()
                && layout.isRollbackable(type)
                && array instanceof Origin origin
                && origin.source() instanceof FieldInsnNode read
                && read.getOpcode() == Opcodes.GETFIELD
                && Origin.is(flow.operand(read, 0), Origin.Kind.THIS)
                && layout.tracked(read).isPresent();
        Class<?> element =
                switch (store.getOpcode()) {
                    case Opcodes.LASTORE -> long.class;
                    case Opcodes.FASTORE -> float.class;
                    case Opcodes.DASTORE -> double.class;
                    case Opcodes.AASTORE -> Object.class;
                    case Opcodes.CASTORE -> char.class;
                    case Opcodes.SASTORE -> short.class;
                    default -> int.class;
                };
        Class<?> holder = store.getOpcode() == Opcodes.BASTORE ? Object.class : element.arrayType();
        Instructions owner =
                own ? WovenLayout.owner(type, new Instructions()) : new Instructions().op(Opcodes.ACONST_NULL);
        replace(store, owner.call(Stores.class, "element", holder, int.class, element, Checkpoint.class));
    }

    private void construction(MethodInsnNode call, boolean tracked) {
        if (tracked) {
            call(call);
        }
        if (beforeSuper && Origin.is(flow.argument(call, -1), Origin.Kind.THIS)) {
            beforeSuper = false;
            if (!call.owner.equals(type.name) && layout.isTopmost(type)) {
                call.owner = ClassHeaders.superName(type);
                if (hashed) {
                    FieldInsnNode hash = new FieldInsnNode(Opcodes.PUTFIELD, type.name, Identities.HASH, "I");
                    after(
                            call,
                            new Instructions()
                                    .loadThis()
                                    .call(Identities.class, "next")
                                    .add(hash));
                }
            }
            return;
        }
        TypeInsnNode creation = unconstructed.poll();
        if (tracked && creation != null && creation.desc.equals(call.owner) && !feedsExemptField(call)) {
            JdkMember.jdkClass(call.owner)
                    .flatMap(
                            jdk -> jdk == Object.class ? Optional.of(Identities.Plain.class) : JdkState.reversible(jdk))
                    .ifPresent(replacement -> creation.desc = call.owner = Type.getInternalName(replacement));
        }
    }

    /** A cache that threads share has to stay the JDK's. */
    private boolean feedsExemptField(MethodInsnNode call) {
        return call.getNext() instanceof FieldInsnNode store
                && (store.getOpcode() == Opcodes.PUTFIELD || store.getOpcode() == Opcodes.PUTSTATIC)
                && layout.index()
                        .field(store.owner, store.name)
                        .filter(field -> layout.index().isUntracked(field) || hazards.changes(field.node()))
                        .isPresent();
    }

    private void call(MethodInsnNode call) {
        ClassIndex index = layout.index();
        boolean onSuper = call.getOpcode() == Opcodes.INVOKESPECIAL && !call.name.equals("<init>");
        Optional<ClassNode> declaring = index.declaring(call.owner, call.name, call.desc);
        if (isClone(call, declaring)) {
            // Only Object's method is sure to make a copy, so the result is compared with the receiver.
            new WovenCalls(method, call).disown();
        } else if (call.getOpcode() != Opcodes.INVOKESTATIC
                && !onSuper
                && Loggers.writes(call.owner.replace('/', '.'), call.name)) {
            new WovenCalls(method, call).deferLogging();
        } else if (hashed && onSuper && call.name.equals("hashCode") && call.desc.equals("()I")) {
            replace(call, new Instructions().call(Identities.class, "identityHashCode", Object.class));
        } else if (declaring.isEmpty()) {
            index.jdkCall(call.getOpcode(), call.owner, call.name, call.desc)
                    .ifPresent(jdk -> new WovenCalls(method, call).treat(jdk, flow));
        } else if (index.role(declaring.get()) == Role.PLAIN || index.isUntracked(declaring.get())) {
            new WovenCalls(method, call).expose();
        }
        if (onSuper && call.owner.equals(type.superName) && layout.isTopmost(type)) {
            call.owner = ClassHeaders.superName(type);
        }
    }

    /** Whether a call may end in {@code Object.clone()} with no woven code on the way. */
    private boolean isClone(MethodInsnNode call, Optional<ClassNode> declaring) {
        boolean onSuper = call.getOpcode() == Opcodes.INVOKESPECIAL;
        return call.name.equals("clone")
                && Type.getReturnType(call.desc).getSort() == Type.OBJECT
                && (onSuper
                        ? declaring.filter(layout::isRollbackable).isEmpty()
                        : call.getOpcode() == Opcodes.INVOKEVIRTUAL
                                && declaring.isEmpty()
                                && (call.owner.equals("java/lang/Object")
                                        || layout.index().find(call.owner).isPresent()));
    }

    /** Has each handler that could catch a refusal pass it on. */
    private void passOnRefusals() {
        method.tryCatchBlocks.stream()
                .filter(block -> "java/lang/Throwable".equals(block.type) || "java/lang/Error".equals(block.type))
                .map(block -> block.handler)
                .distinct()
                .forEach(handler -> {
                    AbstractInsnNode first = handler;
                    while (first.getOpcode() < 0) {
                        first = first.getNext();
                    }
                    before(first, new Instructions().op(Opcodes.DUP).call(Refusal.class, "passOn", Throwable.class));
                });
    }

    private void before(AbstractInsnNode instruction, Instructions code) {
        method.instructions.insertBefore(instruction, code.list());
    }

    private void after(AbstractInsnNode instruction, Instructions code) {
        method.instructions.insert(instruction, code.list());
    }

    private void replace(AbstractInsnNode instruction, Instructions code) {
        after(instruction, code);
        method.instructions.remove(instruction);
    }
}
