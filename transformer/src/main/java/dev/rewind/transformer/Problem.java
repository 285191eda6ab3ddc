package dev.rewind.transformer;

import java.util.List;

/**
 * One thing wrong with the input.
 *
 * @param error whether it stops the build; otherwise it is a warning
 * @param file where it is
 * @param line its line, from 1, or 0 if it concerns the whole file
 * @param tag a stable name for its kind, which the manual explains
 * @param message the cause
 * @param excerpt the line of source, or an empty string
 * @param remedy what to do, or an empty string
 */
public record Problem(boolean error, String file, int line, String tag, String message, String excerpt, String remedy) {

    /** Whether any of them stops the build. */
    public static boolean anyError(List<Problem> problems) {
        return problems.stream().anyMatch(Problem::error);
    }

    /** The problem in javac's format. */
    @Override
    public String toString() {
        String place = line > 0 ? file + ":" + line : file;
        return place + (error ? ": error: [" : ": warning: [") + tag + "] " + message + below(excerpt) + below(remedy);
    }

    private static String below(String text) {
        return text.isBlank() ? "" : System.lineSeparator() + "    " + text.strip();
    }
}
