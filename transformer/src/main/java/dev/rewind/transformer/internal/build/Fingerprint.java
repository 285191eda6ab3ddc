package dev.rewind.transformer.internal.build;

import dev.rewind.config.spi.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** A digest of all that a build step depends on, by which it knows that it has nothing to do. */
public final class Fingerprint {
    private final byte[] value;

    /** Digests settings, and files or folders by their content. */
    public Fingerprint(String settings, List<Path> inputs) throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
        digest.update((settings + Runtime.version()).getBytes(StandardCharsets.UTF_8));
        for (Path input : inputs.stream().filter(Files::exists).toList()) {
            try (Stream<Path> walk = Files.walk(input, FileVisitOption.FOLLOW_LINKS)) {
                for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                    digest.update((file + "\n").getBytes(StandardCharsets.UTF_8));
                    digest.update(Files.readAllBytes(file));
                }
            }
        }
        value = HexFormat.of().formatHex(digest.digest()).getBytes(StandardCharsets.UTF_8);
    }

    /** The file in which a step's work folder keeps its fingerprint. */
    public static Path file(Path work) {
        return work.resolve("inputs.sha256");
    }

    public boolean isIn(Path work) throws IOException {
        return AtomicFile.has(file(work), value);
    }

    public void writeTo(Path work) throws IOException {
        AtomicFile.update(file(work), value);
    }
}
