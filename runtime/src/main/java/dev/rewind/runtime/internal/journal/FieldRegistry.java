package dev.rewind.runtime.internal.journal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.atomic.AtomicInteger;

/** Registers the fields of a transformed class. Any thread may call it. */
public final class FieldRegistry {
    private static final AtomicInteger NEXT_ID = new AtomicInteger();

    private FieldRegistry() {}

    /** Opens the caller's package to the runtime, and returns the first of {@code count} new field ids. */
    public static int register(MethodHandles.Lookup caller, int count) {
        open(caller);
        return NEXT_ID.getAndAdd(count);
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
