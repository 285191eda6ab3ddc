package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.LayoutHint;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Writes the locations and bends of every level that a file defines back into its text. */
public final class SavedLayout {
    private static final String LOCATION_CLASS = "ptolemy.kernel.util.Location";
    private static final String HINT_CLASS = "ptolemy.vergil.actor.LayoutHint";

    private final Appearance looks;
    private final MomlText text;
    private final boolean afresh;
    private final Map<MomlObject, Map<String, String>> edits;

    private SavedLayout(Appearance looks, MomlText text, boolean afresh, Map<MomlObject, Map<String, String>> edits) {
        this.edits = new HashMap<>(edits);
        this.looks = looks;
        this.text = text;
        this.afresh = afresh;
    }

    /** A model's text with its layout as drawn. A wireless field is left alone, since its locations affect results. The edits are properties of relations, by name. */
    public static String of(Appearance looks, String moml, boolean afresh, Map<MomlObject, Map<String, String>> edits) {
        SavedLayout saved = new SavedLayout(looks, new MomlText(moml), afresh, edits);
        saved.save(looks.outline.root, saved.text.root);
        if (!saved.edits.isEmpty()) {
            throw saved.edits
                    .keySet()
                    .iterator()
                    .next()
                    .fault("it is in a wireless field or comes from a class, so its layout is not saved in this file");
        }
        return saved.text.edited();
    }

    private void save(MomlObject level, Element element) {
        Sheet sheet = Sheet.of(looks, level, afresh);
        if (!sheet.isField()) {
            for (Item item : sheet.items) {
                String place = "{" + SvgTag.decimal(item.at().x()) + ", "
                        + SvgTag.decimal(item.at().y()) + "}";
                if (item.role == Item.Role.VERTEX) {
                    set(element, item.node, "vertex", item.name, "", place);
                } else {
                    set(element, item.node, "property", "_location", LOCATION_CLASS, place);
                }
            }
            Map<MomlObject, Map<String, String>> properties = new LinkedHashMap<>();
            Hints.of(sheet)
                    .forEach(
                            (relation, hint) -> properties.put(relation, Map.of(LayoutHint.PROPERTY, hint.toString())));
            for (MomlObject relation : level.children(MomlObject.Kind.RELATION).values()) {
                if (edits.containsKey(relation)) {
                    properties.put(relation, edits.remove(relation));
                }
            }
            properties.forEach((relation, values) -> values.forEach((name, value) -> set(
                    element,
                    relation,
                    "property",
                    name,
                    name.equals(LayoutHint.PROPERTY) ? HINT_CLASS : "ptolemy.data.expr.Parameter",
                    value)));
        }
        for (MomlObject inner : sheet.composites()) {
            List<Element> own = text.children(element, tag(inner), inner.name());
            // The inside of an instance is its class's to lay out.
            if (!own.isEmpty()
                    && (inner.kind() == MomlObject.Kind.CLASS
                            || own.get(0).attr("class").equals(inner.className()))) {
                save(inner, own.get(0));
            }
        }
    }

    /** An owner that comes from a class or an included file is named again, which in MoML changes it. */
    private void set(Element level, MomlObject owner, String tag, String name, String type, String value) {
        List<Element> own = text.children(level, tag(owner), owner.name());
        if (own.isEmpty()) {
            text.add(
                    level,
                    new SvgTag(tag(owner)).with("name", owner.name()).around(MomlText.element(tag, name, type, value)));
        } else {
            text.set(own.get(own.size() - 1), tag, name, type, value);
        }
    }

    private static String tag(MomlObject node) {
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
