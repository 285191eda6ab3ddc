package dev.rewind.model.internal.load;

/** Gives Rewind's other modules a model's settings, without making them part of its API. */
public abstract class Requester {
    protected Requester() {}

    /** What a run would be asked to do now. If no seed was set, each call draws one. */
    public static Request requestOf(Requester model) {
        return model.request();
    }

    protected abstract Request request();
}
