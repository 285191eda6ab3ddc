package dev.rewind.engine.internal.plain;

import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.spi.MayDeadlock;
import java.util.List;
import java.util.function.Supplier;

/** The warning for a run that has no event left while work still waits. */
final class Deadlock {
    private static final int MOST_LISTED = 10;

    private Deadlock() {}

    /** Who waits for what; empty if nothing does. */
    static String among(List<LogicalProcess<?>> processes) {
        StringBuilder listed = new StringBuilder();
        long count = 0;
        for (LogicalProcess<?> process : processes) {
            if (process instanceof MayDeadlock waiting) {
                for (Supplier<String> wait : waiting.describeWaits()) {
                    if (++count <= MOST_LISTED) {
                        listed.append(System.lineSeparator()).append("  ").append(wait.get());
                    }
                }
            }
        }
        return count == 0
                ? ""
                : "[deadlock] no event is left, and " + (count == 1 ? "1 activity waits" : count + " activities wait")
                        + ". Call daemon() on any that may wait for ever." + listed
                        + (count > MOST_LISTED
                                ? System.lineSeparator() + "  and " + (count - MOST_LISTED) + " more"
                                : "");
    }
}
