package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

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
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** An input. */
public class InputPort extends ActorPort implements Input {
    private static final Receiver[] NONE = {};

    /** The outputs that send here. */
    public final List<OutputPort> sources = new ArrayList<>(1);
    /** The parameter that this port sets, if any. */
    public @Nullable Variable parameter;
    /** Takes the place of the queue, on a port that stands for a wireless channel. */
    public @Nullable Sink interceptor;
    /** Inputs with the same number here get the same depth. */
    public int equivalence;

    /** Whether the port is read into its parameter at the start of each firing. */
    public boolean automatic;
    /** Whether {@link #topic} is a regular expression. */
    public boolean subscribesToAll;

    boolean awaited;
    boolean unread;
    private Receiver[] receivers = NONE;
    /** Channel 0, which spares most firings a visit to the array. */
    private @Nullable Receiver first;

    private @Nullable Token properties;
    private @Nullable IntUnaryOperator nextRate;
    private boolean takesAnything;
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

    /** The tokens that the next firing takes from a channel, in dynamic dataflow. */
    public int nextConsumption(int channel) {
        if (nextRate != null) {
            return nextRate.applyAsInt(channel);
        }
        Token given = declaredRate();
        return rate == null && given != null && given.type().kind() == Type.Kind.ARRAY
                ? given.get(channel).intValue()
                : consumption();
    }
    /** The rate that the model gives this port, or null. */
    public @Nullable Token declaredRate() {
        return member.environment.valueOf(node.property("tokenConsumptionRate")).orElse(null);
    }
    /** An ordinary input, or one that always has a token if the model gives it a default value. */
    public static InputPort of(Member member, MomlObject node, Type type) {
        Variable byDefault = defaultValue(member, node);
        return byDefault == null
                ? new InputPort(member, node, type)
                : new PersistentInputPort(member, node, type, byDefault);
    }
    /** Adds what changes in this port, beyond its queues. */
    void addState(List<Object> state) {}
    /** Drops the tokens that wait. */
    void reset() {
        for (Receiver receiver : receivers) {
            receiver.clear();
        }
    }
    /** Removes the oldest token of a channel, with its wireless properties if it has any. */
    public Object takeItem(int channel) {
        return peekItem(channel) instanceof Transmission ? requireNonNull(receivers[channel].poll()) : take(channel);
    }

    private @Nullable Object peekItem(int channel) {
        Receiver receiver = at(channel);
        return receiver == null ? null : receiver.peek();
    }

    @Override
    public Input nextRate(IntUnaryOperator tokens) {
        nextRate = tokens;
        return this;
    }

    @Override
    public Input takesAnything() {
        takesAnything = true;
        return this;
    }
    /** Whether the actor declared that any token will do. */
    public boolean isIndifferent() {
        return takesAnything;
    }

    @Override
    public Input subscribeToAll(Parameter pattern) {
        subscribesToAll = true;
        return subscribe(pattern);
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

    /** Whether a number of tokens can be taken from a channel without waiting. */
    public boolean holds(int channel, int tokens) {
        return receivers[channel].size() >= tokens;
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
            if (hasToken(channel)) {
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
            any |= hasToken(channel) && take(channel).booleanValue();
        }
        return any;
    }

    @Override
    public @Nullable Token peek(int channel) {
        Object item = peekItem(channel);
        return item == null ? null : Transmission.tokenOf(item);
    }

    @Override
    public boolean isKnown() {
        for (Receiver receiver : receivers) {
            if (!receiver.isKnown()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean isKnown(int channel) {
        Receiver receiver = at(channel);
        return receiver == null || receiver.isKnown();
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

    @Override
    public int tokensPerFiring() {
        return consumption();
    }
}
