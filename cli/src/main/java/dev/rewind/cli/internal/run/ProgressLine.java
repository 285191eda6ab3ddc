package dev.rewind.cli.internal.run;

import dev.rewind.engine.Progress;
import dev.rewind.engine.Result;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One line that is rewritten as a long run goes on. Only the thread that runs the model uses it. */
final class ProgressLine implements Consumer<Progress> {
    private static final double QUIET_SECONDS = 1;
    private static final int MOST_COLUMNS = 79;

    private final PrintStream out;
    private final double end;
    private @Nullable Boolean isTerminal;
    private int shown;

    /** Whether the stream is a terminal is asked of standard error if it is not given, once the run proves long. */
    ProgressLine(PrintStream out, @Nullable Boolean isTerminal, double end) {
        this.out = out;
        this.isTerminal = isTerminal;
        this.end = end;
    }

    static ProgressLine onStandardError(double end) {
        return new ProgressLine(System.err, null, end);
    }

    @Override
    public void accept(Progress progress) {
        if (progress instanceof Result || !isWanted(progress.seconds())) {
            erase();
            return;
        }
        String line = String.format(
                Locale.ROOT,
                "%.0f s  time %.6g%s  %,d events  %,d rolled back",
                progress.seconds(),
                progress.time(),
                Double.isFinite(end) && end > 0 ? " (" + (int) (100 * progress.time() / end) + "%)" : "",
                progress.committedEvents(),
                progress.rolledBackEvents());
        show(progress.seconds(), line);
    }

    private boolean isWanted(double seconds) {
        if (isTerminal == null && seconds >= QUIET_SECONDS) {
            isTerminal = isStandardErrorATerminal();
        }
        return seconds >= QUIET_SECONDS && Boolean.TRUE.equals(isTerminal);
    }

    /** Shows a text, for work that has lasted this long. */
    void show(double seconds, String text) {
        if (!isWanted(seconds)) {
            return;
        }
        String line = text.substring(0, Math.min(text.length(), MOST_COLUMNS));
        out.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
        out.flush();
        shown = Math.max(shown, line.length());
    }

    /** Makes way for other text. */
    void erase() {
        if (shown > 0) {
            // Two more, for the ^C that a terminal echoes.
            out.print("\r" + " ".repeat(Math.min(shown + 2, MOST_COLUMNS)) + "\r");
            out.flush();
            shown = 0;
        }
    }

    /** The JDK can tell this of standard input and output only. */
    private static boolean isStandardErrorATerminal() {
        try {
            Path descriptor = Path.of("/proc/self/fd/2");
            if (Files.isSymbolicLink(descriptor)) {
                return Files.readSymbolicLink(descriptor).toString().matches("/dev/(pts/|tty|console).*");
            }
            Process test = new ProcessBuilder("test", "-t", "2")
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            return test.onExit().join().exitValue() == 0;
        } catch (IOException noSuchCommand) {
            return false;
        }
    }
}
