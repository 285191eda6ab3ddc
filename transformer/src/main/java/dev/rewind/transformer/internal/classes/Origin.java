package dev.rewind.transformer.internal.classes;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** A reference whose source is known on every path to an instruction. */
public final class Origin extends BasicValue {
    /** Where it came from. */
    public enum Kind {
        /** The method's own object. */
        THIS,
        /** An array or builder that this method made, and that no other code has seen. */
        FRESH,
        /** The result of a guard, so saved already; or null. */
        GUARDED,
        /** A field's value, or an element of that. */
        FIELD
    }

    private final Kind kind;
    private final @Nullable AbstractInsnNode source;

    Origin(Kind kind, @Nullable AbstractInsnNode source) {
        // A type of its own keeps a plain value from being equal to this one.
        super(Type.getType(Origin.class));
        this.kind = kind;
        this.source = source;
    }

    /** Whether a value is known to be of this kind. */
    public static boolean is(@Nullable BasicValue value, Kind kind) {
        return value instanceof Origin origin && origin.kind == kind;
    }

    /** The instruction that made or read it. */
    public @Nullable AbstractInsnNode source() {
        return source;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Origin origin && kind == origin.kind && Objects.equals(source, origin.source);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, source);
    }
}
