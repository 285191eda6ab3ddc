package dev.rewind.report;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.spi.AtomicFile;
import dev.rewind.config.spi.TextFile;
import dev.rewind.model.Model;
import dev.rewind.model.ModelException;
import dev.rewind.model.spi.ModelOutline;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.RunRequest;
import dev.rewind.model.spi.Spelling;
import dev.rewind.report.internal.diagram.SavedLayout;
import dev.rewind.report.internal.diagram.Sheet;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.IconPainter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * The picture of a MoML model or class, which need not be one that Rewind can run. A level whose actors have no
 * locations is laid out automatically. A diagram is immutable; an edit gives a new one. A name that the model
 * lacks is a {@link ModelException}.
 */
public final class Diagram {
    private final RunRequest request;
    private final Appearance looks;
    private final String source;
    private final boolean afresh;

    private Diagram(RunRequest request, Appearance looks, String source, boolean afresh) {
        this.request = request;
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
        RunRequest request = model.request();
        return new Diagram(request, new Appearance(ModelOutline.read(request)), TextFile.read(request.file()), false);
    }

    /** This diagram, laid out automatically whatever locations the file gives. Wireless nodes stay in place. */
    public Diagram laidOut() {
        return new Diagram(request, looks, source, true);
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
        MomlObject root = looks.outline.root;
        MomlObject found = root.find(MomlObject.Kind.ENTITY, composite);
        if (found == null || !Sheet.opens(found)) {
            throw root.fault("it has no composite " + composite + " with anything inside"
                    + Spelling.suggest(
                            composite,
                            root.instances().stream()
                                    .filter(Sheet::opens)
                                    .map(MomlObject::name)
                                    .toList()));
        }
        return draw(found);
    }

    /** The file's text with the locations and layout hints of this diagram, at every level. Nothing else changes. */
    public String moml() {
        return SavedLayout.of(looks, source, afresh, Map.of());
    }
    /** Writes {@link #moml} to a file, which is replaced whole or not at all. */
    public void save(Path file) throws IOException {
        AtomicFile.write(file, moml());
    }
    /** The icon of an actor, a state or an attribute, named as {@code Outer.Inner}. */
    public EditorIcon icon(String name) {
        MomlObject entity = looks.outline.root.find(MomlObject.Kind.ENTITY, name);
        return new EditorIcon(new IconPainter(looks, entity != null ? entity : find(MomlObject.Kind.PROPERTY, name)));
    }
    /** The route of a relation's link to a port, from the sender on. The port is named within the relation's composite, as {@code Actor.input}. */
    public ManhattanRouter route(String relation, String port) {
        MomlObject found = find(MomlObject.Kind.RELATION, relation);
        return ManhattanRouter.through(sheetOf(found).course(found, port));
    }
    /** This diagram with the bends of a route for a relation's link to a port. The ends stay at their ports. */
    public Diagram withRoute(String relation, String port, ManhattanRouter route) throws IOException {
        MomlObject found = find(MomlObject.Kind.RELATION, relation);
        Sheet sheet = sheetOf(found);
        sheet.reroute(found, port, route.shape());
        return with(found, Map.of(LayoutHint.PROPERTY, sheet.hint(found).toString()));
    }
    /** The bends of all of a relation's links, as they are drawn. */
    public LayoutHint layoutHint(String relation) {
        MomlObject found = find(MomlObject.Kind.RELATION, relation);
        return sheetOf(found).hint(found);
    }
    /** This diagram with other bends for a relation's links. A link that the hint lacks is routed afresh. */
    public Diagram withLayoutHint(String relation, LayoutHint hint) throws IOException {
        return with(find(MomlObject.Kind.RELATION, relation), Map.of(LayoutHint.PROPERTY, hint.toString()));
    }
    /** The arc of a state machine's transition, named as {@code Machine.transition}. */
    public ArcConnector arc(String transition) {
        MomlObject found = find(MomlObject.Kind.RELATION, transition);
        return sheetOf(found).arc(found);
    }
    /** This diagram with the angles of an arc for a transition. The ends stay at their states. */
    public Diagram withArc(String transition, ArcConnector arc) throws IOException {
        return with(
                find(MomlObject.Kind.RELATION, transition),
                new TreeMap<>(
                        Map.of("exitAngle", Double.toString(arc.angle()), "gamma", Double.toString(arc.gamma()))));
    }

    private Diagram with(MomlObject relation, Map<String, String> properties) throws IOException {
        String edited = SavedLayout.of(looks, source, afresh, Map.of(relation, properties));
        return new Diagram(request, new Appearance(ModelOutline.read(request, edited)), edited, false);
    }

    private Sheet sheetOf(MomlObject relation) {
        return Sheet.of(looks, requireNonNull(relation.parent()), afresh);
    }

    private MomlObject find(MomlObject.Kind kind, String name) {
        MomlObject found = looks.outline.root.find(kind, name);
        if (found == null) {
            throw looks.outline.root.fault(
                    "it has no " + (kind == MomlObject.Kind.RELATION ? "relation " : "actor or attribute ") + name);
        }
        return found;
    }

    private String draw(MomlObject level) {
        return Sheet.of(looks, level, afresh).svg(Map.of()) + "\n";
    }
}
