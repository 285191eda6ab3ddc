package dev.rewind.transformer.realcode;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Makes every rollbackable object join the {@link Joiner} as it is constructed. The tests themselves are not transformed,
 * and they read clocks and hand the library plain collections, so the run-time refusals of those are switched off.
 */
final class LiveLoader extends URLClassLoader {
    private static final String JOINER = Type.getInternalName(Joiner.class);
    private static final String RUNTIME = "dev/rewind/runtime/.*/";
    private static final Set<String> REFUSALS = Set.of("Shape.isReversible", "Traps.check");
    private static final Set<String> BARRIERS =
            Set.of("Writes.bits", "Writes.object", "ArrayLog.bits", "ArrayLog.reference");

    LiveLoader(URL[] urls) {
        super(urls, ClassLoader.getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            ClassNode type = new ClassNode();
            new ClassReader(in).accept(type, 0);
            boolean rollbackable = type.fields.stream().anyMatch(field -> field.name.equals("$RECORDS"));
            type.methods.forEach(method -> instrument(type, method, rollbackable));
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            byte[] bytes = writer.toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    private static void instrument(ClassNode type, MethodNode method, boolean rollbackable) {
        String id = type.name.replaceFirst(RUNTIME, "") + "." + method.name;
        boolean initializer = method.name.equals("<clinit>") && type.name.startsWith("org/apache/");
        if (REFUSALS.contains(id)) {
            method.instructions.clear();
            method.localVariables = null;
            method.instructions.add(new InsnNode(Opcodes.ICONST_1));
            method.instructions.add(new InsnNode(method.desc.endsWith("V") ? Opcodes.RETURN : Opcodes.IRETURN));
        } else if (BARRIERS.contains(id)) {
            method.instructions.insert(call(new InsnNode(Opcodes.NOP), "write", "()V"));
        } else if (rollbackable && method.instructions.size() > 0 && method.name.matches("[a-z].*")) {
            method.instructions.insert(call(new InsnNode(Opcodes.NOP), "tick", "()V"));
        } else if (initializer) {
            method.instructions.insert(call(new InsnNode(Opcodes.ICONST_1), "loading", "(I)V"));
        }
        for (AbstractInsnNode end : method.instructions.toArray()) {
            if (end.getOpcode() == Opcodes.RETURN && initializer) {
                method.instructions.insertBefore(end, call(new InsnNode(Opcodes.ICONST_M1), "loading", "(I)V"));
            } else if (end.getOpcode() == Opcodes.RETURN && rollbackable && method.name.equals("<init>")) {
                method.instructions.insertBefore(
                        end, call(new VarInsnNode(Opcodes.ALOAD, 0), "join", "(Ljava/lang/Object;)V"));
            }
        }
    }

    private static InsnList call(AbstractInsnNode operand, String name, String descriptor) {
        InsnList code = new InsnList();
        code.add(operand);
        code.add(new MethodInsnNode(Opcodes.INVOKESTATIC, JOINER, name, descriptor, false));
        return code;
    }
}
