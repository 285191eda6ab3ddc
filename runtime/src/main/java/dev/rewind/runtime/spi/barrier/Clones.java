package dev.rewind.runtime.spi.barrier;

import dev.rewind.runtime.spi.Journaled;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** Makes the result of {@code Object.clone()} a new object, with no owner, no history and its own hash. */
public final class Clones {
    private static final ClassValue<Field[]> STAMPS = fieldsNamed("$STAMP$");
    private static final ClassValue<Field[]> HASHES = fieldsNamed(Identities.HASH);

    private Clones() {}

    /** Returns its argument. */
    public static <T> T disown(T clone) {
        if (clone instanceof Journaled) {
            try {
                for (Field stamp : STAMPS.get(clone.getClass())) {
                    stamp.setLong(clone, 0);
                }
                for (Field hash : HASHES.get(clone.getClass())) {
                    hash.setInt(clone, Identities.next());
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
        return Writes.disown(clone);
    }

    /** For each class, its generated fields with a prefix, inherited ones too. */
    static ClassValue<Field[]> fieldsNamed(String prefix) {
        return new ClassValue<>() {
            @Override
            protected Field[] computeValue(Class<?> type) {
                List<Field> found = new ArrayList<>();
                for (Class<?> level = type; level != null; level = level.getSuperclass()) {
                    for (Field field : level.getDeclaredFields()) {
                        if (field.getName().startsWith(prefix) && field.trySetAccessible()) {
                            found.add(field);
                        }
                    }
                }
                return found.toArray(Field[]::new);
            }
        };
    }

    /** For a call that need not end in {@code Object.clone()}, and so may give back the original. Returns the result. */
    public static <T> T disown(Object original, T result) {
        return result == original ? result : disown(result);
    }
}
