package dev.rewind.model.internal.graph;

import dev.rewind.model.PtolemyVersion;

/**
 * The rules of directors and ports in which the versions of Ptolemy II differ. Each director is given one such value.
 *
 * @param firstMicrostep the microstep of a plain request for a later time, and the least at which a token arrives
 * @param localClocks whether a director's start time and clock rate set a clock of its own
 * @param sharedMicrosteps whether DE and SR inside a composite take the outer microstep, and DE passes one token out in each
 * @param nestedContinuous whether Continuous inside Continuous counts its own microsteps
 * @param richPorts whether ports have default values and initial tokens, and types may be inferred backwards
 * @param everyInputResolves whether an input that stays unknown is an error for a strict actor too
 * @param guardsInRetries whether a modal model evaluates its guards in every round of a step that is tried again
 */
public record Semantics(
        PtolemyVersion version,
        int firstMicrostep,
        boolean localClocks,
        boolean sharedMicrosteps,
        boolean nestedContinuous,
        boolean richPorts,
        boolean everyInputResolves,
        boolean guardsInRetries) {
    public static Semantics of(PtolemyVersion version) {
        return switch (version) {
            case V8 -> new Semantics(version, 0, false, false, false, false, false, false);
            case V11 -> new Semantics(version, 1, true, true, true, true, true, true);
        };
    }
}
