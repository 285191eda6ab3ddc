package dev.rewind.actors.records;

import dev.rewind.model.Token;
import java.util.Map;

/** A RecordAssembler whose record prints its fields in the order of the ports. */
public final class OrderedRecordAssembler extends RecordAssembler {
    @Override
    Token recordOf(Map<String, Token> values) {
        return Token.orderedRecord(values);
    }
}
