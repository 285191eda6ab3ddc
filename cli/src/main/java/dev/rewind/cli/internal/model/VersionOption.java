package dev.rewind.cli.internal.model;

import dev.rewind.model.Model;
import dev.rewind.model.PtolemyVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option that says which version of Ptolemy II a model follows; a picocli mixin. */
public final class VersionOption {
    @Option(
            names = "--ptolemy",
            paramLabel = "8|11",
            converter = Converter.class,
            description = "Follow this version of Ptolemy II, and not the one that the file seems to be from.")
    private @Nullable PtolemyVersion version;

    static final class Converter implements ITypeConverter<PtolemyVersion> {
        @Override
        public PtolemyVersion convert(String text) {
            return switch (text) {
                case "8", "8.0.1" -> PtolemyVersion.V8;
                case "10", "11" -> PtolemyVersion.V11;
                default -> throw new TypeConversionException("it is 8 or 11, not " + text);
            };
        }
    }

    public Model applyTo(Model model) {
        return version == null ? model : model.ptolemy(version);
    }
}
