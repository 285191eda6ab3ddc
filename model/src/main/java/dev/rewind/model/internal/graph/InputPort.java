package dev.rewind.model.internal.graph;

import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.WirelessChannel;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.Receiver;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** An input. */
public final class InputPort extends ActorPort implements Input {
    private static final Receiver[] NONE = {};

    /** The outputs that send here. */
    public final List<OutputPort> sources = new ArrayList<>(1);
    /** The parameter that this port sets, if any. */
    public @Nullable Variable parameter;
    /** Takes the place of the queue, on a port that stands for a wireless channel. */
    public @Nullable Sink interceptor;
    /** Inputs with the same number here get the same depth. */
    public int equivalence;

    boolean automatic;
    boolean awaited;
    boolean unread;
    private Receiver[] receivers = NONE;
    /** Channel 0, which spares most firings a visit to the array. */
    private @Nullable Receiver first;

    private @Nullable Token properties;
    private boolean known = true;
    private boolean connected;

    public InputPort(Member member, MomlObject node, Type type) {
        super(member, node, type);
    }

    @Override
    public void open(int width) {
        receivers = new Receiver[width];
        Arrays.setAll(receivers, channel -> new Receiver());
        first = width == 0 ? null : receivers[0];
    }

    public Receiver receiver(int channel) {
        return receivers[channel];
    }

    public int consumption() {
        return rate("tokenConsumptionRate");
    }

    public void setKnown(boolean isKnown) {
        known = isKnown;
    }

    @Override
    void spread() {
        member.environment.wake(member);
    }

    @Override
    public int width() {
        return receivers.length;
    }

    @Override
    public boolean isConnected() {
        return connected;
    }

    /** Once all is wired: notes whether an actor, rather than just the open port of a composite, sends here. */
    public void noteSources() {
        connected = hasSender();
    }

    private boolean hasSender() {
        return sources.stream().anyMatch(source -> source.entrance == null || source.entrance.hasSender());
    }

    @Override
    public Input multiport() {
        multiport = true;
        return this;
    }

    @Override
    public Input awaited() {
        awaited = true;
        return this;
    }

    @Override
    public Input rate(int tokens) {
        return rate(() -> tokens);
    }

    @Override
    public Input rate(IntSupplier tokens) {
        rate = tokens;
        return this;
    }

    @Override
    public Input wireless(Parameter channel) {
        channelName = (Variable) channel;
        return this;
    }

    @Override
    public Input subscribe(Parameter name) {
        topic = (Variable) name;
        return this;
    }

    @Override
    public boolean hasToken() {
        return waiting(0) > 0;
    }

    private @Nullable Receiver at(int channel) {
        return channel == 0 ? first : channel > 0 && channel < receivers.length ? receivers[channel] : null;
    }

    @Override
    public boolean hasToken(int channel) {
        return waiting(channel) > 0;
    }

    @Override
    public boolean hasTokenOnAny() {
        for (Receiver receiver : receivers) {
            if (receiver.size() > 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean hasTokenOnAll() {
        return receivers.length > 0 && holds(1);
    }

    boolean holds(int tokens) {
        for (Receiver receiver : receivers) {
            if (receiver.size() < tokens) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int waiting(int channel) {
        Receiver receiver = at(channel);
        return receiver == null ? 0 : receiver.size();
    }

    @Override
    public Token take() {
        return take(0);
    }

    @Override
    public Token take(int channel) {
        Receiver receiver = at(channel);
        Object item = receiver == null ? null : receiver.poll();
        if (item instanceof Token token) {
            if (properties != null) {
                properties = null;
            }
            return token;
        }
        if (item == null) {
            throw new ModelException("there is no token on channel " + channel + " of its input " + name());
        }
        Transmission heard = (Transmission) item;
        properties = heard.properties();
        return heard.token();
    }

    @Override
    public boolean takeAny() {
        boolean any = false;
        for (int channel = 0; channel < receivers.length; channel++) {
            if (receivers[channel].size() > 0) {
                take(channel);
                any = true;
            }
        }
        return any;
    }

    @Override
    public boolean takeAnyTrue() {
        boolean any = false;
        for (int channel = 0; channel < receivers.length; channel++) {
            any |= receivers[channel].size() > 0 && take(channel).booleanValue();
        }
        return any;
    }

    @Override
    public @Nullable Token peek(int channel) {
        Receiver receiver = at(channel);
        Object item = receiver == null ? null : receiver.peek();
        return item == null ? null : Transmission.tokenOf(item);
    }

    @Override
    public boolean isKnown() {
        return known;
    }

    @Override
    public Token properties() {
        return properties == null ? Transmission.NO_PROPERTIES : properties;
    }

    @Override
    public Type propertiesType() {
        for (OutputPort source : sources) {
            if (source.entrance != null) {
                return source.entrance.propertiesType();
            }
            if (source.member.actor() instanceof WirelessChannel channel) {
                return channel.defaultProperties().type();
            }
        }
        return Transmission.NO_PROPERTIES.type();
    }

    /** The first output that feeds a channel. */
    Optional<MomlObject> feeder(int channel) {
        return sources.stream()
                .filter(source -> source.connections.stream()
                        .anyMatch(link -> link.input().equals(this) && link.inputChannel() == channel))
                .map(source -> source.node)
                .findFirst();
    }
}
