package dev.rewind.model.internal.elaboration;

import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.continuous.ContinuousDirector;
import dev.rewind.model.internal.directors.de.EventDirector;
import dev.rewind.model.internal.directors.sdf.DataflowDirector;
import dev.rewind.model.internal.graph.TimeScale;

/** Makes the director of each kind. */
public final class Directors {
    private Directors() {}
    /** The director of a level whose inner levels have theirs already. */
    public static LocalDirector of(Level level, TimeScale scale, ClassLoader loader) {
        return switch (level.settings.kind) {
            case DE -> new EventDirector(level, scale);
            case SDF -> new DataflowDirector(level, scale);
            case CONTINUOUS -> new ContinuousDirector(level, scale, loader);
        };
    }
}
