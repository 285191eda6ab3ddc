package dev.rewind.config.spi;

import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Content that is written beside its file, and replaces it only if it is kept. Text is UTF-8. {@code -} is standard output. */
public final class AtomicFile implements Closeable {
    private final OutputStream stream;
    private final Writer writer;
    private final Path target;
    private final @Nullable Path temporary;

    private AtomicFile(OutputStream stream, Path target, @Nullable Path temporary) {
        this.stream = stream;
        this.writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        this.target = target;
        this.temporary = temporary;
    }

    /** Begins a file. */
    public static AtomicFile open(Path file) throws IOException {
        if (file.toString().equals("-")) {
            return new AtomicFile(new Borrowed(System.out), file, null);
        }
        if (Files.isDirectory(file)) {
            throw new IOException(file + " is a folder; name a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return new AtomicFile(new Named(Files.newOutputStream(file), file), file, null);
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        // Not made of the file's name, which may be as long as a name can be.
        Path temporary = target.resolveSibling(
                ".rewind-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            Path folder = requireNonNull(target.getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new AtomicFile(new Named(create(temporary, target), file), target, temporary);
        } catch (AccessDeniedException denied) {
            throw new IOException("cannot write " + file + ": permission denied", denied);
        } catch (FileAlreadyExistsException inTheWay) {
            throw new IOException("cannot write " + file + ": " + inTheWay.getFile() + " is not a folder", inTheWay);
        } catch (NoSuchFileException refused) {
            throw new IOException("cannot write " + file + ": its folder takes no new files", refused);
        }
    }

    /** The new file gets the permissions of the one that it replaces before it holds any text. */
    private static OutputStream create(Path temporary, Path target) throws IOException {
        boolean replaces = Files.exists(target);
        if (replaces && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        OutputStream stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
        try {
            if (replaces) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
        } catch (UnsupportedOperationException | IOException ignored) {
            // This file system has no such permissions.
        }
        return stream;
    }

    /** Writes a whole file. */
    public static void write(Path file, String text) throws IOException {
        try (AtomicFile draft = open(file)) {
            draft.writer.write(text);
            draft.keep();
        }
    }

    /** Gives a file this content. One that already has it is not touched, so that a build sees no change. */
    public static void update(Path file, byte[] content) throws IOException {
        if (!has(file, content)) {
            // As an absolute path, - is a file like any other.
            try (AtomicFile draft = open(file.toString().equals("-") ? file.toAbsolutePath() : file)) {
                draft.stream.write(content);
                draft.keep();
            }
        }
    }

    /** Whether a file exists, with this content. */
    public static boolean has(Path file, byte[] content) throws IOException {
        return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content);
    }

    public Writer writer() {
        return writer;
    }

    /** Puts what was written in place. */
    public void keep() throws IOException {
        writer.close();
        if (temporary != null) {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (temporary != null) {
            try (writer) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    /** A stream whose failures name its file. */
    private static final class Named extends FilterOutputStream {
        private final Path file;

        Named(OutputStream stream, Path file) {
            super(stream);
            this.file = file;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                out.write(bytes, offset, length);
            } catch (IOException full) {
                throw new IOException("cannot write " + file + ": " + full.getMessage(), full);
            }
        }
    }

    /** A stream that is left open, and whose failures are not swallowed. */
    private static final class Borrowed extends FilterOutputStream {
        private final PrintStream stream;

        Borrowed(PrintStream stream) {
            super(stream);
            this.stream = stream;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            stream.write(bytes, offset, length);
            if (stream.checkError()) {
                throw new IOException("the output was closed");
            }
        }

        @Override
        public void close() {
            stream.flush();
        }
    }
}
