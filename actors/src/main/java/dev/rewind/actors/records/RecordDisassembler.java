package dev.rewind.actors.records;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Sends on each output that the model declares the field of that name; in version 11, of its display name. */
public final class RecordDisassembler extends Actor {
    private final Input input = input("input").awaited();
    private final Output[] fields = context().modelOutputs().toArray(new Output[0]);
    private final boolean byDisplayName = context().ptolemy() == PtolemyVersion.V11;

    @Override
    public void inferTypes() {
        Type record = input.type();
        for (Output field : fields) {
            if (record.kind() != Type.Kind.UNKNOWN && !record.labels().contains(label(field))) {
                throw new ModelException("its input has type " + record + ", which lacks the field " + label(field));
            }
            field.atLeast(record.field(label(field)));
        }
    }

    @Override
    public void fire() {
        Token record = input.take();
        for (Output field : fields) {
            field.send(record.get(label(field)));
        }
    }

    private String label(Output field) {
        return byDisplayName ? field.displayName() : field.name();
    }
}
