package dev.rewind.model.internal.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.model.Token;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SpectraTest {
    private static double[] call(String name, double[] values, int order, int type) {
        return Spectra.named(name)
                .call(name, new Token[] {Token.array(values), Token.of(order), Token.of(type)})
                .doubleValues();
    }

    @Property(tries = 100, seed = "1")
    void theCosineTransformsAreTheirDefiningSums(
            @ForAll @Size(min = 1, max = 20) List<@DoubleRange(min = -9, max = 9) Double> given,
            @ForAll @IntRange(max = 5) int order) {
        double[] x = given.stream().mapToDouble(Double::doubleValue).toArray();
        int length = 1 << order;
        double[] forward = new double[length];
        double[] inverse = new double[length];
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < Math.min(length, x.length); j++) {
                forward[i] += x[j] * Math.cos((2 * j + 1) * i * Math.PI / (2 * length));
                inverse[i] += x[j] * Math.cos((2 * i + 1) * j * Math.PI / (2 * length));
            }
        }
        assertThat(call("DCT", x, order, 1)).containsExactly(forward, within(1e-9));
        assertThat(call("IDCT", x, order, 1)).containsExactly(inverse, within(1e-9));
        forward[0] /= Math.sqrt(2);
        assertThat(call("DCT", x, order, 0)).containsExactly(forward, within(1e-9));
        for (int type : new int[] {0, 2}) {
            assertThat(call("IDCT", call("DCT", x, order, type), order, type))
                    .containsExactly(Arrays.copyOf(x, length), within(1e-9));
        }
    }
}
