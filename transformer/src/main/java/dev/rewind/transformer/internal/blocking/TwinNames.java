package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.GeneratedNames;

/** What the generated code calls in the activities module, which the transformer does not depend on. */
final class TwinNames {
    /** The last parameter of a twin. It is null where the caller could not be suspended. */
    static final String CALLER = "dev/rewind/activities/spi/Caller";

    static final String FRAME = "dev/rewind/activities/spi/Frame";
    static final String MAY_BLOCK = "Ldev/rewind/activities/spi/MayBlock;";

    /** How many primitives, and how many references, one frame object holds. */
    static final int SLOTS = 3;

    private TwinNames() {}

    /** The name by which other classes call a method's twin. */
    static String name(String method) {
        return method + GeneratedNames.TWIN;
    }

    static String descriptor(String plain) {
        return plain.replace(")", "L" + CALLER + ";)");
    }
}
