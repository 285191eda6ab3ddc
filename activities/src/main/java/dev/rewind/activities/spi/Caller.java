package dev.rewind.activities.spi;

import dev.rewind.engine.spi.Machinery;
import dev.rewind.runtime.spi.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * What a method that can block is given by its caller: the place where it notes that it has been suspended, and keeps its
 * frame. An activity's stack is a chain of these, from the outermost call inwards. Null stands for a caller that cannot
 * be suspended.
 */
public abstract class Caller implements Machinery {
    /** Not 0 while the callee is suspended. A frame then keeps here which of its calls that was. */
    int place;

    /** Made for the first callee that needs one, and used again by all later ones. */
    @Nullable
    Frame callee;

    Caller() {}

    /** Whether the caller's present call has been suspended, and not yet resumed. */
    public static boolean isSuspended(@Nullable Caller caller) {
        return caller != null && caller.place != 0;
    }

    /** Blocks until the activity is next resumed. The build turns each call that can be suspended to the twin below. */
    @SuppressWarnings("DoNotCallSuggester") // It throws only where the build could not do that.
    public static void suspend() {
        throw Refusal.of(
                "[blocking] this call blocks, under code that cannot be suspended: a function that the JDK or a"
                        + " library is calling, a constructor, synchronized code, or a class that was not built by Rewind's plugin"
                        + " or by rewind compile. Block in the activity's own code, or start an activity for it.");
    }

    /** The twin of {@link #suspend}: the first call suspends, and the second, on resuming, goes on. */
    public static void suspend$blocking(@Nullable Caller caller) {
        if (caller == null) {
            suspend();
        } else {
            caller.place = caller.place == 0 ? 1 : 0;
        }
    }

    /** A frame is never a key, and needs no hash of its own. */
    @Override
    public int hashCode() {
        return 0;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public String toString() {
        return "a suspended call";
    }
}
