package dev.rewind.transformer.internal.classes;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A compiled method, as a place to report problems in. */
public record CompiledMethod(ClassNode type, MethodNode method) {

    /** A problem at an instruction. The message follows the method's name. */
    public Problem problem(boolean error, ProblemKind tag, AbstractInsnNode instruction, String message) {
        String where = "in " + type.name.replace('/', '.') + "." + method.name + ", ";
        return tag.at(error, file(type), lineOf(instruction), where + message, "");
    }

    /** The line of source that an instruction is from, or 0. */
    public static int lineOf(AbstractInsnNode instruction) {
        AbstractInsnNode at = instruction;
        while (at != null && !(at instanceof LineNumberNode)) {
            at = at.getPrevious();
        }
        return at instanceof LineNumberNode number ? number.line : 0;
    }

    /** The line on which a method's code begins, or 0. */
    public static int firstLine(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }

    /** The source file of a class, from the root of its packages. */
    public static String file(ClassNode type) {
        return type.sourceFile == null
                ? type.name + ".class"
                : type.name.substring(0, type.name.lastIndexOf('/') + 1) + type.sourceFile;
    }
}
