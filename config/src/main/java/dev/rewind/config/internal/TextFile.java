package dev.rewind.config.internal;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text files in the encodings that editors save. */
public final class TextFile {
    private static final long MAX_BYTES = 64L << 20;
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)[\"']");

    private TextFile() {}

    /** Decodes by byte-order mark, else by the XML declaration, else as UTF-8, else as Windows-1252. */
    public static String read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file, 0, "this is a folder; name a file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes((int) MAX_BYTES + 1);
        }
        if (bytes.length > MAX_BYTES) {
            throw new InputException(file, 0, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
        }
        String text = decode(bytes, file);
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Writes UTF-8 beside the file, then moves it into place. */
    public static void write(Path file, String text) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file, 0, "this is a folder; name a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            Files.writeString(file, text);
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Files.createDirectories(requireNonNull(target.getParent()));
        Path draft = target.resolveSibling(
                "." + target.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
        try {
            Files.writeString(draft, text);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static String decode(byte[] bytes, Path file) {
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xff;
            int second = bytes[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                return new String(bytes, StandardCharsets.UTF_16LE);
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return new String(bytes, StandardCharsets.UTF_16BE);
            }
        }
        Matcher declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1));
        Charset charset = StandardCharsets.UTF_8;
        if (declared.lookingAt() && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
            try {
                charset = Charset.forName(declared.group(1));
            } catch (IllegalArgumentException unknown) {
                throw new InputException(file, 1, "unknown encoding " + declared.group(1) + "; save the file as UTF-8");
            }
        }
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException savedByAnOlderEditor) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }
}
