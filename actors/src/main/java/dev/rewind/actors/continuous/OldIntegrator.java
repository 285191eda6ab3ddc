package dev.rewind.actors.continuous;

/** The Integrator of the old CT directors, whose ports are {@code input} and {@code output}. */
public final class OldIntegrator extends Integrator {
    public OldIntegrator() {
        super("input", "output");
    }
}
