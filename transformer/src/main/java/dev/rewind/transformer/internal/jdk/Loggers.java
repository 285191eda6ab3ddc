package dev.rewind.transformer.internal.jdk;

import java.util.List;

/** The calls that write to a log. */
public final class Loggers {
    /** The packages of the logging libraries. They run outside events, so the weaver leaves them as they are. */
    public static final List<String> PACKAGES = List.of(
            "org.slf4j", "org.apache.logging", "org.apache.log4j", "org.apache.commons.logging", "ch.qos.logback");

    private static final List<String> INTERFACES = List.of(
            "java.lang.System$Logger",
            "org.slf4j.Logger",
            "org.apache.logging.log4j.Logger",
            "org.apache.commons.logging.Log");

    private Loggers() {}

    /** Whether a call on a class, by its binary name, writes an entry or begins to build one. */
    public static boolean writes(String owner, String method) {
        return owner.equals("java.util.logging.Logger")
                ? method.matches(
                        "log|logp|logrb|entering|exiting|throwing|severe|warning|info|config|fine|finer|finest")
                : INTERFACES.contains(owner) && !method.matches("(is|get|hash|to|notify|wait|equals).*");
    }
}
