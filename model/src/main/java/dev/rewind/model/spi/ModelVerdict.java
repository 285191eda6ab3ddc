package dev.rewind.model.spi;

import dev.rewind.model.PtolemyVersion;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a model can run.
 *
 * @param version the one that it would follow; null if the file is no model
 * @param errors a line for each thing that keeps it from running
 */
public record ModelVerdict(@Nullable PtolemyVersion version, List<String> errors) {}
