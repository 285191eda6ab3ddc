package dev.rewind.transformer.internal.weave;

import dev.rewind.runtime.Rollbackable;
import dev.rewind.runtime.spi.Replacement;
import dev.rewind.runtime.spi.barrier.Rewritten;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import java.util.List;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.signature.SignatureVisitor;
import org.objectweb.asm.signature.SignatureWriter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Edits a compiled class's supertypes and its mark. */
final class ClassHeaders {
    private ClassHeaders() {}

    /** The superclass that a class will have. */
    static String superName(ClassNode type) {
        return JdkMember.jdkClass(type.superName)
                .flatMap(JdkState::reversible)
                .map(Type::getInternalName)
                .orElse(type.superName);
    }

    static void mark(ClassNode type, boolean state, boolean lenient) {
        AnnotationVisitor mark = type.visitAnnotation(Type.getDescriptor(Rewritten.class), true);
        if (!state) {
            mark.visit("state", false);
        } else if (lenient) {
            mark.visit("lenient", true);
        }
        // Older class files have no annotations for a compiler to see.
        if ((type.version & 0xffff) < Opcodes.V1_5) {
            type.version = Opcodes.V1_5;
            // From that version on, the JVM rejects these flags, which old compilers set and which mean nothing.
            if ((type.access & Opcodes.ACC_INTERFACE) != 0) {
                type.access &= ~Opcodes.ACC_SUPER;
            }
            for (MethodNode method : type.methods) {
                if ((method.access & Opcodes.ACC_ABSTRACT) != 0) {
                    method.access &= ~(Opcodes.ACC_SYNCHRONIZED | Opcodes.ACC_STRICT);
                }
            }
        }
    }

    /** Makes the first rollbackable class of a hierarchy say so. */
    static void makeTopmost(ClassNode type, Class<?> jdkBase) {
        String parent = superName(type);
        if (type.signature != null && !parent.equals(type.superName)) {
            type.signature = withSuperclass(type.signature, parent);
        }
        type.superName = parent;
        for (Class<?> added : JdkState.isSkeleton(jdkBase)
                ? List.of(Rollbackable.class, Replacement.class)
                : List.<Class<?>>of(Rollbackable.class)) {
            type.interfaces.add(Type.getInternalName(added));
            type.signature = type.signature == null ? null : type.signature + Type.getDescriptor(added);
        }
    }

    private static String withSuperclass(String signature, String parent) {
        SignatureWriter writer = new SignatureWriter() {
            private boolean isNext;

            @Override
            public SignatureVisitor visitSuperclass() {
                isNext = true;
                return super.visitSuperclass();
            }

            @Override
            public void visitClassType(String name) {
                super.visitClassType(isNext ? parent : name);
                isNext = false;
            }
        };
        new SignatureReader(signature).accept(writer);
        return writer.toString();
    }
}
