package dev.rewind.actors.internal;

import cern.jet.random.Beta;
import cern.jet.random.Binomial;
import cern.jet.random.BreitWigner;
import cern.jet.random.ChiSquare;
import cern.jet.random.Exponential;
import cern.jet.random.ExponentialPower;
import cern.jet.random.Gamma;
import cern.jet.random.HyperGeometric;
import cern.jet.random.Logarithmic;
import cern.jet.random.NegativeBinomial;
import cern.jet.random.Normal;
import cern.jet.random.Poisson;
import cern.jet.random.PoissonSlow;
import cern.jet.random.StudentT;
import cern.jet.random.VonMises;
import cern.jet.random.Zeta;
import cern.jet.random.engine.RandomEngine;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.runtime.Untracked;
import java.util.function.IntSupplier;

/** Draws from Colt's distributions. Each draw makes its own object, so the only state that lasts is the generator's. */
@Untracked
public final class ColtDraws {
    private ColtDraws() {}

    private static final class Borrowed extends RandomEngine {
        private static final long serialVersionUID = 1L;
        private final transient IntSupplier bits;

        Borrowed(IntSupplier bits) {
            this.bits = bits;
        }

        @Override
        public int nextInt() {
            return bits.getAsInt();
        }
    }
    /** One draw from the distribution of a name, with its parameters in Colt's order. */
    public static double draw(String distribution, IntSupplier bits, Token parameters) {
        double[] a = parameters.doubleValues();
        RandomEngine engine = new Borrowed(bits);
        try {
            return switch (distribution) {
                case "Beta" -> new Beta(a[0], a[1], engine).nextDouble(a[0], a[1]);
                case "Binomial" ->
                    a[0] == 0 || a[1] == 0
                            ? 0
                            : a[1] == 1 ? a[0] : new Binomial((int) a[0], a[1], engine).nextInt((int) a[0], a[1]);
                case "BreitWigner" -> new BreitWigner(a[0], a[1], a[2], engine).nextDouble();
                case "ChiSquare" -> new ChiSquare(a[0], engine).nextDouble();
                case "StudentT" -> new StudentT(a[0], engine).nextDouble();
                case "VonMises" -> new VonMises(a[0], engine).nextDouble();
                case "Exponential" -> new Exponential(a[0], engine).nextDouble();
                case "ExponentialPower" -> new ExponentialPower(a[0], engine).nextDouble();
                case "Gamma" -> new Gamma(a[0], a[1], engine).nextDouble();
                case "HyperGeometric" ->
                    new HyperGeometric((int) a[0], (int) a[1], (int) a[2], engine)
                            .nextInt((int) a[0], (int) a[1], (int) a[2]);
                case "Logarithmic" -> new Logarithmic(a[0], engine).nextDouble();
                case "NegativeBinomial" -> new NegativeBinomial((int) a[0], a[1], engine).nextInt((int) a[0], a[1]);
                case "Poisson" -> new Poisson(a[0], engine).nextInt(a[0]);
                case "PoissonSlow" -> new PoissonSlow(a[0], engine).nextInt();
                case "Zeta" -> new Zeta(a[0], a[1], engine).nextInt();
                default -> throw new IllegalStateException(distribution);
            };
        } catch (IllegalArgumentException outOfRange) {
            throw new ModelException(
                    "the parameters " + parameters + " are out of range for the " + distribution + " distribution",
                    outOfRange);
        }
    }
    /** The two normal draws that Colt makes together, in the order in which it gives them out. */
    public static Token normalPair(IntSupplier bits, double mean, double deviation) {
        Normal normal = new Normal(mean, deviation, new Borrowed(bits));
        return Token.array(normal.nextDouble(), normal.nextDouble());
    }
}
