package dev.rewind.model.spi;

import dev.rewind.model.Model;
import dev.rewind.model.PtolemyVersion;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A request as words, from which another node loads the same model. The files are not in it: each node has its own. */
public final class RunRecipe {
    /** The name of the setting in which a snapshot has its run's seed. */
    public static final String SEED = "seed";

    private RunRecipe() {}

    /** Whether some words are a recipe of this kind. */
    public static boolean isOne(List<String> words) {
        return !words.isEmpty() && words.size() % 3 == 0 && words.get(0).equals("model");
    }

    /** Each setting is three words: its kind, and two values. */
    public static List<String> of(RunRequest request) {
        List<String> words = new ArrayList<>(place("model", request.file()));
        request.folders().classes().forEach(folder -> words.addAll(place("folder", folder)));
        request.folders().allowed().forEach(folder -> words.addAll(place("allow", folder)));
        request.overrides().forEach((name, text) -> words.addAll(List.of("set", name, text)));
        RunListeners listeners = request.listeners();
        BiConsumer<String, @Nullable Object> option =
                (kind, value) -> words.addAll(value == null ? List.of() : List.of(kind, value.toString(), ""));
        option.accept("seed", request.seed());
        option.accept("until", request.until());
        option.accept("iterations", request.iterations());
        option.accept("ptolemy", request.version());
        option.accept("states", listeners.states() == null ? null : "");
        option.accept("samples", listeners.samples() == null ? null : "");
        option.accept("tokens", listeners.tokens() == null ? null : "");
        return words;
    }

    /** The request that the words stand for. Its results go nowhere. */
    public static RunRequest read(List<String> words, ClassLoader loader) {
        Model model = Model.at(find(words.get(1), words.get(2))).classLoader(loader);
        boolean states = false;
        model.onOutput(line -> {}).onWarning(line -> {});
        for (int at = 3; at < words.size(); at += 3) {
            String value = words.get(at + 1);
            switch (words.get(at)) {
                case "folder" -> model.modelPath(find(value, words.get(at + 2)));
                case "allow" -> model.allow(find(value, words.get(at + 2)));
                case "set" -> model.set(value, words.get(at + 2));
                case "seed" -> model.seed(Long.parseLong(value));
                case "until" -> model.until(Double.parseDouble(value));
                case "iterations" -> model.iterations(Integer.parseInt(value));
                case "ptolemy" -> model.ptolemy(PtolemyVersion.valueOf(value));
                case "states" -> states = true;
                case "samples" -> model.onSample(sample -> {});
                case "tokens" -> model.onToken(token -> {});
                default -> throw new IllegalArgumentException("no model has the setting " + words.get(at));
            }
        }
        RunRequest request = model.request();
        RunListeners heard = request.listeners();
        return states
                ? request.heardBy(new RunListeners(
                        heard.output(), heard.warnings(), heard.samples(), heard.tokens(), null, entry -> {}))
                : request;
    }

    private static List<String> place(String kind, Path path) {
        return List.of(kind, path.toString(), path.toAbsolutePath().toString());
    }

    /** As it was typed, from this node's working directory; or else where the caller has it. */
    private static Path find(String typed, String absolute) {
        return Path.of(Files.exists(Path.of(typed)) || !Files.exists(Path.of(absolute)) ? typed : absolute);
    }
}
