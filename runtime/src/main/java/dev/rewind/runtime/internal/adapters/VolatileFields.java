package dev.rewind.runtime.internal.adapters;

import dev.rewind.runtime.Untracked;
import dev.rewind.runtime.internal.Change;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of an object's volatile fields, which a field updater is about to write around the barrier. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record VolatileFields(Object target, @Nullable Object[] values) implements Change {
    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Shape.of(type).fields().stream()
                    .filter(field ->
                            Modifier.isVolatile(field.getModifiers()) && !field.isAnnotationPresent(Untracked.class))
                    .toList();
        }
    };

    public static VolatileFields of(Object target) {
        return new VolatileFields(
                target,
                FIELDS.get(target.getClass()).stream()
                        .map(field -> Shape.read(field, target))
                        .toArray());
    }

    @Override
    public Change undo() {
        Change redo = of(target);
        List<Field> fields = FIELDS.get(target.getClass());
        try {
            for (int i = 0; i < values.length; i++) {
                fields.get(i).set(target, values[i]);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("a field that was opened is closed", e);
        }
        return redo;
    }
}
