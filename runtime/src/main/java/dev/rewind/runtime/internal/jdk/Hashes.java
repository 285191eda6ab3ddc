package dev.rewind.runtime.internal.jdk;

import org.jspecify.annotations.Nullable;

/** Hashes that are the same in every run. */
final class Hashes {
    private Hashes() {}

    /**
     * A key's own hash, unless that is the JVM's identity hash. Enums and classes then go by name. Arrays, lambdas and
     * plain Objects have nothing to go by, so they share one bin, in the order of insertion.
     */
    static int of(@Nullable Object key) {
        if (key instanceof Integer || key instanceof String) {
            return key.hashCode();
        }
        if (key instanceof Enum<?> constant) {
            return constant.name().hashCode();
        }
        if (key instanceof Class<?> type) {
            return type.getName().hashCode();
        }
        if (key == null) {
            return 0;
        }
        Class<?> type = key.getClass();
        return type.isArray() || type == Object.class || type.isHidden() ? 0 : key.hashCode();
    }
}
