package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.spi.Packet;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * A compressed part of a snapshot, which can be read without the others.
 *
 * @param first the first process that it may have a record of
 * @param last the last such
 * @param length of its contents
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Block(Kind kind, int first, int last, int length, byte[] packed) {
    /** What it holds. Files have the places of these. */
    public enum Kind {
        HEADER,
        TRANSCRIPT,
        FROZEN,
        PROCESSES,
        END
    }

    /** A writer begins a new block once its contents are this long. */
    static final int USUAL_LENGTH = 1 << 20;

    /** The bytes before the compressed ones. */
    static final int HEAD = 1 + 4 * Integer.BYTES;

    /** Deflate can do no better. */
    private static final int BEST_RATIO = 1032;

    static final List<Kind> KINDS = List.of(Kind.values());

    /** Takes what has been written to a packet. */
    static Block of(Kind kind, int first, int last, Packet contents) {
        byte[] bytes = contents.take();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        try {
            deflater.setInput(bytes);
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream(bytes.length / 2);
            byte[] some = new byte[Math.min(1 << 16, bytes.length + 64)];
            while (!deflater.finished()) {
                packed.write(some, 0, deflater.deflate(some));
            }
            return new Block(kind, first, last, bytes.length, packed.toByteArray());
        } finally {
            deflater.end();
        }
    }

    /** Its contents, to be read. */
    Packet open() {
        if (length < 0 || length > (long) BEST_RATIO * packed.length) {
            throw new IllegalArgumentException("a block has an impossible length");
        }
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed);
            byte[] bytes = new byte[length];
            if (inflater.inflate(bytes) != length) {
                throw new DataFormatException("it is too short");
            }
            return new Packet(bytes);
        } catch (DataFormatException broken) {
            throw new IllegalArgumentException("a block cannot be decompressed: " + broken.getMessage(), broken);
        } finally {
            inflater.end();
        }
    }

    /** Appends it to a packet, as a file has it but for the checksum. */
    public Packet write(Packet packet) {
        return packet.putByte(KINDS.indexOf(kind))
                .putInt(first)
                .putInt(last)
                .putInt(length)
                .putBytes(packed);
    }

    public static Block read(Packet packet) {
        return new Block(
                KINDS.get(packet.getByte()), packet.getInt(), packet.getInt(), packet.getInt(), packet.getBytes());
    }
}
