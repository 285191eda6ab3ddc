package dev.rewind.transformer;

import dev.rewind.config.spi.PackagePrefix;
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
 * @param untracked packages, with those under them, whose classes may be extended and held, and are neither followed nor
 *     restored
 */
public record Settings(
        List<Path> classpath,
        String prefix,
        boolean lenient,
        Charset encoding,
        List<String> compilerOptions,
        List<String> untracked) {

    /** Strict and in place, for UTF-8 sources that need only the JDK. */
    public static final Settings DEFAULT = new Settings(List.of(), "", false, StandardCharsets.UTF_8, List.of());

    /**
     * Checks the prefix and the untracked packages, which may end in a dot.
     *
     * @throws IllegalArgumentException if one is no package name
     */
    public Settings {
        classpath = List.copyOf(classpath);
        untracked = packages(untracked);
        compilerOptions = List.copyOf(compilerOptions);
        prefix = PackagePrefix.checked(prefix);
    }

    /** Settings with no untracked package. */
    public Settings(
            List<Path> classpath, String prefix, boolean lenient, Charset encoding, List<String> compilerOptions) {
        this(classpath, prefix, lenient, encoding, compilerOptions, List.of());
    }

    static List<String> packages(List<String> given) {
        List<String> names = given.stream()
                .map(name -> name.strip().replaceFirst("\\.\\*?$", ""))
                .toList();
        for (String name : names) {
            if (!SourceVersion.isName(name)) {
                throw new IllegalArgumentException("the untracked package \"" + name + "\" is not a package name");
            }
        }
        return names;
    }
}
