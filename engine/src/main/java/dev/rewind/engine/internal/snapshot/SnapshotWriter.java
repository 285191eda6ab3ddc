package dev.rewind.engine.internal.snapshot;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.SnapshotException;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32C;

/**
 * Streams a snapshot beside its file, and puts it in place once it is whole and on the disk. It uses no channel, since
 * an interrupt would close that, and an interrupt is a reason to write one.
 */
public final class SnapshotWriter implements Closeable {
    static final byte[] MAGIC = "RWNDSNAP".getBytes(StandardCharsets.US_ASCII);
    static final int VERSION = 1;

    private final Path target;
    private final Path draft;
    private final FileOutputStream out;
    private int blocks;

    SnapshotWriter(Path file) throws IOException {
        if (Files.exists(file) && !(Files.isRegularFile(file) && (Files.size(file) == 0 || isSnapshot(file)))) {
            throw new IOException("it is there already, and is not a snapshot. Name another file");
        }
        target = targetOf(file);
        if (!Files.isDirectory(requireNonNull(target.getParent()))) {
            Files.createDirectories(target.getParent());
        }
        draft = draftOf(target);
        Files.deleteIfExists(draft);
        out = new FileOutputStream(draft.toFile());
        if (Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    /** Whether the draft of a snapshot is there. */
    public static boolean isAtWorkOn(Path file) {
        try {
            return Files.exists(draftOf(targetOf(file)));
        } catch (IOException unreachable) {
            return false;
        }
    }

    private static Path targetOf(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** Always the same name, so that what a killed run has left is replaced. */
    private static Path draftOf(Path target) {
        return target.resolveSibling(target.getFileName() + ".part");
    }

    private static boolean isSnapshot(Path file) throws IOException {
        try (InputStream in = new FileInputStream(file.toFile())) {
            return Arrays.equals(in.readNBytes(MAGIC.length), MAGIC);
        }
    }

    void add(Block block) {
        byte[] bytes = block.write(new Packet()).take();
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        try {
            if (blocks++ == 0) {
                out.write(MAGIC);
                out.write(new Packet().putInt(VERSION).take());
            }
            out.write(bytes);
            out.write(new Packet().putInt((int) checksum.getValue()).take());
        } catch (IOException full) {
            throw new UncheckedIOException(full);
        }
    }

    /** @param spare whether a file that is in the way is kept under another name */
    void finish(boolean spare) throws IOException {
        add(new Block(Block.Kind.END, blocks, 0, 0, new byte[0]));
        out.getFD().sync();
        out.close();
        if (spare && Files.exists(target) && Files.size(target) > 0) {
            Files.move(target, target.resolveSibling(target.getFileName() + ".old"), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        out.close();
        Files.deleteIfExists(draft);
    }

    /** The error for a snapshot that the file system would not take. */
    static SimulationException failure(Path file, IOException cause) {
        String why = cause instanceof FileSystemException ? cause.toString() : cause.getMessage();
        return SnapshotException.of(file, "it cannot be written: " + why + ".", cause);
    }
}
