package dev.rewind.engine.internal.distribution;

import dev.rewind.engine.SimulationException;
import dev.rewind.engine.internal.process.Effect;
import dev.rewind.engine.internal.process.Roster;
import dev.rewind.engine.internal.queue.Event;
import dev.rewind.engine.internal.queue.Events;
import dev.rewind.engine.internal.snapshot.Unsaved;
import dev.rewind.engine.internal.wire.Atlas;
import dev.rewind.engine.internal.wire.Decoder;
import dev.rewind.engine.internal.wire.Encoder;
import dev.rewind.engine.internal.wire.Unwritable;
import dev.rewind.engine.spi.Packet;
import java.util.function.Consumer;

/** Events and effects on their way to one node. One thread at a time may use it. */
final class Parcel {
    private static final int END = 0;
    private static final int EVENT = 1;
    private static final int EFFECT = 2;

    private final Roster roster;
    private final Encoder encoder;
    private int count;

    Parcel(Atlas atlas, Roster roster) {
        this.roster = roster;
        encoder = new Encoder(atlas);
    }

    /** Adds an event, and returns how many things the parcel now has. */
    int add(Event event) {
        Packet packet = encoder.packet().putByte(EVENT).putLong(event.time()).putLong(event.order());
        packet.putLong(event.route()).putLong(event.serial());
        try {
            encoder.write(event.payload());
        } catch (Unwritable refused) {
            String sender = roster.name(Events.senderOf(event.route()));
            throw new Unsaved("a message from " + sender, refused, event.payload()).onNodes();
        }
        return ++count;
    }

    void add(Effect effect) {
        Packet packet = encoder.packet().putByte(EFFECT).putLong(effect.time()).putLong(effect.order());
        packet.putInt(effect.target()).putLong(effect.sequence());
        try {
            encoder.writeAction(effect.target(), effect.action());
        } catch (Unwritable refused) {
            String process = roster.name(effect.target());
            throw new Unsaved("an action on commit of " + process, refused, effect.action()).onNodes();
        }
        count++;
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Moves all that it has to the end of a packet. */
    Packet moveTo(Packet packet) {
        count = 0;
        encoder.packet().putByte(END);
        return encoder.moveTo(packet);
    }

    /** Reads what {@link #moveTo} wrote. */
    static void read(Atlas atlas, Packet packet, Consumer<Event> events, Consumer<Effect> effects) {
        try {
            Decoder decoder = new Decoder(atlas, packet);
            for (int kind = packet.getByte(); kind != END; kind = packet.getByte()) {
                long time = packet.getLong();
                long order = packet.getLong();
                if (kind == EVENT) {
                    events.accept(new Event(time, order, packet.getLong(), packet.getLong(), decoder.read()));
                } else {
                    int process = packet.getInt();
                    effects.accept(new Effect(time, order, process, 0, packet.getLong(), decoder.readAction(process)));
                }
            }
        } catch (IllegalArgumentException misfit) {
            throw unreadable(misfit);
        }
    }

    /** The error for what a decoder has refused. */
    static SimulationException unreadable(IllegalArgumentException misfit) {
        return new SimulationException(
                "[cluster] what a node has sent cannot be read: " + misfit.getMessage()
                        + ". Give every node the same class path.",
                misfit);
    }
}
