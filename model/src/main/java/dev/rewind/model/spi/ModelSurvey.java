package dev.rewind.model.spi;

import dev.rewind.config.spi.XmlElement;
import java.util.TreeMap;

/**
 * A model whose actors have been made, and whose parameters have not been evaluated.
 *
 * @param files what was read, so that runs need not read it again
 * @param digest of its MoML files and of the settings but the seed, wherever the files lie
 */
public record ModelSurvey(LoadedModel model, ParsedFiles files, String digest) {
    /** The digest of some files and settings. */
    public static String digest(ParsedFiles files, RunRequest request) {
        Digest digest = of(files);
        request.overrides().forEach((name, text) -> digest.add(name).add(text));
        return digest.add(request.until() + " " + request.iterations()
                        + (request.version() == null ? "" : " " + request.version()))
                .hex();
    }

    /** The digest of some files alone. */
    public static String digest(ParsedFiles files) {
        return of(files).hex();
    }

    private static Digest of(ParsedFiles files) {
        Digest digest = new Digest();
        files.roots().values().stream()
                .map(file -> add(file, new Digest()).hex())
                .sorted()
                .forEach(digest::add);
        return digest;
    }

    private static Digest add(XmlElement element, Digest digest) {
        digest.add(element.name()).add(element.text().strip());
        new TreeMap<>(element.attributes())
                .forEach((name, value) -> digest.add(name).add(value));
        element.children().forEach(child -> add(child, digest));
        return digest.add("end of element");
    }
}
