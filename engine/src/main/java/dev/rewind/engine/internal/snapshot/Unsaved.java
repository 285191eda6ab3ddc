package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.wire.Unwritable;
import dev.rewind.engine.spi.SnapshotException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Something holds an object that cannot be written. */
public final class Unsaved extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String path;

    /** @param root from which the path to the object is sought */
    public Unsaved(String holder, Unwritable cause, @Nullable Object root) {
        super(holder + " holds " + cause.getMessage(), cause);
        path = cause.pathFrom(root);
    }

    /** The whole message, with a clause on what follows from it. */
    public String sentences(String consequence) {
        return getMessage() + ", so " + consequence + "." + path
                + " Use records, plain classes, arrays, collections and addresses.";
    }

    /** The error of a run on several nodes. */
    public SimulationException onNodes() {
        return new SimulationException("[cluster] " + sentences("it cannot go to another node"), this);
    }

    /** The error for a run that was to write it to a file. */
    SimulationException inSnapshot(Path file) {
        return SnapshotException.of(file, sentences("it cannot be saved"), this);
    }
}
