package dev.rewind.model.internal.directors.modal;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.state.HeldTokens;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a state machine has read from its inputs in one iteration, under the names that guards and actions use. */
final class MachineInputs {
    /** One channel. Its fields are scratch. */
    static final class Channel {
        final InputPort port;
        final int number;
        final int slot;

        @Nullable
        Token token;

        @Nullable
        Token block;

        boolean known;

        Channel(InputPort port, int number, int slot) {
            this.port = port;
            this.number = number;
            this.slot = slot;
        }
    }
    /** A name for something about a channel. */
    record Name(Channel channel, Type type, boolean presence, Supplier<Token> value) {}

    final HeldTokens last = new HeldTokens();
    private final List<Channel> channels = new ArrayList<>();
    private final Map<String, Supplier<Name>> names = new HashMap<>();
    private final MachineRules rules;

    MachineInputs(List<InputPort> inputs, MachineRules rules) {
        this.rules = rules;
        for (InputPort port : inputs) {
            for (int number = 0; port.parameter == null && number < Math.max(1, port.width()); number++) {
                Channel channel = new Channel(port, number, channels.size());
                channels.add(channel);
                name(port.name(), channel, rules.absentIsNil());
                name(port.name() + "_" + number, channel, false);
            }
        }
    }

    private void name(String name, Channel channel, boolean nilIfAbsent) {
        Undefined unknown = new Undefined(name, true);
        Undefined absent = new Undefined(name, false);
        Supplier<Token> value = () -> {
            Token token = channel.token != null || !rules.keepsAbsentValues() ? channel.token : last.get(channel.slot);
            if (!channel.known || (token == null && !nilIfAbsent)) {
                throw channel.known ? absent : unknown;
            }
            return token == null
                    ? Token.NIL
                    : token.isNil() && channel.port.type().equals(Type.BOOLEAN) ? Token.FALSE : token;
        };
        names.put(name, () -> new Name(channel, channel.port.type(), false, value));
        names.put(
                name + "_isPresent",
                () -> new Name(channel, Type.BOOLEAN, true, () -> {
                    if (!channel.known) {
                        throw unknown;
                    }
                    return Token.of(channel.token != null);
                }));
        names.put(
                name + "Array",
                () -> new Name(
                        channel,
                        Type.arrayOf(channel.port.type()),
                        false,
                        () -> channel.block != null ? channel.block : Token.array(List.of(value.get()))));
    }
    /** What a name stands for, with its type as far as that is resolved; null if it is no input's. */
    @Nullable
    Name named(String name) {
        Supplier<Name> found = names.get(name);
        return found == null ? null : found.get();
    }

    void initialize() {
        last.clear(channels.size());
        clear();
    }
    /** Makes every input unknown. */
    void clear() {
        for (Channel channel : channels) {
            channel.token = null;
            channel.block = null;
            channel.known = false;
        }
    }
    /** Takes what has come. With {@code again}, a later token replaces the one that a channel has given in this iteration. */
    void read(boolean again) {
        for (Channel channel : channels) {
            InputPort port = channel.port;
            if (channel.token == null
                    ? port.isKnown(channel.number) && port.hasToken(channel.number)
                    : again && port.waiting(channel.number) > 0) {
                take(channel);
            }
            channel.known = channel.token != null || port.isKnown(channel.number);
        }
    }

    private void take(Channel channel) {
        int rate = channel.port.declaredRate() == null ? 1 : channel.port.nextConsumption(channel.number);
        if (rate == 1) {
            channel.token = channel.port.take(channel.number);
        } else if (rate > 1) {
            List<Token> newestFirst = new ArrayList<>();
            while (newestFirst.size() < rate && channel.port.hasToken(channel.number)) {
                newestFirst.add(0, channel.port.take(channel.number));
            }
            channel.token = newestFirst.get(0);
            channel.block = Token.array(newestFirst);
        }
        if (channel.token != null && rules.keepsAbsentValues()) {
            last.set(channel.slot, channel.token);
        }
    }
}
