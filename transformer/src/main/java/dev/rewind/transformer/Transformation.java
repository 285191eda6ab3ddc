package dev.rewind.transformer;

import dev.rewind.config.spi.AtomicFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What the transformer made of some sources. There are no outputs if any problem is an error. */
public record Transformation(List<Problem> problems, List<Output> outputs) {

    /**
     * One rewritten file.
     *
     * @param path where it goes, from the root of the packages, with slashes
     * @param classes the original names of its top-level classes
     */
    public record Output(Path source, String path, String text, List<String> classes) {}

    /**
     * Writes the outputs under a folder, each whole or not at all.
     *
     * @param overwrite whether to replace files that exist, or to leave them
     * @throws IOException also, before anything is written, if an output would replace its own source
     */
    public void writeTo(Path folder, Charset encoding, boolean overwrite) throws IOException {
        for (Output output : outputs) {
            Path file = folder.resolve(output.path());
            if (Files.exists(file) && Files.isSameFile(file, output.source())) {
                throw new IOException("the output would replace the source " + file + ": choose another folder");
            }
        }
        for (Output output : outputs) {
            Path file = folder.resolve(output.path());
            if (overwrite || !Files.exists(file)) {
                AtomicFile.update(file, encode(output.text(), encoding));
            }
        }
    }

    /** Generated code spells out names that the source may have written with escapes, for want of their letters. */
    private static byte[] encode(String text, Charset encoding) {
        CharsetEncoder encoder = encoding.newEncoder();
        if (encoder.canEncode(text)) {
            return text.getBytes(encoding);
        }
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char each = text.charAt(i);
            escaped.append(encoder.canEncode(each) ? String.valueOf(each) : "\\u%04x".formatted((int) each));
        }
        return escaped.toString().getBytes(encoding);
    }
}
