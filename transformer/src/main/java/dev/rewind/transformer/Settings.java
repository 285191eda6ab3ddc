package dev.rewind.transformer;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.SourceVersion;

/**
 * How to transform sources.
 *
 * @param classpath what the sources are compiled against
 * @param prefix the package that the classes move under, or an empty string
 * @param lenient whether refusals are only warnings
 * @param encoding that of the sources, and of the output
 * @param compilerOptions options for javac, such as {@code --release 17}
 */
public record Settings(
        List<Path> classpath, String prefix, boolean lenient, Charset encoding, List<String> compilerOptions) {

    /** Strict and in place, for UTF-8 sources that need only the JDK. */
    public static final Settings DEFAULT = new Settings(List.of(), "", false, StandardCharsets.UTF_8, List.of());

    /**
     * Checks the prefix, which may end in a dot.
     *
     * @throws IllegalArgumentException if it is no package name
     */
    public Settings {
        classpath = List.copyOf(classpath);
        compilerOptions = List.copyOf(compilerOptions);
        prefix = prefix.endsWith(".") ? prefix.substring(0, prefix.length() - 1) : prefix;
        if (!prefix.isEmpty() && !SourceVersion.isName(prefix)) {
            throw new IllegalArgumentException("the prefix \"" + prefix + "\" is not a package name");
        }
    }
}
