package dev.rewind.actors.structures;

import dev.rewind.model.Type;
import java.util.HashMap;

/** When each of the inputs that the model declares has a token, sends a record with a field for each. */
public final class RecordAssembler extends RecordBuilder {
    public RecordAssembler() {
        declareFields();
    }

    @Override
    public void inferTypes() {
        inferFrom(Type.UNKNOWN);
    }

    @Override
    public void fire() {
        sendWith(new HashMap<>());
    }
}
