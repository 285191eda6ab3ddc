package dev.rewind.actors.structures;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import java.util.Map;

/** Adds a field to a record for each input that the model declares. */
abstract class RecordBuilder extends Actor {
    private final Output output = output("output");
    private Input[] fields = new Input[0];

    final void declareFields() {
        fields = context().modelInputs().toArray(new Input[0]);
    }

    @Override
    public void prepare() {
        for (Input field : fields) {
            field.rate(1);
        }
    }

    final void inferFrom(Type record) {
        Map<String, Type> types = record.fields();
        for (Input field : fields) {
            types.put(field.name(), field.type());
        }
        output.atLeast(Type.recordOf(types));
    }

    final void sendWith(Map<String, Token> values) {
        for (Input field : fields) {
            values.put(field.name(), field.take());
        }
        output.send(Token.record(values));
    }
}
