package dev.rewind.actors.filters;

import dev.rewind.model.Token;

/** An all-zero filter with a lattice structure. */
public class Lattice extends LatticeFilter {
    @Override
    final double step(Token k, double x) {
        double forward = x;
        double incoming = x;
        for (int i = 0; i < k.length(); i++) {
            double old = backward[i];
            backward[i] = incoming;
            incoming = old - k.get(i).doubleValue() * forward;
            forward -= k.get(i).doubleValue() * old;
        }
        return forward;
    }
}
