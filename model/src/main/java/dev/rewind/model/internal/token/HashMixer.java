package dev.rewind.model.internal.token;

/** Scrambles numbers, for digests and seeds. */
public final class HashMixer {
    /** 2^64 over the golden ratio. */
    public static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private HashMixer() {}

    public static long mix(long value) {
        long x = (value ^ (value >>> 32)) * 0xd6e8feb86659fd93L;
        x = (x ^ (x >>> 32)) * 0xd6e8feb86659fd93L;
        return x ^ (x >>> 32);
    }

    public static long of(String text) {
        long hash = 0;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash + text.charAt(i)) * GOLDEN;
            hash ^= hash >>> 29;
        }
        return mix(hash);
    }
}
