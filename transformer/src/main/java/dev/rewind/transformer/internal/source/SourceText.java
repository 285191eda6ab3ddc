package dev.rewind.transformer.internal.source;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.tools.SimpleJavaFileObject;

/** The text of one Java file, with its lines. */
public final class SourceText extends SimpleJavaFileObject {
    private static final Set<Character> UTF_16_MARKS = Set.of((char) 0xfeff, (char) 0xfffe);

    private final Path path;
    private final String text;
    private final int[] lineStarts;

    /** Text that is reported as coming from the path. */
    public SourceText(Path path, String text) {
        super(path.toAbsolutePath().toUri(), Kind.SOURCE);
        this.path = path;
        this.text = text;
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                starts.add(i + 1);
            }
        }
        lineStarts = starts.build().toArray();
    }

    /** Reads a file, without its byte order mark, which overrules the encoding if it is that of UTF-16. Bytes that do not fit the encoding add a problem. */
    public static SourceText read(Path path, Charset encoding, List<Problem> problems) throws IOException {
        byte[] bytes = Files.readAllBytes(path);
        boolean marked = bytes.length >= 2
                && UTF_16_MARKS.contains(ByteBuffer.wrap(bytes).getChar());
        CharsetDecoder decoder = (marked ? StandardCharsets.UTF_16 : encoding).newDecoder();
        CharBuffer decoded = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        boolean malformed =
                decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
        String text = decoded.flip().toString();
        SourceText source = new SourceText(path, text.startsWith("\uFEFF") ? text.substring(1) : text);
        if (malformed) {
            problems.add(source.problem(
                    true, ProblemKind.ENCODING, source.text.length(), "this is not " + decoder.charset() + " text"));
        }
        return source;
    }

    public Path path() {
        return path;
    }

    public String text() {
        return text;
    }

    /** Where the code ends: Java allows a control-Z as the last character, and reads nothing after one. */
    public int end() {
        return text.endsWith("\032") ? text.length() - 1 : text.length();
    }

    /** The offset of a line and column, both from 1. */
    int offset(int line, int column) {
        return lineStarts[line - 1] + column - 1;
    }

    /** A problem at an offset, with that line of source. */
    public Problem problem(boolean error, ProblemKind tag, int offset, String message) {
        int found = Arrays.binarySearch(lineStarts, Math.max(0, offset));
        int line = found >= 0 ? found + 1 : -found - 1;
        int end = line < lineStarts.length ? lineStarts[line] : text.length();
        String excerpt = text.substring(lineStarts[line - 1], end).strip();
        return tag.at(error, path.toString(), line, message, excerpt.length() > 240 ? "" : excerpt);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
    }
}
