package dev.rewind.report.internal.icon;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.spi.ModelOutline;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.Box;
import dev.rewind.report.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The picture of an entity or an attribute, with its location at the origin. Each call draws it afresh. */
public final class IconPainter {
    private static final Font NAME = Font.plain(12);
    private static final Set<String> UNLISTED = Set.of("ExpertParameter", "Variable", "TypeAttribute", "Location");
    /** The actors that are best shown by a parameter, where the file names no icon. */
    private static final Map<String, String> BOXED =
            Map.of("Const", "value", "StringConst", "value", "Expression", "expression", "SetVariable", "variableName");

    private final Appearance looks;
    private final @Nullable MomlObject icon;
    private final MomlObject container;

    /** The icon that an object has: its last icon property, else its SVG, else that of its class. */
    public IconPainter(Appearance looks, MomlObject container) {
        this(looks, iconOf(container), container);
    }

    /** How an icon property would look on an object, which need not be the one that holds it. */
    public IconPainter(Appearance looks, @Nullable MomlObject icon, MomlObject containerToBe) {
        this.looks = looks;
        this.icon = icon;
        this.container = containerToBe;
    }

    private static @Nullable MomlObject iconOf(MomlObject owner) {
        return owner.children(MomlObject.Kind.PROPERTY).values().stream()
                .filter(property -> property.className().startsWith("ptolemy.vergil.icon."))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    public static boolean isDirector(MomlObject property) {
        return property.kind() == MomlObject.Kind.PROPERTY
                && (property.className().endsWith("Director")
                        || property.layers().stream()
                                .anyMatch(layer -> layer.name().equals("director")));
    }

    public static boolean isState(MomlObject entity) {
        return entity.kind() != MomlObject.Kind.PROPERTY
                && Appearance.kind(entity).equals("State");
    }

    /** Whether an attribute has anything to show. */
    public boolean isVisible() {
        return !looks.isSet(container, "_hide")
                && (icon != null
                        || isDirector(container)
                        || SvgDescription.of(container).isPresent()
                        || Shapes.of(looks, container).isPresent());
    }

    /** Whether the body is only Rewind's stand-in for an icon that the file leaves out, whose true size is not known. */
    public boolean isStandIn() {
        return icon == null
                && container.property("_iconDescription") == null
                && !isState(container)
                && !BOXED.containsKey(Appearance.kind(container))
                && body().equals(background());
    }

    /** The object that this is, or would be, the icon of. */
    public MomlObject container() {
        return container;
    }

    /** The picture without the name. */
    public Figure background() {
        if (isState(container)) {
            return state();
        }
        boolean known = container.kind() != MomlObject.Kind.PROPERTY
                && looks.outline.member(container).isPresent();
        if (icon == null) {
            String shown = known ? BOXED.get(Appearance.kind(container)) : null;
            return shown != null && container.property("_iconDescription") == null
                    ? boxed(Shapes.cut(looks.text(container, shown), 24, 1), "white")
                    : Shapes.of(looks, container).orElseGet(() -> described(known));
        }
        return switch (Appearance.kind(icon)) {
            case "BoxedValueIcon" -> boxed(value(icon), looks.colour(icon, "boxColor", "white"));
            case "AttributeValueIcon" -> labelled(described(known), value(icon));
            case "ValueIcon" -> dot(icon);
            case "EditorIcon" -> composed(icon);
            default -> described(known);
        };
    }

    /** The background, with the name and the parameters that the model asks for. */
    public Figure figure() {
        Figure body = body();
        return name().map(name -> body.under(name.cornerAt(above(background().bounds(), name.bounds()))))
                .orElse(body);
    }

    /** The figure without a name that stands outside it, for a diagram to place. */
    public Figure body() {
        Figure body = background();
        Box bounds = body.bounds();
        if (isNamed() && looks.isSet(container, "_centerName")) {
            body = body.under(NAME.set(Appearance.displayName(container)).centredOn(bounds.centre()));
        }
        List<String> lines = parameters();
        return lines.isEmpty()
                ? body
                : body.under(Font.plain(9)
                        .set(String.join("\n", lines))
                        .cornerAt(new Point(bounds.left() + 5, bounds.bottom() + 3)));
    }

    /** The name, unless it is hidden or is part of the body. */
    public Optional<Figure> name() {
        return isNamed() && !looks.isSet(container, "_centerName")
                ? Optional.of(NAME.set(Appearance.displayName(container)))
                : Optional.empty();
    }

    /** Where the corner of a name usually goes. */
    public static Point above(Box icon, Box name) {
        return new Point(icon.left() + 5, icon.top() - name.height() - 1);
    }

    /** A small image of the background, as for a list of actors. */
    public String thumbnail(double width, double height) {
        Figure whole = background().centredOn(Point.ORIGIN);
        Box room = whole.bounds().grown(1);
        double scale = Math.min(width / room.width(), height / room.height());
        return new Figure(whole.scaled(scale).svg(), Box.centred(Point.ORIGIN, width, height))
                .image(container.name(), 0);
    }

    private boolean isNamed() {
        return !looks.isSet(container, "_hideName")
                && !isState(container)
                && !(icon != null && Appearance.kind(icon).equals("ValueIcon"))
                && Shapes.of(looks, container).isEmpty();
    }

    private List<String> parameters() {
        MomlObject parent = container.parent();
        String mode = parent == null ? "" : looks.preference(parent, "_showParameters");
        boolean all = mode.equals("All");
        if ((!all && (!mode.equals("Overridden parameters only") || looks.isSet(container, "_hideAllParameters")))
                || (container.kind() == MomlObject.Kind.PROPERTY && !isDirector(container))) {
            return List.of();
        }
        return List.copyOf(container.children(MomlObject.Kind.PROPERTY).values()).stream()
                .filter(this::isSettable)
                .filter(property -> all || (isOverridden(property) && !looks.isSet(property, "_hide")))
                .map(property -> Appearance.displayName(property) + ": "
                        + Shapes.cut(looks.text(container, property.name()), 60, 1))
                .toList();
    }

    private boolean isSettable(MomlObject property) {
        return !property.name().startsWith("_")
                && !UNLISTED.contains(Appearance.kind(property))
                && (property.value() != null
                        || looks.outline.expression(property).isPresent());
    }

    /** Whether the object itself gives the value, and not its class. */
    private boolean isOverridden(MomlObject property) {
        for (XmlElement own : Appearance.elements(container, "property")) {
            if (property.name().equals(own.attribute("name")) && own.attribute("value") != null) {
                return true;
            }
        }
        return false;
    }

    private Figure described(boolean known) {
        return SvgDescription.of(container).orElseGet(() -> {
            if (container.kind() == MomlObject.Kind.PROPERTY) {
                return StockIcons.of(isDirector(container) ? "director" : "unknown", "unknown");
            }
            boolean composite = ModelOutline.isComposite(container)
                    || !container.children(MomlObject.Kind.ENTITY).isEmpty();
            boolean valued = icon != null
                    && Appearance.kind(icon).equals("AttributeValueIcon")
                    && !value(icon).isEmpty();
            if (!known) {
                return StockIcons.of(composite ? "composite" : "unknown", "unknown");
            }
            String kind = Appearance.kind(container);
            return valued
                    ? StockIcons.of("valued-" + kind, "unknown")
                    : StockIcons.of(kind, kind.endsWith("Channel") ? "channel" : "actor");
        });
    }

    private String value(MomlObject shownBy) {
        return Shapes.cut(
                looks.text(container, looks.text(shownBy, "attributeName")),
                looks.number(shownBy, "displayWidth", 6),
                looks.number(shownBy, "displayHeight", 1));
    }

    private static Figure labelled(Figure picture, String text) {
        return picture.under(NAME.set(text).centredOn(picture.bounds().centre()));
    }

    private static Figure boxed(String text, String colour) {
        return labelled(Figure.box(padded(text), colour), text);
    }

    private static Box padded(String text) {
        Box words = NAME.set(text).bounds();
        return Box.centred(Point.ORIGIN, Math.rint(words.width()) + 20, Math.rint(words.height()) + 10);
    }

    private Figure dot(MomlObject shownBy) {
        Box dot = Box.centred(Point.ORIGIN, 6, 6);
        MomlObject parent = container.parent();
        String value = parent == null ? "" : looks.text(parent, container.name());
        Figure text = NAME.set(Appearance.displayName(container) + ": "
                + Shapes.cut(value, looks.number(shownBy, "displayWidth", 60), 1));
        String colour = looks.colour(shownBy, "_color", "black");
        return new Figure(SvgTag.ellipse(dot).with("fill", colour).empty(), dot)
                .under(text.cornerAt(new Point(7, -text.bounds().height() / 2)));
    }

    private Figure composed(MomlObject holder) {
        List<Figure> parts = new ArrayList<>();
        for (MomlObject part :
                List.copyOf(holder.children(MomlObject.Kind.PROPERTY).values())) {
            IconPainter own = new IconPainter(looks, part);
            if (own.isVisible()) {
                Figure figure = own.background().moved(looks.location(part).orElse(Point.ORIGIN));
                parts.add(looks.isSet(part, "_renderFirst") ? 0 : parts.size(), figure);
            }
        }
        return parts.isEmpty()
                ? StockIcons.of("unknown", "unknown")
                : Figure.of(parts).centredOn(Point.ORIGIN);
    }

    private Figure state() {
        String name = Appearance.displayName(container);
        MomlObject machine = container.parent();
        boolean initial = looks.isSet(container, "isInitialState")
                || (machine != null && looks.text(machine, "initialStateName").equals(container.name()));
        String fill = looks.text(container, "refinementName").isBlank() ? "white" : "#d6f5d6";
        Figure figure = rounded(padded(name), fill, initial ? 2 : 1, 8);
        if (looks.isSet(container, "isFinalState")) {
            figure = rounded(padded(name).grown(3), "white", 1, 11).under(figure);
        }
        return labelled(figure, name);
    }

    private static Figure rounded(Box box, String fill, double rim, double radius) {
        return new Figure(
                SvgTag.rect(box)
                        .with("rx", radius)
                        .painted(fill, "black")
                        .with("stroke-width", rim)
                        .empty(),
                box);
    }
}
