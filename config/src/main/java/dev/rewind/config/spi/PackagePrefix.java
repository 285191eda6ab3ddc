package dev.rewind.config.spi;

import javax.lang.model.SourceVersion;

/** The one rule for a package that is put before class names. */
public final class PackagePrefix {
    private PackagePrefix() {}
    /**
     * A prefix without the dot that it may end in; empty for none.
     *
     * @throws IllegalArgumentException if it is no package name
     */
    public static String checked(String prefix) {
        String name = prefix.length() > 1 && prefix.endsWith(".") ? prefix.substring(0, prefix.length() - 1) : prefix;
        if (!name.isEmpty() && !SourceVersion.isName(name)) {
            throw new IllegalArgumentException(
                    "the prefix \"" + prefix + "\" is not a package name; give one such as my.models");
        }
        return name;
    }
}
