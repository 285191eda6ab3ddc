package dev.rewind.config.spi;

import dev.rewind.config.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
        refuseIfLarge(file, Files.size(file));
        if (Files.isRegularFile(file)) {
            return unmarked(decode(Files.readAllBytes(file), file));
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file);
        }
    }

    /** As {@link #read(Path)}, from a stream that is reported as the given file. */
    public static String read(InputStream in, Path file) throws IOException {
        byte[] bytes = in.readNBytes((int) MAX_BYTES + 1);
        refuseIfLarge(file, bytes.length);
        return unmarked(decode(bytes, file));
    }

    private static String unmarked(String text) {
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    private static void refuseIfLarge(Path file, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new InputException(
                    file, 0, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB; split it");
        }
    }

    private static String decode(byte[] bytes, Path file) {
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && (bytes[1] == 0 || bytes[1] == (byte) 0xfe)) {
            return strictly(bytes, Charset.forName("UTF-32LE"), file);
        }
        if (bytes.length >= 4 && bytes[0] == 0 && bytes[1] == 0) {
            return strictly(bytes, Charset.forName("UTF-32BE"), file);
        }
        if (bytes.length >= 2) {
            int first = bytes[0] & 0xff;
            int second = bytes[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) {
                return strictly(bytes, StandardCharsets.UTF_16LE, file);
            }
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) {
                return strictly(bytes, StandardCharsets.UTF_16BE, file);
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
        return new String(bytes, isValid(bytes, charset) ? charset : Charset.forName("windows-1252"));
    }

    private static String strictly(byte[] bytes, Charset charset, Path file) {
        if (!isValid(bytes, charset)) {
            throw new InputException(
                    file, 0, "the file starts as " + charset + " but is not such text throughout; save it as UTF-8");
        }
        return new String(bytes, charset);
    }

    /** Decodes into one small buffer, since a second copy of a large file may not fit the heap. */
    private static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }
}
