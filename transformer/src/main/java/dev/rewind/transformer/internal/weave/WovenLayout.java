package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.spi.barrier.Frameworks;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.classes.ClassIndex;
import dev.rewind.transformer.internal.jdk.JdkMember;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** What is state among compiled classes, by the rules that hold for sources, so that each can extend the other. */
final class WovenLayout {
    /** What a list inherits from AbstractList, and logs as its own. */
    static final FieldNode MOD_COUNT = new FieldNode(Opcodes.ACC_PROTECTED, "modCount", "I", null, null);

    static final String MOD_COUNT_ACCESSOR = "$modCount";
    static final Type CHECKPOINT = Type.getType(Checkpoint.class);

    private static final int NOT_A_PLAIN_CLASS =
            Opcodes.ACC_INTERFACE | Opcodes.ACC_ENUM | Opcodes.ACC_SYNTHETIC | Opcodes.ACC_MODULE;

    private final ClassIndex index;
    private final Set<String> woven;

    /** Takes the names of the classes that are being woven. Ask it before their supertypes change. */
    WovenLayout(ClassIndex index, Set<String> woven) {
        this.index = index;
        this.woven = woven;
    }

    ClassIndex index() {
        return index;
    }

    /** Whether a class that is being woven holds state, and does not only set it up. */
    boolean isState(ClassNode type) {
        return woven.contains(type.name);
    }

    /** Whether a class inherits from an untracked package. */
    boolean extendsFramework(ClassNode type) {
        return Frameworks.isIn(index.untracked(), type.superName.replace('/', '.'))
                && !woven.contains(type.superName)
                && index.find(type.superName).map(index::isFramework).orElse(true);
    }

    boolean isRollbackable(ClassNode type) {
        if (!woven.contains(type.name)) {
            return index.anySupertype(type.name, Type.getInternalName(Rollbackable.class)::equals);
        }
        return (type.access & NOT_A_PLAIN_CLASS) == 0
                && !"java/lang/Record".equals(type.superName)
                && !index.isUntracked(type);
    }

    boolean isTopmost(ClassNode type) {
        return isRollbackable(type)
                && index.find(type.superName).filter(this::isRollbackable).isEmpty();
    }

    /** The nearest superclass that is the JDK's; Object if one on the way is missing. */
    Class<?> jdkBase(ClassNode type) {
        return JdkMember.jdkClass(type.superName)
                .or(() -> index.find(type.superName).<Class<?>>map(this::jdkBase))
                .orElse(Object.class);
    }

    boolean hasModCount(ClassNode type) {
        return isRollbackable(type) && AbstractList.class.isAssignableFrom(jdkBase(type));
    }

    /** The field that an instruction names, if it belongs to a transformed class and is not exempt. */
    Optional<ClassIndex.Field> tracked(FieldInsnNode access) {
        return index.field(access.owner, access.name)
                .filter(field -> woven.contains(field.owner().name) || index.role(field.owner()) == Role.STATE)
                .filter(field -> !index.isUntracked(field) && (field.owner().access & Opcodes.ACC_SYNTHETIC) == 0);
    }

    List<FieldNode> loggedFields(ClassNode type) {
        List<FieldNode> fields = new ArrayList<>(type.fields);
        fields.removeIf(field -> (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) != 0
                || index.isUntracked(new ClassIndex.Field(type, field)));
        if (isTopmost(type) && hasModCount(type)) {
            fields.add(MOD_COUNT);
        }
        return fields;
    }

    String accessorName(ClassNode owner, FieldNode field) {
        int hidden = 0;
        for (Optional<ClassNode> up = index.find(owner.superName);
                up.isPresent();
                up = index.find(up.get().superName)) {
            hidden += (int) up.get().fields.stream()
                    .filter(other -> other.name.equals(field.name) && (other.access & Opcodes.ACC_STATIC) == 0)
                    .count();
        }
        return field.equals(MOD_COUNT) ? MOD_COUNT_ACCESSOR : GeneratedNames.accessorName(field.name, hidden);
    }

    /** Whether no superclass has, or is getting, a hash of its own. */
    boolean inheritsIdentityHash(ClassNode type) {
        return isTopmost(type)
                && !extendsFramework(type)
                && index.declaring(type.superName, "hashCode", "()I").isEmpty()
                && JdkMember.find(jdkBase(type), "hashCode", "()I")
                        .filter(member -> member.executable().getDeclaringClass() == Object.class)
                        .isPresent();
    }

    /** Pushes the owner of {@code this}. */
    static Instructions owner(ClassNode type, Instructions code) {
        return code.loadThis()
                .add(new FieldInsnNode(
                        Opcodes.GETFIELD, type.name, GeneratedNames.CHECKPOINT, CHECKPOINT.getDescriptor()));
    }
}
