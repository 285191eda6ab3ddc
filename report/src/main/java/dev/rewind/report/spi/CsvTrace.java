package dev.rewind.report.spi;

import static dev.rewind.config.spi.CsvCells.number;
import static dev.rewind.config.spi.CsvCells.text;

import dev.rewind.model.SentToken;
import dev.rewind.model.Token;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;

/** Writes a row of CSV for each token, as it comes. */
public final class CsvTrace implements Consumer<SentToken> {
    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final Writer out;

    /** Writes the header. */
    public CsvTrace(Writer out) throws IOException {
        this.out = out;
        FORMAT.printRecord(out, "time", "port", "channel", "type", "value");
    }

    @Override
    public void accept(SentToken sent) {
        String port = sent.port().substring(sent.port().indexOf('.', 1) + 1);
        try {
            FORMAT.printRecord(
                    out,
                    number(sent.time()),
                    text(port),
                    sent.channel(),
                    text(sent.value().type().toString()),
                    cell(sent.value()));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    private static String cell(Token token) {
        if (token.isNil()) {
            return "";
        }
        return switch (token.type().kind()) {
            case UNSIGNED_BYTE, SHORT, INT, LONG -> Long.toString(token.longValue());
            case FLOAT, DOUBLE -> number(token.doubleValue());
            case FIXED_POINT -> number(token.fixValue().value().doubleValue());
            default -> text(token.stringValue());
        };
    }
}
