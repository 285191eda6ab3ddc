package dev.rewind.transformer.internal.classes;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.SerialVersionUIDAdder;

/** The {@code serialVersionUID} that Java gives a class which declares none. Adding members would change it. */
public final class SerialVersion extends SerialVersionUIDAdder {
    private long version;

    private SerialVersion() {
        super(Opcodes.ASM9, null);
    }

    public static long of(byte[] classFile) {
        SerialVersion visitor = new SerialVersion();
        new ClassReader(classFile).accept(visitor, ClassReader.SKIP_CODE);
        return visitor.version;
    }

    @Override
    protected void addSVUID(long computed) {
        version = computed;
    }
}
