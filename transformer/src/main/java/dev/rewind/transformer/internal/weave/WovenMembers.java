package dev.rewind.transformer.internal.weave;

import static dev.rewind.transformer.internal.weave.WovenLayout.CHECKPOINT;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.FieldRecord;
import dev.rewind.runtime.spi.barrier.GeneratedByRewind;
import dev.rewind.runtime.spi.barrier.Identities;
import dev.rewind.runtime.spi.barrier.Membership;
import dev.rewind.runtime.spi.barrier.Writes;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.classes.ClassIndex;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The members that make one compiled class rollbackable: those that the rewriter writes as source. */
final class WovenMembers {
    private static final Type RECORD = Type.getType(FieldRecord.class);
    private static final Type OBJECT = Type.getType(Object.class);
    private static final int VISIBILITY = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED | Opcodes.ACC_PRIVATE;

    private static final int CONSTANT = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    private static final Map<String, Type> BOXES = Map.of(
            "java/lang/Byte", Type.BYTE_TYPE,
            "java/lang/Short", Type.SHORT_TYPE,
            "java/lang/Character", Type.CHAR_TYPE,
            "java/lang/Integer", Type.INT_TYPE,
            "java/lang/Long", Type.LONG_TYPE,
            "java/lang/Float", Type.FLOAT_TYPE,
            "java/lang/Double", Type.DOUBLE_TYPE);

    private final WovenLayout layout;
    private final ClassNode type;
    private final List<FieldNode> logged;
    private final List<FieldNode> fields = new ArrayList<>();
    private final List<MethodNode> methods = new ArrayList<>();
    private final Instructions initializer = new Instructions();

    /** Works the members out, and leaves the class as it is. */
    WovenMembers(WovenLayout layout, ClassNode type, boolean hash) {
        this.layout = layout;
        this.type = type;
        this.logged = layout.loggedFields(type);
        if (layout.isTopmost(type)) {
            ownership();
        }
        records();
        for (int i = 0; i < logged.size(); i++) {
            assign(logged.get(i), GeneratedNames.STAMP + i / GeneratedNames.FIELDS_PER_STAMP);
            step(logged.get(i));
        }
        swap(Type.LONG_TYPE);
        swap(OBJECT);
        if (hash) {
            hash();
        }
    }

    /** What has to run first when the class is initialized. */
    Instructions initializer() {
        return initializer;
    }

    /** Adds the members. */
    void install() {
        type.fields.addAll(fields);
        methods.forEach(method -> method.visitAnnotation(Type.getDescriptor(GeneratedByRewind.class), false));
        type.methods.addAll(methods);
    }

    /** None is final: a subclass in another jar has its own if it was woven against the plain form of this one. */
    private void ownership() {
        String getter = "()" + CHECKPOINT;

        FieldNode owner = field(Opcodes.ACC_PROTECTED | Opcodes.ACC_TRANSIENT, GeneratedNames.CHECKPOINT, CHECKPOINT);
        method(
                Opcodes.ACC_PUBLIC,
                GeneratedNames.OWNER,
                getter,
                null,
                read(new Instructions(), owner).returning(CHECKPOINT));
        Instructions set =
                write(new Instructions().loadThis().load(CHECKPOINT, 1), owner).op(Opcodes.RETURN);
        method(Opcodes.ACC_PUBLIC, GeneratedNames.OWNER, "(" + CHECKPOINT + ")V", null, set);
        Instructions get = new Instructions().loadThis().call(Membership.class, "checkpointOf", Object.class);
        method(Opcodes.ACC_PUBLIC, "$GET$CHECKPOINT", getter, null, get.returning(CHECKPOINT));
        Instructions join = new Instructions()
                .load(CHECKPOINT, 1)
                .loadThis()
                .call(Membership.class, "add", Checkpoint.class, Object.class);
        method(Opcodes.ACC_PUBLIC, "$SET$CHECKPOINT", "(" + CHECKPOINT + ")" + OBJECT, null, join.returning(OBJECT));
        method(Opcodes.ACC_PUBLIC, "$RESTORE", "(JZ)V", null, withHandle("restore"));
        method(Opcodes.ACC_PUBLIC, "$COMMIT", "(J)V", null, withHandle("commit"));
    }

    private static Instructions withHandle(String name) {
        return new Instructions()
                .loadThis()
                .load(Type.LONG_TYPE, 1)
                .call(Membership.class, name, Object.class, long.class)
                .op(Opcodes.RETURN);
    }

    private void records() {
        initializer
                .call(MethodHandles.class, "lookup")
                .strings(logged.stream().map(field -> field.name).toList());
        initializer.call(FieldRecord.class, "describe", MethodHandles.Lookup.class, String[].class);
        for (int i = 0; i < logged.size(); i++) {
            FieldNode record = field(CONSTANT, recordOf(logged.get(i)), RECORD);
            initializer.op(Opcodes.DUP).constant(i).op(Opcodes.AALOAD).add(access(Opcodes.PUTSTATIC, record));
            if (i % GeneratedNames.FIELDS_PER_STAMP == 0) {
                String stamp = GeneratedNames.STAMP + i / GeneratedNames.FIELDS_PER_STAMP;
                field(Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT, stamp, Type.LONG_TYPE);
            }
        }
        initializer.add(
                access(Opcodes.PUTSTATIC, field(CONSTANT, GeneratedNames.RECORDS, Type.getType(FieldRecord[].class))));
    }

    private void assign(FieldNode field, String stampName) {
        Type value = Type.getType(field.desc);
        FieldNode stamp = new FieldNode(0, stampName, "J", null, null);
        LabelNode unowned = new LabelNode();
        Instructions code = WovenLayout.owner(type, new Instructions()).add(new JumpInsnNode(Opcodes.IFNULL, unowned));
        read(read(record(WovenLayout.owner(type, code.loadThis().loadThis()), field), stamp), field);
        List<Class<?>> parameters =
                new ArrayList<>(List.of(Object.class, Checkpoint.class, FieldRecord.class, long.class));
        switch (value.getSort()) {
            case Type.OBJECT, Type.ARRAY -> parameters.add(Object.class);
            case Type.DOUBLE -> parameters.add(double.class);
            case Type.FLOAT -> parameters.add(float.class);
            case Type.LONG -> parameters.add(long.class);
            default -> {
                code.op(Opcodes.I2L);
                parameters.add(long.class);
            }
        }
        if (ClassIndex.mayChange(value)) {
            code.load(value, 1);
            parameters.add(Object.class);
        }
        code.call(Writes.class, isReference(value) ? "reference" : "field", parameters.toArray(Class<?>[]::new));
        write(label(write(code, stamp), unowned).loadThis().load(value, 1), field)
                .load(value, 1);
        method(
                (field.access & VISIBILITY) | Opcodes.ACC_FINAL,
                GeneratedNames.ASSIGN + layout.accessorName(type, field),
                "(" + value + ")" + value,
                field.signature == null ? null : "(" + field.signature + ")" + field.signature,
                code.returning(value));
    }

    /** Woven code has no use for it, but a source that increments the field has. */
    private void step(FieldNode field) {
        Type declared = Type.getType(field.desc);
        Type number = isReference(declared) ? BOXES.get(declared.getInternalName()) : declared;
        if (number == null || number.equals(Type.BOOLEAN_TYPE) || (field.access & Opcodes.ACC_PRIVATE) != 0) {
            return;
        }
        String name = layout.accessorName(type, field);
        MethodNode method = new MethodNode(
                (field.access & VISIBILITY) | Opcodes.ACC_FINAL,
                GeneratedNames.SPECIAL + name,
                "(IZ)" + declared,
                null,
                null);
        GeneratorAdapter out = new GeneratorAdapter(method, method.access, method.name, method.desc);
        Type wide = number.getSort() < Type.INT ? Type.INT_TYPE : number;
        method.instructions.add(
                read(read(new Instructions(), field).loadThis(), field).list());
        if (isReference(declared)) {
            out.visitMethodInsn(
                    Opcodes.INVOKEVIRTUAL,
                    declared.getInternalName(),
                    number.getClassName() + "Value",
                    "()" + number,
                    false);
        }
        out.loadArg(0);
        out.cast(Type.INT_TYPE, wide);
        out.math(GeneratorAdapter.ADD, wide);
        out.cast(wide, number);
        if (isReference(declared)) {
            out.valueOf(number);
        }
        out.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, type.name, GeneratedNames.ASSIGN + name, "(" + declared + ")" + declared, false);
        LabelNode prefix = new LabelNode();
        Instructions rest = new Instructions().pop(declared).store(declared, 3).load(Type.INT_TYPE, 2);
        rest.add(new JumpInsnNode(Opcodes.IFEQ, prefix)).load(declared, 3).returning(declared);
        method.instructions.add(
                read(label(rest, prefix), field).returning(declared).list());
        methods.add(method);
    }

    private void swap(Type carrier) {
        Instructions code = new Instructions();
        for (FieldNode field : logged) {
            Type value = Type.getType(field.desc);
            if (isReference(value) == isReference(carrier)) {
                LabelNode other = new LabelNode();
                record(code.load(Type.INT_TYPE, 1), field).call(FieldRecord.class, "id");
                code.add(new JumpInsnNode(Opcodes.IF_ICMPNE, other));
                fromBits(toBits(read(code, field), value).loadThis().load(carrier, 2), value);
                label(write(code, field).returning(carrier), other);
            }
        }
        if (code.list().size() == 0) {
            return;
        }
        String descriptor = "(I" + carrier + ")" + carrier;
        if (layout.isTopmost(type)) {
            String failure = Type.getInternalName(IllegalArgumentException.class);
            code.add(new TypeInsnNode(Opcodes.NEW, failure)).op(Opcodes.DUP);
            code.add(new MethodInsnNode(Opcodes.INVOKESPECIAL, failure, "<init>", "()V", false));
            code.op(Opcodes.ATHROW);
        } else {
            code.loadThis().load(Type.INT_TYPE, 1).load(carrier, 2);
            code.add(new MethodInsnNode(
                    Opcodes.INVOKESPECIAL, ClassHeaders.superName(type), GeneratedNames.SWAP, descriptor, false));
            code.returning(carrier);
        }
        method(Opcodes.ACC_PUBLIC, GeneratedNames.SWAP, descriptor, null, code);
    }

    private static Instructions toBits(Instructions code, Type value) {
        return switch (value.getSort()) {
            case Type.OBJECT, Type.ARRAY, Type.LONG -> code;
            case Type.DOUBLE -> code.call(Double.class, "doubleToRawLongBits", double.class);
            case Type.FLOAT ->
                code.call(Float.class, "floatToRawIntBits", float.class).op(Opcodes.I2L);
            default -> code.op(Opcodes.I2L);
        };
    }

    private static Instructions fromBits(Instructions code, Type value) {
        return switch (value.getSort()) {
            case Type.OBJECT, Type.ARRAY -> code.cast(value);
            case Type.LONG -> code;
            case Type.DOUBLE -> code.call(Double.class, "longBitsToDouble", long.class);
            case Type.FLOAT -> code.op(Opcodes.L2I).call(Float.class, "intBitsToFloat", int.class);
            default -> code.op(Opcodes.L2I);
        };
    }

    private void hash() {
        FieldNode hash =
                field(Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL | Opcodes.ACC_TRANSIENT, Identities.HASH, Type.INT_TYPE);
        if (layout.index().declaring(type.name, "hashCode", "()I").isEmpty()) {
            method(
                    Opcodes.ACC_PUBLIC,
                    "hashCode",
                    "()I",
                    null,
                    read(new Instructions(), hash).returning(Type.INT_TYPE));
        }
    }

    private Instructions label(Instructions code, LabelNode label) {
        code.add(label);
        return (type.version & 0xffff) < Opcodes.V1_6
                ? code
                : code.add(new FrameNode(Opcodes.F_SAME, 0, null, 0, null));
    }

    private static boolean isReference(Type type) {
        return type.getSort() >= Type.ARRAY;
    }

    private String recordOf(FieldNode field) {
        return GeneratedNames.RECORD + layout.accessorName(type, field);
    }

    private Instructions record(Instructions code, FieldNode field) {
        return code.add(new FieldInsnNode(Opcodes.GETSTATIC, type.name, recordOf(field), RECORD.getDescriptor()));
    }

    private Instructions read(Instructions code, FieldNode field) {
        return code.loadThis().add(access(Opcodes.GETFIELD, field));
    }

    private Instructions write(Instructions code, FieldNode field) {
        return code.add(access(Opcodes.PUTFIELD, field));
    }

    private FieldInsnNode access(int opcode, FieldNode field) {
        return new FieldInsnNode(
                opcode, field.equals(WovenLayout.MOD_COUNT) ? type.superName : type.name, field.name, field.desc);
    }

    private FieldNode field(int access, String name, Type value) {
        FieldNode field = new FieldNode(access, name, value.getDescriptor(), null, null);
        fields.add(field);
        return field;
    }

    private void method(int access, String name, String descriptor, @Nullable String signature, Instructions code) {
        MethodNode method = new MethodNode(access, name, descriptor, signature, null);
        method.instructions.add(code.list());
        methods.add(method);
    }
}
