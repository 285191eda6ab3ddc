package dev.rewind.engine.spi;

/**
 * State that a layer above the kernel keeps for its own working. Traces and explanations call such an object by its
 * {@code toString}, which must change nothing, and leave out the changes to its fields.
 */
public interface Machinery {}
