package dev.rewind.stress;

import dev.rewind.config.InputException;
import dev.rewind.config.LibraryDescription;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.engine.Engine;
import dev.rewind.math.Precision;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.report.Diagram;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

/** Jazzer's target. Whatever the bytes, a parser must give a result or its own kind of error. */
public final class Parsers {
    private static String target;
    private static Path scratch;

    private Parsers() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = arguments[0];
        scratch = Files.createTempDirectory("fuzz").resolve("input.xml");
        scratch.getParent().toFile().deleteOnExit();
        scratch.toFile().deleteOnExit();
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        feed(target, bytes, scratch);
    }

    /** Gives some bytes to a parser, by way of a file if it needs one. */
    static void feed(String parser, byte[] bytes, Path file) throws IOException {
        String text = new String(bytes, StandardCharsets.UTF_8);
        try {
            switch (parser) {
                case "expression" -> Token.evaluate(text).toString();
                case "precision" -> precision(text);
                case "model" -> load(Model.at(Files.write(file, bytes)).onWarning(line -> {}));
                case "diagram" ->
                    Diagram.of(Model.at(Files.write(file, bytes)).onWarning(line -> {}))
                            .svg();
                case "library" -> library(Files.write(file, bytes));
                default -> throw new IllegalArgumentException("no parser is named " + parser);
            }
        } catch (ModelException | InputException refusal) {
            for (Throwable cause = refusal; cause != null; cause = cause.getCause()) {
                if (cause instanceof NullPointerException || cause instanceof ClassCastException) {
                    throw new AssertionError("a fault of ours was blamed on the input", cause);
                }
            }
        }
    }

    private static void precision(String text) {
        Precision precision;
        try {
            precision = new Precision(text);
        } catch (IllegalArgumentException refusal) {
            return;
        }
        if (!new Precision(precision.toString()).equals(precision)) {
            throw new AssertionError(text + " does not read back from " + precision);
        }
    }

    /** Stops short of running, since a good model may run for ever. */
    private static void load(Model model) throws IOException {
        try {
            ModelRunner.attempt(model.request(), Engine.sequential(), loaded -> {
                throw new CancellationException();
            });
        } catch (CancellationException loaded) {
            return;
        }
        throw new AssertionError("the model ran");
    }

    private static void library(Path file) throws IOException {
        String xml = LibraryDescription.filter(file, file.getParent(), List.of("a.B"), "p", List.of())
                .toXml();
        try {
            XmlElement.parse(xml, file);
        } catch (InputException broken) {
            throw new AssertionError("the description is not XML", broken);
        }
    }
}
