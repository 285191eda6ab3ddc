package dev.rewind.transformer.internal.classes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A method without arguments that fills a cache on first use, and whose every call returns the same value. No code can
 * tell whether it has run before, so a frozen object may run it.
 *
 * @param fields the field that holds the value, and then the flag that says so, if there is one
 */
public record LazyGetter(ClassNode owner, MethodNode method, List<String> fields) {
    /** The getters of some classes. They have to include all that could read the fields of any of them. */
    public static List<LazyGetter> in(Collection<ClassNode> classes) {
        Map<String, ClassNode> byName = new HashMap<>();
        classes.forEach(type -> byName.put(type.name, type));
        Map<FieldNode, Set<MethodNode>> readers = new HashMap<>();
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                for (AbstractInsnNode instruction : method.instructions) {
                    if (instruction.getOpcode() == Opcodes.GETFIELD && instruction instanceof FieldInsnNode read) {
                        resolve(byName, read.owner, read.name)
                                .ifPresent(field -> readers.computeIfAbsent(field, unused -> new HashSet<>())
                                        .add(method));
                    }
                }
            }
        }
        List<LazyGetter> found = new ArrayList<>();
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                List<FieldNode> stored = storedBy(type, method);
                boolean hidden = stored.stream()
                        .allMatch(field -> (field.access & Opcodes.ACC_PUBLIC) == 0
                                && Set.of(method).equals(readers.get(field)));
                List<String> names = stored.stream().map(field -> field.name).toList();
                if (!stored.isEmpty() && hidden && new GetterPaths(method, names).allReturnTheCache()) {
                    found.add(new LazyGetter(type, method, names));
                }
            }
        }
        return found;
    }

    /** The fields as the runtime takes them. */
    public String fieldList() {
        return " " + String.join(" ", fields) + " ";
    }

    private static Optional<FieldNode> resolve(Map<String, ClassNode> classes, String owner, String name) {
        return Optional.ofNullable(classes.get(owner))
                .flatMap(type -> type.fields.stream()
                        .filter(field -> field.name.equals(name))
                        .findFirst()
                        .or(() -> resolve(classes, type.superName, name)));
    }

    /** The one or two fields of its own class that a getter stores, each in one place; otherwise none. */
    private static List<FieldNode> storedBy(ClassNode type, MethodNode method) {
        List<FieldNode> fields = new ArrayList<>();
        if ((method.access & Opcodes.ACC_STATIC) != 0 || !method.desc.startsWith("()") || method.desc.equals("()V")) {
            return fields;
        }
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction.getOpcode() == Opcodes.PUTFIELD && instruction instanceof FieldInsnNode store) {
                Optional<FieldNode> field = type.fields.stream()
                        .filter(each -> store.owner.equals(type.name) && each.name.equals(store.name))
                        .findFirst();
                if (field.isEmpty() || fields.contains(field.get()) || fields.size() == 2) {
                    return List.of();
                }
                fields.add(field.get());
            }
        }
        return fields;
    }
}
