package dev.rewind.actors.records;

import dev.rewind.model.Type;
import java.util.LinkedHashMap;

/** When each of the inputs that the model declares has a token, sends a record with a field for each. In version 11 a label is the port's display name, and ports that nothing feeds are left out. */
public class RecordAssembler extends RecordBuilder {
    public RecordAssembler() {
        declareFields();
    }

    @Override
    public void inferTypes() {
        inferFrom(Type.UNKNOWN);
    }

    @Override
    public void fire() {
        sendWith(new LinkedHashMap<>());
    }
}
