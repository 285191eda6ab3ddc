package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.spi.Packet;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The output that a trace or a report is made from, since the run's start. Each snapshot carries it, and a resumed run
 * hears it again. It is compressed once, into a temporary file that has no name.
 */
final class Transcript {
    private final Encoder encoder;
    private @Nullable RandomAccessFile spool;

    /** @param atlas needs no process charted, as entries are values */
    Transcript(Atlas atlas) {
        encoder = new Encoder(atlas);
    }

    /** Gives a listener each entry of a block. */
    static void replay(Block block, Atlas atlas, Consumer<List<@Nullable Object>> listener) {
        Packet packet = block.open();
        Decoder decoder = new Decoder(atlas, packet);
        while (packet.remaining() > 0) {
            List<@Nullable Object> entry = new ArrayList<>();
            for (int left = packet.getIndex(); left > 0; left--) {
                entry.add(decoder.read());
            }
            listener.accept(entry);
        }
    }

    synchronized void add(@Nullable Object[] entry) throws IOException {
        encoder.packet().putVarying(entry.length);
        for (Object part : entry) {
            encoder.write(part);
        }
        if (encoder.packet().position() >= Block.USUAL_LENGTH) {
            flush();
        }
    }

    /** Appends a block of an earlier run's. */
    void add(Block block) throws IOException {
        RandomAccessFile file = spool;
        if (file == null) {
            File temporary = Files.createTempFile("rewind-", ".transcript").toFile();
            spool = file = new RandomAccessFile(temporary, "rw");
            if (!temporary.delete()) {
                temporary.deleteOnExit();
            }
        }
        file.seek(file.length());
        file.write(block.write(new Packet()).take());
    }

    private void flush() throws IOException {
        if (encoder.packet().position() > 0) {
            add(Block.of(Block.Kind.TRANSCRIPT, 0, 0, encoder.moveTo(new Packet())));
        }
    }

    /** Gives a consumer all that there is so far. */
    synchronized void forEach(Consumer<Block> consumer) throws IOException {
        flush();
        RandomAccessFile file = spool;
        if (file != null) {
            for (file.seek(0); file.getFilePointer() < file.length(); ) {
                consumer.accept(SnapshotReader.next(file, 0));
            }
        }
    }
}
