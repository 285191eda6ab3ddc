package dev.rewind.model;

import dev.rewind.engine.Result;
import java.util.OptionalLong;

/** How a run of a model went. Rewind implements this interface; users do not. */
public interface ModelRun {
    /** What the engine did. */
    Result result();

    /** A hash of the time, port and value of every token that was sent. It is the same on every engine. */
    long digest();

    /** The number of tokens that the model's tests compared. */
    long tokensCompared();

    /** The seed, if the result depends on it. */
    OptionalLong seed();

    /** The version of Ptolemy II that the run followed. */
    default PtolemyVersion ptolemy() {
        return PtolemyVersion.V8;
    }
}
