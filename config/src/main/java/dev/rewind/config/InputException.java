package dev.rewind.config;

import java.nio.file.Path;

/** A fault in a file that the user gave. The message reads as a compiler's does: file, line, cause. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault at a line of a file, or in the file as a whole if the line is 0. */
    public InputException(Path file, int line, String cause) {
        super(file + (line > 0 ? ":" + line : "") + ": error: " + cause);
    }
}
