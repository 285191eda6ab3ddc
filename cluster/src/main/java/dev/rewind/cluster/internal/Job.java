package dev.rewind.cluster.internal;

import dev.rewind.engine.Engine;
import dev.rewind.engine.spi.Packet;
import dev.rewind.experiments.spi.ClassChecksums;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;

/**
 * What a caller asks of the other nodes, in the first message of a session.
 *
 * @param threads the most that each node may use
 * @param words a model's recipe; a program's class and arguments; or a subject's fingerprint and recipe
 * @param classPath the caller's, which only its own local nodes use
 * @param census the checksum of each of the caller's classes, by a hash of its name
 */
public record Job(
        Kind kind,
        int threads,
        OptionalLong stress,
        List<String> words,
        List<String> classPath,
        int java,
        Map<Long, Long> census) {
    public enum Kind {
        MODEL,
        PROGRAM,
        SWEEP
    }

    /** Pekko checks its own protocol, and no model's result depends on it. */
    private static final List<String> TRANSPORT =
            List.of("org/apache/pekko/", "scala/", "com/typesafe/", "org/agrona/");

    public static Job of(Kind kind, int threads, OptionalLong stress, List<String> words, ClassLoader loader)
            throws IOException {
        Map<Long, Long> census = new HashMap<>();
        censusOf(loader).forEach((name, checksum) -> census.put(hash(name), checksum));
        List<String> classPath = ClassChecksums.classPath(loader).stream()
                .map(entry -> entry.toAbsolutePath().toString())
                .toList();
        return new Job(
                kind, threads, stress, words, classPath, Runtime.version().feature(), census);
    }

    public static Map<String, Long> censusOf(ClassLoader loader) throws IOException {
        return ClassChecksums.census(loader, name -> TRANSPORT.stream().noneMatch(name::startsWith));
    }

    private static long hash(String name) {
        long hash = 0;
        for (int i = 0; i < name.length(); i++) {
            hash = new SplittableRandom(hash + name.charAt(i)).nextLong();
        }
        return hash;
    }

    /** Throws if a class that both have differs. One that only one has is missed, by name, if it is ever needed. */
    public void requireSameCode(Map<String, Long> own) {
        if (java != Runtime.version().feature()) {
            throw new IllegalArgumentException("it runs Java "
                    + Runtime.version().feature() + ", and the caller Java " + java + ". Use one version everywhere.");
        }
        Optional<String> different = own.entrySet().stream()
                .filter(each -> !census.getOrDefault(hash(each.getKey()), each.getValue())
                        .equals(each.getValue()))
                .map(Map.Entry::getKey)
                .min(Comparator.naturalOrder());
        if (different.isPresent()) {
            throw new IllegalArgumentException("it has other code than the caller, such as " + different.get()
                    + ". Give every node the same jars, and start it again.");
        }
    }

    public Engine engine() {
        return stress.isPresent() ? Engine.stressed(threads, stress.getAsLong()) : Engine.optimistic(threads);
    }

    public byte[] bytes() {
        Packet packet = new Packet().putString(kind.name()).putInt(threads);
        packet.putLongs(stress.stream().toArray(), stress.isPresent() ? 1 : 0);
        packet.putStrings(words).putStrings(classPath).putInt(java).putInt(census.size());
        census.forEach((name, checksum) -> packet.putLong(name).putLong(checksum));
        return packet.take();
    }

    public static Job read(byte[] bytes) {
        Packet packet = new Packet(bytes);
        Job job = new Job(
                Kind.valueOf(packet.getString()),
                packet.getInt(),
                Arrays.stream(packet.getLongs()).findAny(),
                packet.getStrings(),
                packet.getStrings(),
                packet.getInt(),
                new HashMap<>());
        for (int left = packet.getCount(); left > 0; left--) {
            job.census.put(packet.getLong(), packet.getLong());
        }
        return job;
    }
}
