package dev.rewind.model.internal.run;

import dev.rewind.engine.spi.Kernel;
import dev.rewind.engine.spi.Vocabulary;
import dev.rewind.model.Sample;
import dev.rewind.model.SentToken;
import dev.rewind.model.Token;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.spi.RunListeners;
import dev.rewind.model.spi.StateEntry;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a run's output in the transcript of its snapshots, and gives it to the listeners again when the run is resumed.
 * So a trace, a report and the files that actors append to come out whole. The lines of standard output are not given
 * again.
 */
final class Transcription {
    private final RunListeners own;
    private @Nullable Kernel kernel;

    Transcription(RunListeners own) {
        this.own = own;
    }

    /** Listeners that add to the transcript what they pass on. */
    RunListeners listeners() {
        Consumer<Sample> samples = own.samples();
        Consumer<SentToken> tokens = own.tokens();
        BiConsumer<String, String> printed = own.printed();
        Consumer<StateEntry> states = own.states();
        return new RunListeners(
                own.output(),
                own.warnings().andThen(line -> add("warning", line)),
                samples == null ? null : samples.andThen(s -> add("sample", s.actor(), s.series(), s.x(), s.value())),
                tokens == null ? null : tokens.andThen(t -> add("token", t.time(), t.port(), t.channel(), t.value())),
                printed == null ? null : printed.andThen((actor, line) -> add("printed", actor, line)),
                states == null
                        ? null
                        : states.andThen(s -> add("state", s.machine(), s.state(), s.time(), s.iteration())));
    }

    /** Begins, once the model has loaded. */
    void attach(Kernel loaded, Environment environment) {
        kernel = loaded;
        environment.transcribeWith(this::add);
        loaded.replayWith(entry -> replay(entry.toArray(), environment));
    }

    /** Says which kinds of output there are. */
    void describe(Vocabulary vocabulary) {
        if (own.tokens() != null) {
            vocabulary.transcribes("a trace");
        }
        if (own.printed() != null || own.states() != null) {
            vocabulary.transcribes("what a report needs");
        }
        if (own.samples() != null) {
            vocabulary.transcribes("its samples");
        }
    }

    private void add(Object... entry) {
        if (kernel != null) {
            kernel.transcribe(entry);
        }
    }

    private void replay(Object[] parts, Environment environment) {
        switch ((String) parts[0]) {
            case "warning" -> own.warnings().accept((String) parts[1]);
            case "sample" ->
                tell(own.samples(), new Sample((String) parts[1], (int) parts[2], (double) parts[3], (Token) parts[4]));
            case "token" ->
                tell(own.tokens(), new SentToken((double) parts[1], (String) parts[2], (int) parts[3], (Token)
                        parts[4]));
            case "state" ->
                tell(own.states(), new StateEntry((String) parts[1], (String) parts[2], (double) parts[3], (long)
                        parts[4]));
            case "printed" ->
                Optional.ofNullable(own.printed()).ifPresent(each -> each.accept((String) parts[1], (String) parts[2]));
            default -> environment.replay(parts);
        }
    }

    private static <T> void tell(@Nullable Consumer<T> listener, T output) {
        if (listener != null) {
            listener.accept(output);
        }
    }
}
