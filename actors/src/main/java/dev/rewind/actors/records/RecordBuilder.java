package dev.rewind.actors.records;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Adds a field to a record for each input that the model declares. */
abstract class RecordBuilder extends Actor {
    private final Output output = output("output");
    private Input[] fields = new Input[0];
    private final boolean byDisplayName = context().ptolemy() == PtolemyVersion.V11;

    final void declareFields() {
        fields = context().modelInputs().toArray(new Input[0]);
    }

    @Override
    public void prepare() {
        List<Input> used = new ArrayList<>();
        for (Input field : fields) {
            if (field.isConnected() || !byDisplayName) {
                used.add(field.rate(1));
            }
        }
        fields = used.toArray(new Input[0]);
    }

    final void inferFrom(Type record) {
        Map<String, Type> types = record.fields();
        for (Input field : fields) {
            types.put(label(field), field.type());
        }
        output.atLeast(Type.recordOf(types));
    }

    final void sendWith(Map<String, Token> values) {
        for (Input field : fields) {
            values.put(label(field), field.take());
        }
        output.send(recordOf(values));
    }

    Token recordOf(Map<String, Token> values) {
        return Token.record(values);
    }

    private String label(Input field) {
        return byDisplayName ? field.displayName() : field.name();
    }
}
