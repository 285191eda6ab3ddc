package dev.rewind.engine.internal.jit;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Calls code that the JIT compiler must not inline. Left alone, it folds sorting, rollback and commit into the loop over
 * events, takes a quarter of a second over the result, and starts again whenever a rare branch is first taken. On a run
 * of a few seconds that was measured to cost more than the second core gave.
 */
public final class OutOfLine {
    /** Not final: the compiler sees through a constant handle. */
    private static MethodHandle run = find();

    private OutOfLine() {}

    /** Runs a task, at the cost of a few nanoseconds. */
    public static void run(Runnable task) {
        try {
            run.invokeExact(task);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable undeclared) {
            throw new IllegalStateException(undeclared);
        }
    }

    private static MethodHandle find() {
        try {
            return MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError("Runnable has no run method", impossible);
        }
    }
}
