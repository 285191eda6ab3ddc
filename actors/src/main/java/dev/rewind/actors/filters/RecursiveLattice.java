package dev.rewind.actors.filters;

import dev.rewind.model.Token;

/** An all-pole filter with a lattice structure. */
public class RecursiveLattice extends LatticeFilter {
    @Override
    final double step(Token k, double x) {
        int order = k.length();
        double forward = x;
        for (int i = 1; i <= order; i++) {
            double coefficient = k.get(order - i).doubleValue();
            forward += coefficient * backward[i];
            backward[i - 1] = backward[i] - coefficient * forward;
        }
        backward[order] = forward;
        return forward;
    }
}
