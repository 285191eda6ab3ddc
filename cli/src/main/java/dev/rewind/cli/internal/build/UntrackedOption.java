package dev.rewind.cli.internal.build;

import dev.rewind.transformer.Settings;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --untracked}, for the commands that transform, audit and weave. */
final class UntrackedOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = "--untracked",
            paramLabel = "PACKAGE",
            description = "A framework's package, whose classes may be extended and held, and are neither followed nor"
                    + " restored. May be repeated.")
    private List<String> packages = new ArrayList<>();

    List<String> packages() {
        try {
            return new Settings(List.of(), "", false, StandardCharsets.UTF_8, List.of(), packages).untracked();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()), e);
        }
    }
}
