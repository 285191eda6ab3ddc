package dev.rewind.transformer.internal.classes;

import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** What the code of a library that was not woven changes, as far as its class files show. No journal sees that. */
public final class LibraryEffects {
    private final ClassIndex index;
    private final Map<ClassNode, List<LazyGetter>> getters = new HashMap<>();

    /** The index has to keep the methods' code. */
    public LibraryEffects(ClassIndex index) {
        this.index = index;
    }

    /** Whether a class and its superclasses have no field that changes, but for caches, and none that holds what could. */
    public boolean isUnchanging(String className) {
        for (Optional<ClassNode> level = index.find(className);
                level.isPresent();
                level = index.find(level.get().superName)) {
            ClassNode type = level.get();
            for (FieldNode field : type.fields) {
                boolean fixed =
                        (field.access & Opcodes.ACC_FINAL) != 0 && !ClassIndex.mayChange(Type.getType(field.desc));
                if ((field.access & Opcodes.ACC_STATIC) == 0 && !fixed && !isCache(type, field.name)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a method may change its object, or what that holds. It may if its code cannot be found. */
    public boolean mayChangeReceiver(String className, String name, String descriptor) throws IOException {
        return mayChange(className, name, descriptor, false, new HashSet<>());
    }

    /** The static field that a method assigns on every call, itself or through the methods that it always calls. */
    public Optional<String> assignedStatic(String className, String name, String descriptor) {
        return assignedStatic(className, name, descriptor, new HashSet<>());
    }

    private Optional<String> assignedStatic(String className, String name, String descriptor, Set<MethodNode> seen) {
        Optional<MethodNode> method = index.declaring(className, name, descriptor)
                .flatMap(type -> methodOf(type, name, descriptor))
                .filter(seen::add);
        for (AbstractInsnNode instruction :
                method.map(found -> found.instructions).orElseGet(InsnList::new)) {
            if (instruction.getOpcode() == Opcodes.PUTSTATIC && instruction instanceof FieldInsnNode store) {
                return Optional.of(store.owner.replace('/', '.') + "." + store.name);
            } else if ((instruction instanceof JumpInsnNode jump && !skipsThrow(jump))
                    || instruction instanceof TableSwitchInsnNode
                    || instruction instanceof LookupSwitchInsnNode) {
                break;
            } else if (instruction instanceof MethodInsnNode call && call.getOpcode() >= Opcodes.INVOKESPECIAL) {
                Optional<String> field = assignedStatic(call.owner, call.name, call.desc, seen);
                if (field.isPresent()) {
                    return field;
                }
            }
        }
        return Optional.empty();
    }

    /** A check of an argument, after which the method goes on as if there were no branch. */
    private static boolean skipsThrow(JumpInsnNode jump) {
        AbstractInsnNode before = jump.label.getPrevious();
        return before != null && before.getOpcode() == Opcodes.ATHROW;
    }

    /** With {@code arguments}, what the method is given is part of the object too. */
    private boolean mayChange(String className, String name, String descriptor, boolean arguments, Set<String> seen)
            throws IOException {
        if (!seen.add(className + name + descriptor + arguments)) {
            return false;
        }
        Optional<ClassNode> owner = index.declaring(className, name, descriptor);
        Optional<MethodNode> method = owner.flatMap(type -> methodOf(type, name, descriptor));
        if (method.isEmpty() || method.get().instructions.size() == 0) {
            return !isUnchanging(className)
                    || index.find(className)
                            .filter(type -> (type.access & Opcodes.ACC_INTERFACE) == 0)
                            .isEmpty();
        }
        OperandOrigins flow = new OperandOrigins(owner.get(), method.get());
        boolean constructs = name.equals("<init>");
        Predicate<@Nullable BasicValue> isPart = value -> {
            if (value instanceof Origin origin && origin.source() instanceof FieldInsnNode read) {
                return read.getOpcode() == Opcodes.GETFIELD && ClassIndex.mayChange(Type.getType(read.desc));
            } else if (value instanceof Origin) {
                return !constructs && Origin.is(value, Origin.Kind.THIS);
            }
            return arguments && value != null && value.isReference();
        };
        for (AbstractInsnNode instruction : method.get().instructions) {
            if (instruction.getOpcode() == Opcodes.PUTFIELD && instruction instanceof FieldInsnNode store) {
                if (isPart.test(flow.operand(store, 1)) && !isCache(owner.get(), store.name)) {
                    return true;
                }
            } else if (OperandOrigins.storesElement(instruction)
                    ? isPart.test(flow.operand(instruction, 2))
                    : (instruction instanceof MethodInsnNode call
                            && callChanges(className, call, flow, isPart, seen))) {
                return true;
            }
        }
        return false;
    }

    private boolean callChanges(
            String className,
            MethodInsnNode call,
            OperandOrigins flow,
            Predicate<@Nullable BasicValue> isPart,
            Set<String> seen)
            throws IOException {
        boolean receiver = call.getOpcode() != Opcodes.INVOKESTATIC && isPart.test(flow.argument(call, -1));
        Optional<ClassIndex.JdkCall> jdk = index.jdkCall(call.getOpcode(), call.owner, call.name, call.desc);
        if (jdk.isPresent()) {
            JdkMember member = jdk.get().member();
            return (receiver
                            && (JdkState.mutatesReceiver(member)
                                    || (JdkState.asField(member.owner()).isPresent() && !JdkState.onlyReads(member))))
                    || (JdkState.mutatesFirstArgument(member) && isPart.test(flow.argument(call, 0)))
                    || (call.name.equals("arraycopy") && isPart.test(flow.argument(call, 2)));
        }
        boolean arguments =
                IntStream.range(0, Type.getArgumentCount(call.desc)).anyMatch(i -> isPart.test(flow.argument(call, i)));
        boolean own = call.getOpcode() == Opcodes.INVOKEVIRTUAL && Origin.is(flow.argument(call, -1), Origin.Kind.THIS);
        return (receiver || arguments)
                && !call.owner.startsWith("[")
                && mayChange(own ? className : call.owner, call.name, call.desc, arguments, seen);
    }

    private boolean isCache(ClassNode type, String field) {
        return getters.computeIfAbsent(type, unused -> LazyGetter.in(List.of(type))).stream()
                .anyMatch(getter -> getter.fields().contains(field));
    }

    private static Optional<MethodNode> methodOf(ClassNode type, String name, String descriptor) {
        return type.methods.stream()
                .filter(each -> each.name.equals(name) && each.desc.equals(descriptor))
                .findFirst();
    }
}
