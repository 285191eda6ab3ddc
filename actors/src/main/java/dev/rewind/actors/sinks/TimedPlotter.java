package dev.rewind.actors.sinks;

import dev.rewind.model.Parameter;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Type;

/** Records its inputs against time. */
public final class TimedPlotter extends Plotter {
    private final Parameter useLocalTime =
            parameter("useLocalTime", String.valueOf(context().ptolemy() == PtolemyVersion.V8), Type.BOOLEAN);

    public TimedPlotter() {
        super("input");
    }

    @Override
    double position(int channel) {
        return useLocalTime.booleanValue() ? time() : timeOf(context().globalNow());
    }
}
