package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.spi.NodeLost;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.SnapshotException;
import dev.rewind.engine.spi.Vocabulary;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** A snapshot that has been checked from end to end, with a small buffer, before anything is made from it. */
public final class SnapshotReader implements AutoCloseable {
    private static final int START = SnapshotWriter.MAGIC.length + Integer.BYTES;
    private static final String AGAIN = " Use an earlier copy, or begin the run again.";

    /** A header lists classes and settings, so one that says it is longer is none of ours. */
    private static final int LONGEST_HEADER = 1 << 25;

    final Path file;

    private final RandomAccessFile in;
    private final SnapshotHeader header;

    /** @throws SimulationException if the file is not a whole snapshot that this version can read */
    public SnapshotReader(Path file) {
        this.file = file;
        if (!Files.isRegularFile(file)) {
            throw refusal(Files.exists(file) ? "it is not a regular file." : "there is no such file.", null);
        }
        try {
            in = new RandomAccessFile(file.toFile(), "r");
        } catch (IOException denied) {
            throw refusal("it cannot be read: " + denied.getMessage(), denied);
        }
        try {
            header = check();
        } catch (IOException | RuntimeException failure) {
            close();
            throw failure instanceof SimulationException refused
                    ? refused
                    : refusal(
                            (failure instanceof EOFException ? "it is cut short." : "it is damaged.") + AGAIN, failure);
        }
    }

    private SnapshotHeader check() throws IOException {
        byte[] magic = new byte[SnapshotWriter.MAGIC.length];
        if (in.read(magic) != magic.length || !Arrays.equals(magic, SnapshotWriter.MAGIC)) {
            throw refusal("it is not a snapshot. Name a file that --snapshot or Engine.snapshotTo wrote.", null);
        }
        int version = in.readInt();
        if (version != SnapshotWriter.VERSION) {
            throw refusal(
                    "it has format " + version + ", and this Rewind reads format " + SnapshotWriter.VERSION
                            + ". Use a later Rewind.",
                    null);
        }
        byte[] buffer = new byte[1 << 16];
        for (int blocks = 0; ; blocks++) {
            CRC32C checksum = new CRC32C();
            in.readFully(buffer, 0, Block.HEAD);
            checksum.update(buffer, 0, Block.HEAD);
            Packet head = new Packet(Arrays.copyOf(buffer, Block.HEAD));
            Block.Kind kind = Block.KINDS.get(head.getByte());
            int first = head.getInt();
            head.skip(Integer.BYTES);
            int length = head.getInt();
            int packed = head.getInt();
            for (int left = packed; left > 0; left -= buffer.length) {
                in.readFully(buffer, 0, Math.min(left, buffer.length));
                checksum.update(buffer, 0, Math.min(left, buffer.length));
            }
            boolean fits = blocks == 0
                    ? kind == Block.Kind.HEADER && Math.max(length, packed) <= LONGEST_HEADER
                    : kind != Block.Kind.END || first == blocks;
            if (in.readInt() != (int) checksum.getValue() || !fits) {
                throw refusal("it is damaged: block " + (blocks + 1) + " fails its check." + AGAIN, null);
            } else if (2L * Math.max(length, packed) > Runtime.getRuntime().maxMemory()) {
                throw refusal(
                        "block " + (blocks + 1) + " has " + (Math.max(length, packed) >> 20)
                                + " MB, and has to fit the heap beside the state that it holds. Give the JVM more with -Xmx.",
                        null);
            } else if (kind == Block.Kind.END) {
                break;
            }
        }
        if (in.getFilePointer() != in.length()) {
            throw refusal("it is damaged: more follows its end." + AGAIN, null);
        }
        in.seek(START);
        return SnapshotHeader.read(next(in, Integer.BYTES).open());
    }

    /** The block at a file's position, which is followed by some bytes that are passed over. */
    static Block next(RandomAccessFile from, int following) throws IOException {
        byte[] head = new byte[Block.HEAD];
        from.readFully(head);
        int packed = ByteBuffer.wrap(head).getInt(Block.HEAD - Integer.BYTES);
        byte[] bytes = Arrays.copyOf(head, Block.HEAD + packed + following);
        from.readFully(bytes, Block.HEAD, packed + following);
        return Block.read(new Packet(bytes));
    }

    public SnapshotHeader header() {
        return header;
    }

    /** Throws unless the run that wrote it had a model's settings, and kept each output that the model now wants. */
    void requireSameSettings(Vocabulary model) {
        Set<String> names = new LinkedHashSet<>(model.settings().keySet());
        names.addAll(header.settings().keySet());
        for (String name : names) {
            String then = header.settings().getOrDefault(name, "not given");
            String now = model.settings().getOrDefault(name, "not given");
            if (!then.equals(now)) {
                throw mismatch("the " + name + " was " + then + ", and is now " + now, null);
            }
        }
        for (String output : model.outputs()) {
            if (!header.outputs().contains(output)) {
                throw refusal(
                        "the run that wrote it did not keep " + output
                                + ", so that would lack its beginning. Resume without it, or begin the run again.",
                        null);
            }
        }
    }

    /** Decodes a block, and takes any failure for a sign of another model. */
    void decode(Runnable decoding) {
        try {
            decoding.run();
        } catch (SimulationException | NodeLost ofTheRun) {
            throw ofTheRun;
        } catch (RuntimeException | LinkageError | StackOverflowError misfit) {
            throw mismatch(
                    misfit instanceof IllegalArgumentException && misfit.getMessage() != null
                            ? misfit.getMessage()
                            : "it cannot be read into this one (" + misfit + ")",
                    misfit);
        }
    }

    /** Gives a consumer each block of some kinds, in order. */
    void forEach(Set<Block.Kind> kinds, Consumer<Block> consumer) {
        try {
            in.seek(START);
            for (Block block = next(in, Integer.BYTES);
                    block.kind() != Block.Kind.END;
                    block = next(in, Integer.BYTES)) {
                if (kinds.contains(block.kind())) {
                    consumer.accept(block);
                }
            }
        } catch (IOException unreadable) {
            throw refusal("it cannot be read: " + unreadable.getMessage(), unreadable);
        }
    }

    /** The error for a snapshot whose model is not the one that has been built, in the way that a clause says. */
    SimulationException mismatch(String clause, @Nullable Throwable cause) {
        return refusal(
                "it is not of this model: " + clause + ". Build the model as it was when the snapshot was written.",
                cause);
    }

    SimulationException refusal(String problem, @Nullable Throwable cause) {
        return SnapshotException.of(file, problem, cause);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
