package dev.rewind.model.internal.graph;

import dev.rewind.model.Input;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.token.HashMixer;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An output. */
public final class OutputPort extends ActorPort implements Output {
    /** One channel of this port reaches one channel of an input, and has some tokens on it from the start. */
    public record Connection(int channel, InputPort input, int inputChannel, List<Token> initialTokens) {}

    public final List<Connection> connections = new ArrayList<>(1);
    /** The inputs whose widths this port's follows. */
    public final List<InputPort> widthModels = new ArrayList<>(0);
    /** The inputs whose widths add up to this port's. */
    public List<InputPort> widthParts = List.of();
    /** For the inside of a composite's input: its outside. */
    public @Nullable InputPort entrance;

    final Set<Input> independent = new HashSet<>(2);
    private @Nullable IntSupplier initialTokens;
    private Sink[][] sinks = {};
    /** The type that the port gets if nothing else gives it one. */
    public Type fallbackType = Type.UNKNOWN;

    private int width;
    private List<Runnable> initialSends = List.of();
    private long identity;
    /** The one sink of a port that has just one, which is the usual case. */
    private @Nullable Sink only;

    /** Whether its receivers can be given a token before its time. */
    private boolean early;

    public OutputPort(Member member, MomlObject node, Type type) {
        super(member, node, type);
    }

    @Override
    public void open(int width) {
        this.width = width;
        sinks = new Sink[width][0];
    }

    /** Has the directors say how each connection is served. */
    public void route() {
        identity = HashMixer.of(node.fullName());
        List<List<Sink>> lists =
                Stream.<List<Sink>>generate(ArrayList::new).limit(sinks.length).toList();
        boolean traced = member.environment.listeners.tokens() != null;
        for (int channel = 0; traced && channel < sinks.length; channel++) {
            lists.get(channel).add(tap(channel));
        }
        for (Connection connection : connections) {
            InputPort input = connection.input;
            Sink sink = input.interceptor != null
                    ? input.interceptor
                    : member.director().sink(input, connection.inputChannel);
            if (!connection.initialTokens.isEmpty()) {
                initialSends = new ArrayList<>(initialSends);
                initialSends.add(() -> connection.initialTokens.forEach(token -> sink.put(input.type.convert(token))));
            }
            lists.get(connection.channel).add(input.type.equals(type) ? sink : sink.converting(input.type));
        }
        Arrays.setAll(sinks, channel -> lists.get(channel).toArray(new Sink[0]));
        only = sinks.length == 1 && sinks[0].length == 1 ? sinks[0][0] : null;
        early = width == 1
                && sinks[0].length > (traced ? 1 : 0)
                && Arrays.stream(sinks[0]).skip(traced ? 1 : 0).allMatch(Sink::takesEarly)
                && member.inputs.stream().noneMatch(this::dependsOn)
                && member.inputs.stream().filter(input -> input.width() > 0).count() == 1;
    }

    /** Whether {@link #sendEarly} may be used: no input can make its actor fire before its own request does. */
    public boolean sendsEarly() {
        return early;
    }

    /** Gives the receivers a token that the actor will send at a later time, in the firing that it has asked for. */
    public void sendEarly(Token token, long time, int microstep) {
        for (Sink sink : sinks[0]) {
            if (sink.takesEarly()) {
                sink.putEarly(type.convert(token), time, microstep);
            }
        }
    }

    /** In that firing, does the rest of sending: the digest and the trace. */
    public void confirm(Token token) {
        Token sent = type.convert(token);
        book(0, sent);
        if (!sinks[0][0].takesEarly()) {
            sinks[0][0].put(sent);
        }
    }

    /** A trace is one more sink, so that a run without one pays nothing. */
    private Sink tap(int channel) {
        String port = node.fullName();
        double resolution = member.timeScale().resolution();
        double perUnit = Math.rint(1 / resolution);
        // Dividing gives 0.3 where multiplying gives 0.30000000000000004.
        boolean divides = 1 / perUnit == resolution;
        return new Sink() {
            @Override
            public void put(Object item) {
                long now = member.now();
                double time = divides && now < TimeScale.INFINITE
                        ? (double) now / perUnit
                        : member.timeScale().time(now);
                Token token = item instanceof Transmission heard ? heard.token() : (Token) item;
                member.host().onCommit(new Effects.Tap(member, time, port, channel, token));
            }
        };
    }

    /** Adds what sending reads, if there is one sink. */
    public void addPath(List<Object> parts) {
        parts.add(this);
        if (only != null) {
            parts.add(only);
        }
    }

    /** Sends the tokens that the model puts on this port's connections at the start. */
    public void sendInitialTokens() {
        initialSends.forEach(Runnable::run);
    }

    @Override
    public void sendAbsent(int channel) {
        if (channel >= 0 && channel < width) {
            member.director().noteAbsent(this, channel);
        }
    }

    @Override
    public Output asWideAsAll(List<Input> inputs) {
        widthParts = inputs.stream().map(InputPort.class::cast).toList();
        return multiport();
    }

    public int production() {
        return rate("tokenProductionRate");
    }

    public int initialProduction() {
        return initialTokens != null ? initialTokens.getAsInt() : modelRate("tokenInitProduction", 0);
    }

    public boolean dependsOn(InputPort input) {
        return !independent.contains(input);
    }

    /** Raises the types of the inputs that this port reaches. */
    @Override
    public void spread() {
        member.environment.wake(member);
        connections.forEach(connection -> connection.input.raise(type, this));
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public boolean isConnected() {
        return !connections.isEmpty();
    }

    @Override
    public Output multiport() {
        multiport = true;
        return this;
    }

    @Override
    public Output asWideAs(Input input) {
        widthModels.add((InputPort) input);
        return multiport();
    }

    @Override
    public Output rate(IntSupplier tokens) {
        rate = tokens;
        return this;
    }

    @Override
    public Output initialTokens(IntSupplier tokens) {
        initialTokens = tokens;
        return this;
    }

    @Override
    public Output independentOf(Input input) {
        independent.add(input);
        return this;
    }

    @Override
    public Output wireless(Parameter channel) {
        channelName = (Variable) channel;
        return this;
    }

    @Override
    public Output publish(Parameter name) {
        topic = (Variable) name;
        return this;
    }

    @Override
    public void send(Token token) {
        for (int channel = 0; channel < width; channel++) {
            send(channel, token);
        }
    }

    @Override
    public void send(int channel, Token token) {
        if (channel >= 0 && channel < width) {
            Token sent = type.convert(token);
            deliver(channel, sent, sent);
        }
    }

    @Override
    public void transmit(Token token, Token properties) {
        forward(0, new Transmission(token, properties));
    }

    /** Sends an item that is a token or a transmission. */
    public void forward(int channel, Object item) {
        if (!(item instanceof Transmission heard)) {
            send(channel, (Token) item);
        } else if (channel < width) {
            Token sent = type.convert(heard.token());
            deliver(channel, sent, new Transmission(sent, heard.properties()));
        }
    }

    private void book(int channel, Token token) {
        member.host()
                .book(HashMixer.mix((member.now() * HashMixer.GOLDEN + token.fingerprint()) ^ (identity + channel)));
    }

    private void deliver(int channel, Token token, Object item) {
        book(channel, token);
        if (only != null) {
            only.put(item);
            return;
        }
        for (Sink sink : sinks[channel]) {
            sink.put(item);
        }
    }

    @Override
    public void byDefault(Type fallback) {
        fallbackType = fallback;
    }
}
