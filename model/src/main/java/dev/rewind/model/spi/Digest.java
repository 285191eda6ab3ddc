package dev.rewind.model.spi;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A hash of a series of texts, the same in every JVM, by which two copies of something are compared. */
public final class Digest {
    private static final int BYTES = 16;

    private final MessageDigest sha;

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    public static String of(Iterable<String> texts) {
        Digest digest = new Digest();
        texts.forEach(digest::add);
        return digest.hex();
    }

    public Digest add(String text) {
        sha.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
        return this;
    }

    /** Ends the series. */
    public String hex() {
        return HexFormat.of().formatHex(sha.digest(), 0, BYTES);
    }
}
