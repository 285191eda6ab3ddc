package dev.rewind.model.internal.load;

import dev.rewind.config.internal.XmlElement;
import dev.rewind.model.ModelException;
import dev.rewind.model.internal.graph.Digest;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Variable;
import dev.rewind.model.internal.moml.Node;
import dev.rewind.model.internal.moml.Shelf;
import dev.rewind.model.internal.moml.Spelling;
import java.util.List;
import java.util.TreeMap;

/**
 * A model whose actors have been made, and whose parameters have not been evaluated.
 *
 * @param files what was read, so that runs need not read it again
 * @param digest of its MoML files and of the settings but the seed, wherever the files lie
 */
public record Survey(Node root, Environment environment, Shelf files, String digest) {
    static String digest(Shelf files, Request request) {
        Digest digest = new Digest();
        files.roots().values().stream()
                .map(file -> add(file, new Digest()).hex())
                .sorted()
                .forEach(digest::add);
        request.overrides().forEach((name, text) -> digest.add(name).add(text));
        return digest.add(request.until() + " " + request.iterations()).hex();
    }

    private static Digest add(XmlElement element, Digest digest) {
        digest.add(element.name()).add(element.text().strip());
        new TreeMap<>(element.attributes())
                .forEach((name, value) -> digest.add(name).add(value));
        element.children().forEach(child -> add(child, digest));
        return digest.add("end of element");
    }

    /**
     * The parameter that a user names as {@code gain} or {@code Actor.gain}.
     *
     * @throws ModelException if there is none
     */
    public Variable parameter(String name) {
        return parameter(root, environment, name);
    }

    static Variable parameter(Node root, Environment environment, String name) {
        Variable variable = environment.variables.of(root.find(Node.Kind.PROPERTY, name));
        if (variable == null) {
            List<String> known = environment.variables.all().stream()
                    .map(each ->
                            each.node().fullName().substring(root.fullName().length() + 1))
                    .toList();
            throw root.fault("it has no parameter " + name + " to set" + Spelling.suggest(name, known));
        }
        return variable;
    }
}
