package dev.rewind.report.internal.diagram;

import dev.rewind.model.internal.moml.Node;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.Tag;
import java.util.List;
import org.jsoup.nodes.Element;

/** Writes the locations and bends of every level that a file defines back into its text. */
public final class SavedLayout {
    private static final String LOCATION_CLASS = "ptolemy.kernel.util.Location";
    private static final String HINT_CLASS = "ptolemy.vergil.actor.LayoutHint";

    private final Appearance looks;
    private final MomlText text;
    private final boolean afresh;

    private SavedLayout(Appearance looks, MomlText text, boolean afresh) {
        this.looks = looks;
        this.text = text;
        this.afresh = afresh;
    }

    /** A model's text with its layout as drawn. A wireless field is left alone, since its locations affect results. */
    public static String of(Appearance looks, String moml, boolean afresh) {
        SavedLayout saved = new SavedLayout(looks, new MomlText(moml), afresh);
        saved.save(looks.outline.root, saved.text.root);
        return saved.text.edited();
    }

    private void save(Node level, Element element) {
        Sheet sheet = Sheet.of(looks, level, afresh);
        if (!sheet.isField()) {
            for (Item item : sheet.items) {
                String place = "{" + LayoutHint.decimal(item.at().x()) + ", "
                        + LayoutHint.decimal(item.at().y()) + "}";
                if (item.role == Item.Role.VERTEX) {
                    set(element, item.node, "vertex", item.name, "", place);
                } else {
                    set(element, item.node, "property", "_location", LOCATION_CLASS, place);
                }
            }
            Hints.of(sheet)
                    .forEach((relation, hint) ->
                            set(element, relation, "property", LayoutHint.PROPERTY, HINT_CLASS, hint.toString()));
        }
        for (Node inner : sheet.composites()) {
            List<Element> own = text.children(element, tag(inner), inner.name());
            // The inside of an instance is its class's to lay out.
            if (!own.isEmpty()
                    && (inner.kind() == Node.Kind.CLASS
                            || own.get(0).attr("class").equals(inner.className()))) {
                save(inner, own.get(0));
            }
        }
    }

    /** An owner that comes from a class or an included file is named again, which in MoML changes it. */
    private void set(Element level, Node owner, String tag, String name, String type, String value) {
        List<Element> own = text.children(level, tag(owner), owner.name());
        if (own.isEmpty()) {
            text.add(
                    level,
                    new Tag(tag(owner)).with("name", owner.name()).around(MomlText.element(tag, name, type, value)));
        } else {
            text.set(own.get(own.size() - 1), tag, name, type, value);
        }
    }

    private static String tag(Node node) {
        return switch (node.kind()) {
            case ENTITY -> "entity";
            case CLASS -> "class";
            case PORT -> "port";
            case RELATION -> "relation";
            case PROPERTY ->
                node.layers().isEmpty() ? "property" : node.layers().get(0).name();
        };
    }
}
