package dev.rewind.transformer.internal.build;

import dev.rewind.transformer.internal.classes.ClassFiles;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Compares classes as the build left them with the same sources compiled anew, to see whether a tool has edited them. */
public final class LostMembers {
    private LostMembers() {}

    /** Whether a class has a member or an interface in {@code before} that it lacks in {@code after}. */
    public static boolean any(Map<String, byte[]> before, Map<String, byte[]> after) throws IOException {
        for (Map.Entry<String, byte[]> file : after.entrySet()) {
            byte[] original = before.get(file.getKey());
            ClassNode now = ClassFiles.parse(file.getKey(), file.getValue(), ClassReader.SKIP_CODE);
            // The classes inside a method are numbered, and the rewriter's own may shift the numbers.
            if (original != null && now.outerClass == null && !file.getKey().matches(".*\\$\\d.*")) {
                Set<String> members = membersOf(ClassFiles.parse(file.getKey(), original, ClassReader.SKIP_CODE));
                members.removeAll(membersOf(now));
                if (!members.isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Without those that the compiler makes up, which depend on the code and on the release. */
    private static Set<String> membersOf(ClassNode type) {
        Set<String> members = new LinkedHashSet<>();
        type.interfaces.forEach(name -> members.add(name));
        type.fields.stream()
                .filter(field -> !isCompilers(field.access, field.name))
                .forEach(field -> members.add(field.name));
        type.methods.stream()
                .filter(method -> !isCompilers(method.access, method.name) && !method.name.equals("<clinit>"))
                .forEach(method -> members.add(method.name + method.desc));
        return members;
    }

    private static boolean isCompilers(int access, String name) {
        return (access & Opcodes.ACC_SYNTHETIC) != 0
                && ((access & Opcodes.ACC_BRIDGE) != 0
                        || name.matches("(lambda|access|this|val)\\$.*|<init>|\\$(?!jacoco).*"));
    }
}
