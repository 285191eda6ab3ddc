package dev.rewind.engine.spi;

import java.util.List;
import java.util.function.Supplier;

/** A process in which work can wait for something that no event will bring. */
public interface MayDeadlock {
    /** What still waits when no event is left. Each supplier says who waits for what, and where. */
    List<Supplier<String>> describeWaits();
}
