package dev.rewind.transformer.internal.blocking;

import dev.rewind.runtime.spi.barrier.Guards;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/** Hands out the slots of a frame, in order, and writes the code that fills or reads each. */
final class FrameSlots {
    private final Code code;
    private final int frame;
    private int words;
    private int references;

    /** For the frame that is in a local variable. */
    FrameSlots(Code code, int frame) {
        this.code = code;
        this.frame = frame;
    }

    /** Saves a local variable in the next slot of its kind. */
    void save(int local, Type type) {
        String slot = next(type);
        code.load(local, type);
        switch (type.getSort()) {
            case Type.DOUBLE -> code.invokestatic("java/lang/Double", "doubleToRawLongBits", "(D)J", false);
            case Type.FLOAT -> {
                code.invokestatic("java/lang/Float", "floatToRawIntBits", "(F)I", false);
                code.cast(Type.INT_TYPE, Type.LONG_TYPE);
            }
            case Type.INT -> code.cast(Type.INT_TYPE, Type.LONG_TYPE);
            default -> {}
        }
        code.invokevirtual(TwinNames.FRAME, slot, "(" + stored(type) + ")V", false);
    }

    /** Pushes what the same call of {@link #save} saved. A guarded object is put in the journal again. */
    void restore(Type type, boolean guarded) {
        code.invokevirtual(TwinNames.FRAME, next(type), "()" + stored(type), false);
        switch (type.getSort()) {
            case Type.DOUBLE -> code.invokestatic("java/lang/Double", "longBitsToDouble", "(J)D", false);
            case Type.FLOAT -> {
                code.cast(Type.LONG_TYPE, Type.INT_TYPE);
                code.invokestatic("java/lang/Float", "intBitsToFloat", "(I)F", false);
            }
            case Type.INT -> code.cast(Type.LONG_TYPE, Type.INT_TYPE);
            case Type.LONG -> {}
            default -> {
                if (guarded) {
                    code.invokestatic(
                            Type.getInternalName(Guards.class),
                            "exposed",
                            "(Ljava/lang/Object;)Ljava/lang/Object;",
                            false);
                }
                code.checkcast(type);
            }
        }
    }

    /** Pushes the frame object that has the next slot, and returns the name of that slot's methods. */
    private String next(Type type) {
        boolean reference = type.getSort() >= Type.ARRAY;
        int index = reference ? references++ : words++;
        code.load(frame, InstructionAdapter.OBJECT_TYPE);
        for (int i = 0; i < index / TwinNames.SLOTS; i++) {
            code.invokevirtual(TwinNames.FRAME, "more", "()L" + TwinNames.FRAME + ";", false);
        }
        return (reference ? "reference" : "word") + index % TwinNames.SLOTS;
    }

    private static String stored(Type type) {
        return type.getSort() >= Type.ARRAY ? "Ljava/lang/Object;" : "J";
    }
}
