package dev.rewind.engine.internal.snapshot;

import dev.rewind.engine.internal.process.Clock;
import dev.rewind.engine.internal.wire.Survey;
import dev.rewind.engine.spi.Packet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The first block of a snapshot: which model it is of, and how far the run had come.
 *
 * @param committed the events of the run so far
 * @param stopped whether a process had stopped the run
 * @param outputs what the transcript has
 * @param earlierEnds the end time of each run that came before this one, since the first that had snapshots
 */
public record SnapshotHeader(
        List<String> recipe,
        Map<String, String> settings,
        List<String> outputs,
        Survey survey,
        Clock clock,
        long committed,
        boolean stopped,
        List<Long> earlierEnds) {
    Block block() {
        Packet packet = new Packet().putStrings(recipe).putInt(settings.size());
        settings.forEach((name, value) -> packet.putString(name).putString(value));
        survey.write(packet.putStrings(outputs));
        packet.putLong(clock.ticks()).putLong(clock.earliestFromOutside()).putLong(clock.sentFromOutside());
        packet.putLong(committed).putBoolean(stopped);
        earlierEnds.forEach(packet::putLong);
        return Block.of(Block.Kind.HEADER, 0, 0, packet);
    }

    static SnapshotHeader read(Packet packet) {
        List<String> recipe = packet.getStrings();
        Map<String, String> settings = new LinkedHashMap<>();
        for (int left = packet.getCount(); left > 0; left--) {
            settings.put(packet.getString(), packet.getString());
        }
        return new SnapshotHeader(
                recipe,
                settings,
                packet.getStrings(),
                Survey.read(packet),
                new Clock(true, packet.getLong(), packet.getLong(), packet.getLong()),
                packet.getLong(),
                packet.getBoolean(),
                Stream.generate(packet::getLong)
                        .limit(packet.remaining() / Long.BYTES)
                        .toList());
    }
}
