package dev.rewind.actors.records;

import dev.rewind.model.Input;
import dev.rewind.model.Type;

/** Sends its input record with a field added or replaced for each of the inputs that the model declares. */
public final class RecordUpdater extends RecordBuilder {
    private final Input input = input("input").rate(1);

    public RecordUpdater() {
        declareFields();
    }

    @Override
    public void inferTypes() {
        if (input.type().kind() != Type.Kind.UNKNOWN) {
            inferFrom(input.type());
        }
    }

    @Override
    public void fire() {
        sendWith(input.take().fields());
    }
}
