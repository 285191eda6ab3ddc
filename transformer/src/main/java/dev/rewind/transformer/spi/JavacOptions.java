package dev.rewind.transformer.spi;

import java.lang.module.ModuleFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a project's options for javac into those with which its transformed sources are compiled. */
public final class JavacOptions {
    /** Generated code is written in this Java, which the runtime needs in any case. */
    public static final String OLDEST = "17";

    private static final Pattern MODULE_OPTION = Pattern.compile("(?<!\\S)(--add-modules|--add-exports)[= ]([^ =]+)");

    private JavacOptions() {}

    /** A release, source or target level, raised to the oldest that will do. */
    public static String level(String given) {
        return given.matches("(1\\.)?\\d|1[0-6]") ? OLDEST : given;
    }

    /** The arguments that change what compiles or what a class holds. Linters and processors have had their turn. */
    public static List<String> keptFrom(List<String> arguments) {
        List<String> options = new ArrayList<>();
        Stream.of("-parameters", "--enable-preview").filter(arguments::contains).forEach(options::add);
        // The sources are compiled on the class path, so only the JDK's modules exist, and they export to all of it.
        MODULE_OPTION.matcher(String.join(" ", arguments)).results().forEach(option -> {
            for (String name : option.group(2).split(",", -1)) {
                if (ModuleFinder.ofSystem().find(name.replaceFirst("/.*", "")).isPresent()) {
                    options.add(option.group(1) + "=" + name + (name.contains("/") ? "=ALL-UNNAMED" : ""));
                }
            }
        });
        return options;
    }
}
