package dev.rewind.report;

import dev.rewind.config.internal.TextFile;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.internal.load.Outline;
import dev.rewind.model.internal.load.Request;
import dev.rewind.model.internal.load.Requester;
import dev.rewind.model.internal.moml.Node;
import dev.rewind.model.internal.moml.Spelling;
import dev.rewind.report.internal.diagram.SavedLayout;
import dev.rewind.report.internal.diagram.Sheet;
import dev.rewind.report.internal.icon.Appearance;
import java.io.IOException;
import java.util.Map;

/**
 * The picture of a MoML model or class, which need not be one that Rewind can run. A level whose actors have no
 * locations is laid out automatically.
 */
public final class Diagram {
    private final Appearance looks;
    private final String source;
    private final boolean afresh;

    private Diagram(Appearance looks, String source, boolean afresh) {
        this.looks = looks;
        this.source = source;
        this.afresh = afresh;
    }

    /**
     * Reads a model, with its model path, class loader and parameters.
     *
     * @throws ModelException if the file is not MoML
     */
    public static Diagram of(Model model) throws IOException {
        Request request = Requester.requestOf(model);
        return new Diagram(new Appearance(Outline.read(request)), TextFile.read(request.file()), false);
    }

    /** This diagram, laid out automatically whatever locations the file gives. Wireless nodes stay in place. */
    public Diagram laidOut() {
        return new Diagram(looks, source, true);
    }

    /** The top level, as an SVG image. */
    public String svg() {
        return draw(looks.outline.root);
    }

    /**
     * The inside of a composite, named as {@code Outer.Inner}, as an SVG image.
     *
     * @throws ModelException if there is no such composite
     */
    public String svg(String composite) {
        Node root = looks.outline.root;
        Node found = root.find(Node.Kind.ENTITY, composite);
        if (found == null || !Sheet.opens(found)) {
            throw root.fault("it has no composite " + composite + " with anything inside"
                    + Spelling.suggest(
                            composite,
                            root.instances().stream()
                                    .filter(Sheet::opens)
                                    .map(Node::name)
                                    .toList()));
        }
        return draw(found);
    }

    /** The file's text with the locations and layout hints of this diagram, at every level. Nothing else changes. */
    public String moml() {
        return SavedLayout.of(looks, source, afresh);
    }

    private String draw(Node level) {
        return Sheet.of(looks, level, afresh).svg(Map.of()) + "\n";
    }
}
