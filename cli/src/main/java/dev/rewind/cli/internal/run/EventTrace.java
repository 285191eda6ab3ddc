package dev.rewind.cli.internal.run;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.config.spi.CsvCells;
import dev.rewind.engine.HandledEvent;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;

/** The trace of a plain-Java model: a row of CSV for each event, in a file that is put in place when it is kept. */
public final class EventTrace implements Consumer<HandledEvent>, Closeable {
    /** What {@code --trace} says of itself. */
    public static final String DESCRIPTION = "Write every event that is handled, as CSV. The run then uses one thread.";

    private static final CSVFormat FORMAT =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private final AtomicFile file;
    private boolean empty = true;

    /** Writes the header. */
    public EventTrace(Path path) throws IOException {
        file = AtomicFile.open(path);
        FORMAT.printRecord(file.writer(), "time", "sender", "receiver", "message");
    }

    @Override
    public void accept(HandledEvent event) {
        empty = false;
        try {
            FORMAT.printRecord(
                    file.writer(),
                    CsvCells.number(event.time()),
                    CsvCells.text(event.sender()),
                    CsvCells.text(event.receiver()),
                    CsvCells.text(event.message()));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
    }

    /** Whether it has no event. */
    public boolean isEmpty() {
        return empty;
    }

    /** Puts the file in place. */
    public void keep() throws IOException {
        file.keep();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
