package dev.rewind.model;

/** The version of Ptolemy II whose meaning a model is given. */
public enum PtolemyVersion {
    /** Version 8.0.1. */
    V8("8.0.1"),
    /** Versions 10 and 11. */
    V11("11");
    private final String number;

    PtolemyVersion(String number) {
        this.number = number;
    }
    /** As in {@code Ptolemy II 11}. */
    public String title() {
        return "Ptolemy II " + number;
    }
}
