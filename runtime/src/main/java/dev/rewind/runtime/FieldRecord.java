package dev.rewind.runtime;

import dev.rewind.runtime.internal.journal.FieldRegistry;
import java.lang.invoke.MethodHandles;

/**
 * Describes one mutable field of a Rollbackable class, once for all its objects. It is a record because the JIT compiler
 * folds the components of a constant record into the write barrier.
 *
 * @param declaringClass the class that declares the field
 * @param name the field's name
 * @param index its place among that class's mutable fields
 * @param id what the journal calls it; consecutive within a class, and unique in the JVM
 */
public record FieldRecord(Class<?> declaringClass, String name, int index, int id) {
    /** Describes the mutable fields of the calling class, and lets the runtime read that class's fields. */
    public static FieldRecord[] describe(MethodHandles.Lookup caller, String... names) {
        int first = FieldRegistry.register(caller, names.length);
        FieldRecord[] records = new FieldRecord[names.length];
        for (int i = 0; i < names.length; i++) {
            records[i] = new FieldRecord(caller.lookupClass(), names[i], i, first + i);
        }
        return records;
    }

    @Override
    public String toString() {
        return declaringClass.getName() + "." + name;
    }
}
