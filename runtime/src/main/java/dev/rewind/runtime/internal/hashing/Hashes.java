package dev.rewind.runtime.internal.hashing;

import dev.rewind.runtime.spi.barrier.Identities;
import org.jspecify.annotations.Nullable;

/** Hashes that are the same in every run. */
public final class Hashes {
    private Hashes() {}

    /**
     * A key's own hash, unless that is the JVM's identity hash. Enums and classes then go by name. Arrays, lambdas and
     * the JDK's objects have nothing to go by, so they share one bin, in the order of insertion.
     */
    public static int of(@Nullable Object key) {
        return key == null ? 0 : Identities.hashOf(key);
    }
}
