package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.spi.Ambient;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds where a library seeds a generator that was given no seed. Any seed will do there, so the woven code takes one
 * that comes again after a rollback. A class that makes a generator which it never uses can then be made in an event.
 */
final class Seeds {
    private Seeds() {}

    /** Replaces the clock where it only goes into a seed, and gives the JDK's generators one where they have none. */
    static void supply(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions.toArray()) {
            if (instruction instanceof MethodInsnNode call
                    && call.name.equals("<init>")
                    && call.desc.equals("()V")
                    && isJdkGenerator(call.owner)) {
                method.instructions.insertBefore(
                        call, new Instructions().call(Ambient.class, "nextSeed").list());
                call.desc = "(J)V";
                method.maxStack += 2;
            } else if (instruction instanceof MethodInsnNode call && isClock(call) && goesIntoSeed(call)) {
                method.instructions.insert(
                        call, new Instructions().call(Ambient.class, "nextSeed").list());
                method.instructions.remove(call);
            }
        }
    }

    private static boolean isJdkGenerator(String name) {
        return name.equals("java/util/Random") || name.equals("java/util/SplittableRandom");
    }

    private static boolean isClock(MethodInsnNode call) {
        return call.owner.equals("java/lang/System")
                && (call.name.equals("currentTimeMillis") || call.name.equals("nanoTime"));
    }

    /** Whether nothing but arithmetic, and other sources of noise, come between the clock and a call that seeds. */
    private static boolean goesIntoSeed(MethodInsnNode clock) {
        for (AbstractInsnNode next = clock.getNext(); next != null; next = next.getNext()) {
            int opcode = next.getOpcode();
            if (next instanceof MethodInsnNode call && !isClock(call) && !call.name.endsWith("ashCode")) {
                boolean makesGenerator =
                        call.name.equals("<init>") && call.owner.matches(".*(Random|Twister|Generator)\\w*");
                return call.desc.matches("\\([IJ]\\)V") && (call.name.equals("setSeed") || makesGenerator);
            } else if (!(next instanceof MethodInsnNode
                    || opcode <= Opcodes.ALOAD
                    || (opcode >= Opcodes.IADD && opcode <= Opcodes.I2S))) {
                return false;
            }
        }
        return false;
    }
}
