package dev.rewind.actors.coding;

import dev.rewind.actors.internal.Channels;
import dev.rewind.actors.internal.Sizes;
import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Parameter;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** Decodes a ConvolutionalCoder's output, {@code delay} firings late. With {@code softDecoding} the inputs are doubles near the two entries of {@code constellation}. */
public class ViterbiDecoder extends Actor {

    private static final int MOST_REGISTER_BITS = 20;
    final Parameter polynomialArray = parameter("polynomialArray", "{05, 07}", Type.arrayOf(Type.INT));
    private final Parameter uncodedRate =
            parameter("uncodedRate", "1", Type.INT).positive();
    private final Parameter delay = parameter("delay", "10", Type.INT).positive();
    private final Parameter softDecoding = parameter("softDecoding", "false", Type.BOOLEAN);
    final Parameter constellation;
    final Input input = input("input").rate(this::inputRate);
    private final Output output = output("output", Type.BOOLEAN).rate(uncodedRate::intValue);
    // For each state: the cost of its cheapest path, and what the newest branches of that path stand for, oldest first.
    private double[] costs = new double[0];
    private int[] paths = new int[0];

    public ViterbiDecoder() {
        this("{-1.0, 1.0}", Type.DOUBLE);
    }

    ViterbiDecoder(String points, Type point) {
        constellation = parameter("constellation", points, Type.arrayOf(point));
    }

    int inputRate() {
        return polynomialArray.value().length();
    }

    Type inputType() {
        return softDecoding.booleanValue() ? Type.DOUBLE : Type.BOOLEAN;
    }
    /** The cost of a branch that expects some bits, the first input's lowest. */
    double cost(Token received, int expected) {
        double sum = 0;
        for (int i = 0; i < received.length(); i++) {
            int bit = (expected >> i) & 1;
            double gap = softDecoding.booleanValue()
                    ? received.get(i).doubleValue()
                            - constellation.value().get(bit).doubleValue()
                    : received.get(i).booleanValue() == (bit == 1) ? 0 : 1;
            sum += gap * gap;
        }
        return sum;
    }

    @Override
    public void inferTypes() {
        input.atLeast(inputType());
    }

    @Override
    public void initialize() {
        int all = 0;
        for (Token mask : polynomialArray.value().elements()) {
            all |= mask.intValue();
        }
        int length = Integer.SIZE - Integer.numberOfLeadingZeros(all);
        if (length <= uncodedRate.intValue() || length > MOST_REGISTER_BITS) {
            throw new ModelException(
                    "the largest polynomial must have more bits than uncodedRate, and at most " + MOST_REGISTER_BITS);
        }
        costs = new double[1 << (length - uncodedRate.intValue())];
        paths = new int[Sizes.bounded("delay times the number of states", (long) costs.length * delay.intValue())];
    }

    @Override
    public void fire() {
        Token received = Channels.takeArray(input, inputRate());
        int k = uncodedRate.intValue();
        int states = costs.length;
        int depth = paths.length / states;
        double[] newCosts = new double[states];
        int[] newPaths = new int[paths.length];
        int best = 0;
        int decided = 0;
        for (int state = 0; state < states; state++) {
            int way = state;
            for (int branch = state; branch < states << k; branch += states) {
                double cost = costs[branch >> k] + cost(received, expected(branch));
                if (branch == state || cost < newCosts[state]) {
                    newCosts[state] = cost;
                    way = branch;
                }
            }
            System.arraycopy(paths, (way >> k) * depth + 1, newPaths, state * depth, depth - 1);
            newPaths[(state + 1) * depth - 1] = way & ((1 << k) - 1);
            if (state == 0 || newCosts[state] < newCosts[best]) {
                best = state;
                decided = paths[(way >> k) * depth];
            }
        }
        costs = newCosts;
        paths = newPaths;
        Bits.send(output, decided, k);
    }

    private int expected(int register) {
        Token masks = polynomialArray.value();
        int bits = 0;
        for (int i = 0; i < masks.length(); i++) {
            bits |= (Bits.parity(masks.get(i).intValue() & register) ? 1 : 0) << i;
        }
        return bits;
    }
}
