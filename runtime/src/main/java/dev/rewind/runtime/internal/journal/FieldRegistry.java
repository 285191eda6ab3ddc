package dev.rewind.runtime.internal.journal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/** Registers the fields of a transformed class. Any thread may call it. */
public final class FieldRegistry {
    private static final AtomicInteger NEXT_ID = new AtomicInteger();

    /** For each class, the first of its field ids and how many it has. */
    private static final ClassValue<AtomicIntegerArray> IDS = new ClassValue<>() {
        @Override
        protected AtomicIntegerArray computeValue(Class<?> type) {
            return new AtomicIntegerArray(2);
        }
    };

    private FieldRegistry() {}

    /** Opens the caller's package to the runtime, and returns the first of {@code count} new field ids. */
    public static int register(MethodHandles.Lookup caller, int count) {
        open(caller);
        int first = NEXT_ID.getAndAdd(count);
        if (count > 0) {
            IDS.get(caller.lookupClass()).set(0, first);
            IDS.get(caller.lookupClass()).set(1, count);
        }
        return first;
    }

    /**
     * A field id in a form that is the same in every JVM, whatever classes it has initialized first: how many
     * superclasses up the field is, and its place there. It is -1 for an id that a class has chosen itself.
     */
    public static long portable(Class<?> type, int id) {
        long up = 0;
        for (Class<?> level = type; level != null; level = level.getSuperclass(), up++) {
            int place = id - IDS.get(level).get(0);
            if (place >= 0 && place < IDS.get(level).get(1)) {
                return up << Integer.SIZE | place;
            }
        }
        return -1;
    }

    /** The id in this JVM for what {@link #portable} gave. */
    public static int local(Class<?> type, long portable) {
        Class<?> level = type;
        for (long up = portable >>> Integer.SIZE; up > 0; up--) {
            level = Objects.requireNonNull(level.getSuperclass());
        }
        return IDS.get(level).get(0) + (int) portable;
    }

    /** Adoption reads fields by reflection, which a named module has to allow. Only its own code may ask for that. */
    private static void open(MethodHandles.Lookup caller) {
        Module module = caller.lookupClass().getModule();
        String name = caller.lookupClass().getPackageName();
        Module runtime = FieldRegistry.class.getModule();
        if (module.isOpen(name, runtime)) {
            return;
        }
        try {
            MethodType type = MethodType.methodType(Module.class, String.class, Module.class);
            caller.findVirtual(Module.class, "addOpens", type).invoke(module, name, runtime);
        } catch (Throwable e) {
            throw new IllegalStateException("add 'opens " + name + "' to module " + module.getName(), e);
        }
    }
}
