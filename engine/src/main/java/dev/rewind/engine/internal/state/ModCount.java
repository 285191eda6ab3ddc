package dev.rewind.engine.internal.state;

import dev.rewind.runtime.Rollbackable;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/** The count of changes that a model's own list inherits from the JDK. It is state, and is closed to reflection. */
public final class ModCount {
    private final VarHandle field;

    private ModCount(VarHandle field) {
        this.field = field;
    }

    /** Null unless the class is a transformed list. */
    static @Nullable ModCount of(Class<?> type) {
        if (!AbstractList.class.isAssignableFrom(type) || !Rollbackable.class.isAssignableFrom(type)) {
            return null;
        }
        try {
            ModCount.class.getModule().addReads(type.getModule());
            MethodHandles.Lookup subclass = MethodHandles.privateLookupIn(type, MethodHandles.lookup());
            return new ModCount(subclass.findVarHandle(type, "modCount", int.class));
        } catch (ReflectiveOperationException closed) {
            // Its own fields are closed too, and it is refused for those.
            return null;
        }
    }

    public int get(Object list) {
        return (int) field.get(list);
    }

    public void set(Object list, int count) {
        field.set(list, count);
    }
}
