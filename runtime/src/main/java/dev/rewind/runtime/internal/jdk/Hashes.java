package dev.rewind.runtime.internal.jdk;

import dev.rewind.runtime.internal.calls.Identities;
import org.jspecify.annotations.Nullable;

/** Hashes that are the same in every run. */
final class Hashes {
    private Hashes() {}

    /**
     * A key's own hash, unless that is the JVM's identity hash. Enums and classes then go by name. Arrays, lambdas and
     * the JDK's objects have nothing to go by, so they share one bin, in the order of insertion.
     */
    static int of(@Nullable Object key) {
        return key == null ? 0 : Identities.hashOf(key);
    }
}
