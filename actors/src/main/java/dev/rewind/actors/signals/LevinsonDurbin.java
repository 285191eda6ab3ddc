package dev.rewind.actors.signals;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.ModelException;
import dev.rewind.model.Output;
import dev.rewind.model.Token;
import dev.rewind.model.Type;

/** From an autocorrelation with lag 0 in its middle, finds the linear predictor, its reflection coefficients and its error powers. */
public final class LevinsonDurbin extends Actor {
    private static final double NEGLIGIBLE = 1e-9;

    private final Input autocorrelation =
            input("autocorrelation", Type.arrayOf(Type.DOUBLE)).awaited();
    private final Output errorPower = output("errorPower", Type.arrayOf(Type.DOUBLE));
    private final Output linearPredictor = output("linearPredictor", Type.arrayOf(Type.DOUBLE));
    private final Output reflectionCoefficients = output("reflectionCoefficients", Type.arrayOf(Type.DOUBLE));

    @Override
    public void fire() {
        double[] r = autocorrelation.take().doubleValues();
        if (r.length == 0) {
            throw new ModelException("the array is empty");
        }
        int order = r.length / 2;
        int zero = r.length - order - 1;
        double[] power = new double[order + 1];
        double[] weights = new double[order];
        double[] reflections = new double[order];
        power[0] = r[zero];
        for (int m = 0; m < order && power[m] != 0; m++) {
            double residual = r[zero + m + 1];
            for (int i = 0; i < m; i++) {
                residual -= weights[i] * r[zero + m - i];
            }
            double k = residual / power[m];
            double[] before = weights.clone();
            for (int i = 0; i < m; i++) {
                weights[i] -= k * before[m - 1 - i];
            }
            weights[m] = k;
            reflections[m] = k;
            double remaining = power[m] * (1 - k * k);
            power[m + 1] = remaining <= NEGLIGIBLE ? 0 : remaining;
        }
        errorPower.send(Token.array(power));
        linearPredictor.send(Token.array(weights));
        reflectionCoefficients.send(Token.array(reflections));
    }
}
