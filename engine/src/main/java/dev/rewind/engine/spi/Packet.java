package dev.rewind.engine.spi;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** The bytes of one message, being written or being read. One thread at a time may use it. */
public final class Packet {
    private ByteBuffer buffer;

    /** An empty one, to write. */
    public Packet() {
        buffer = ByteBuffer.allocate(256);
    }

    /** One to read. */
    public Packet(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    /** What has been written. The packet is then empty again. */
    public byte[] take() {
        byte[] bytes = Arrays.copyOf(buffer.array(), buffer.position());
        buffer.clear();
        return bytes;
    }

    public Packet putByte(int value) {
        room(1).put((byte) value);
        return this;
    }

    public int getByte() {
        return buffer.get();
    }

    public Packet putBoolean(boolean value) {
        return putByte(value ? 1 : 0);
    }

    public boolean getBoolean() {
        return buffer.get() != 0;
    }

    public Packet putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public int getInt() {
        return buffer.getInt();
    }

    /** An int that counts things which follow, each of a byte or more. */
    public int getCount() {
        int count = buffer.getInt();
        if (count < 0 || count > buffer.remaining()) {
            throw new IllegalArgumentException("a count exceeds the bytes that follow it");
        }
        return count;
    }

    /** Seven bits to a byte, low ones first, so that a small number that is not negative takes few. */
    public Packet putVarying(long value) {
        ByteBuffer into = room(10);
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            into.put((byte) (rest | 0x80));
        }
        into.put((byte) rest);
        return this;
    }

    public long getVarying() {
        long value = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer.get();
            value |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return value;
            }
        }
    }

    /** A varying number that fits an int. */
    public int getIndex() {
        return Math.toIntExact(getVarying());
    }

    /** How many bytes have been written or read. */
    public int position() {
        return buffer.position();
    }

    /** How many bytes are left to read. */
    public int remaining() {
        return buffer.remaining();
    }

    /** Replaces an int that was written at a position. */
    public void setInt(int position, int value) {
        buffer.putInt(position, value);
    }

    /** Passes over some bytes. */
    public void skip(int bytes) {
        buffer.position(buffer.position() + bytes);
    }

    /** Moves what another packet has been written to the end of this one. */
    public Packet append(Packet other) {
        room(other.position()).put(other.buffer.flip());
        other.buffer.clear();
        return this;
    }

    public Packet putBytes(byte[] bytes) {
        putInt(bytes.length);
        room(bytes.length).put(bytes);
        return this;
    }

    public byte[] getBytes() {
        byte[] bytes = new byte[getCount()];
        buffer.get(bytes);
        return bytes;
    }

    public Packet putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public long getLong() {
        return buffer.getLong();
    }

    public Packet putDouble(double value) {
        return putLong(Double.doubleToRawLongBits(value));
    }

    public double getDouble() {
        return buffer.getDouble();
    }

    /** The first few of an array, in one copy. */
    public Packet putLongs(long[] values, int count) {
        putInt(count);
        room((long) count * Long.BYTES).asLongBuffer().put(values, 0, count);
        buffer.position(buffer.position() + count * Long.BYTES);
        return this;
    }

    public long[] getLongs() {
        long[] values = new long[getCount()];
        buffer.asLongBuffer().get(values);
        buffer.position(buffer.position() + values.length * Long.BYTES);
        return values;
    }

    /** As chars, since no charset keeps a lone surrogate. */
    public Packet putString(String text) {
        putInt(text.length());
        room((long) text.length() * Character.BYTES).asCharBuffer().put(text);
        buffer.position(buffer.position() + text.length() * Character.BYTES);
        return this;
    }

    public String getString() {
        char[] chars = new char[getCount()];
        buffer.asCharBuffer().get(chars);
        buffer.position(buffer.position() + chars.length * Character.BYTES);
        return new String(chars);
    }

    public Packet putStrings(Collection<String> texts) {
        putInt(texts.size());
        texts.forEach(this::putString);
        return this;
    }

    public List<String> getStrings() {
        return Stream.generate(this::getString).limit(getCount()).toList();
    }

    private ByteBuffer room(long bytes) {
        if (buffer.remaining() < bytes) {
            long needed = buffer.position() + bytes;
            if (needed > Integer.MAX_VALUE - 8) {
                throw new IllegalArgumentException(
                        "[limit] a message, or the state of one process, would take over 2 GB. Split it up.");
            }
            buffer = ByteBuffer.allocate((int) Math.min(Integer.MAX_VALUE - 8, 2 * needed))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
