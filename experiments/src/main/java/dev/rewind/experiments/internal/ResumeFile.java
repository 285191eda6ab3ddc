package dev.rewind.experiments.internal;

import dev.rewind.experiments.spi.ClassChecksums;
import dev.rewind.experiments.spi.RunFinding;
import dev.rewind.experiments.spi.Subject;
import dev.rewind.experiments.spi.SweepPoint;
import dev.rewind.model.spi.Digest;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The resume file of a sweep: a head line, then a line for each finished run. A line is URL-encoded words with spaces
 * between, and then their digest, so one that a crash has cut short is ignored.
 */
public final class ResumeFile implements Closeable {
    private static final String MAGIC = "rewind-sweep";
    private static final String FORMAT_VERSION = "1";

    private final Path file;
    /** Not a channel, which an interrupt would close in the middle of a line. */
    private final RandomAccessFile store;

    private final Map<String, RunFinding> kept = new HashMap<>();
    private long seed;
    private boolean worthKeeping = true;

    private ResumeFile(Path file) throws IOException {
        this.file = file;
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        store = new RandomAccessFile(file.toFile(), "rw");
    }

    /** The ledger beside an output. A sweep that has no seed takes the ledger's, or else the one that was drawn. */
    public static ResumeFile open(Path output, Subject subject, @Nullable Long seed, long drawn) throws IOException {
        String model = Digest.of(List.of(subject.fingerprint(), ClassChecksums.digest(subject.ownClasses())));
        ResumeFile ledger = new ResumeFile(output.resolveSibling(output.getFileName() + ".resume"));
        try {
            ledger.lock();
            ledger.load(model, seed, drawn);
            return ledger;
        } catch (IOException | RuntimeException refused) {
            ledger.close();
            throw refused;
        }
    }

    private void lock() throws IOException {
        boolean locked;
        try {
            locked = store.getChannel().tryLock() != null;
        } catch (OverlappingFileLockException inThisJvm) {
            locked = false;
        }
        if (!locked) {
            throw new IOException(file + " is in use by another sweep. Wait for it, or name another output.");
        }
    }

    private void load(String model, @Nullable Long wanted, long drawn) throws IOException {
        byte[] bytes = new byte[Math.toIntExact(store.length())];
        store.readFully(bytes);
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (!text.isEmpty() && !text.startsWith(MAGIC + " " + FORMAT_VERSION + " ")) {
            throw new IOException(file + " is not a resume file of this version of Rewind. Move it away, or upgrade.");
        }
        List<List<String>> lines = text.lines()
                .map(ResumeFile::parse)
                .filter(words -> !words.isEmpty())
                .toList();
        if (lines.size() < 2 || !lines.get(0).get(0).equals(MAGIC)) {
            seed = wanted != null ? wanted : drawn;
            worthKeeping = false;
            store.setLength(0);
            append(List.of(MAGIC, FORMAT_VERSION, model, Long.toString(seed)));
            return;
        }
        seed = Long.parseLong(lines.get(0).get(3));
        if (!lines.get(0).get(2).equals(model) || (wanted != null && wanted != seed)) {
            throw new IOException(
                    file + " holds runs of an unfinished sweep with another model, code, settings or seed."
                            + " Delete it to start afresh, or name another output.");
        }
        for (List<String> line : lines.subList(1, lines.size())) {
            kept.put(line.get(0), RunFinding.read(line.subList(1, line.size())));
        }
        if (!text.endsWith("\n")) {
            store.write('\n');
        }
    }

    /** Empty if the line is damaged. */
    private static List<String> parse(String line) {
        int end = line.lastIndexOf(' ');
        if (end < 0 || !line.substring(end + 1).equals(Digest.of(List.of(line.substring(0, end))))) {
            return List.of();
        }
        return Arrays.stream(line.substring(0, end).split(" ", -1))
                .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                .toList();
    }

    private void append(List<String> words) throws IOException {
        String line = words.stream()
                .map(word -> URLEncoder.encode(word, StandardCharsets.UTF_8))
                .collect(Collectors.joining(" "));
        store.write((line + " " + Digest.of(List.of(line)) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public long seed() {
        return seed;
    }

    @Nullable
    public RunFinding find(SweepPoint point) {
        return kept.isEmpty() ? null : kept.get(point.key());
    }

    public void add(SweepPoint point, RunFinding finding) throws IOException {
        append(Stream.concat(Stream.of(point.key()), finding.words().stream()).toList());
        worthKeeping = true;
    }

    /** Says that the output is complete. */
    public void discard() {
        worthKeeping = false;
    }

    @Override
    public void close() throws IOException {
        store.close();
        if (!worthKeeping) {
            Files.deleteIfExists(file);
        }
    }
}
