package dev.rewind.report.internal.diagram;

import dev.rewind.model.spi.MomlObject;
import dev.rewind.report.ArcConnector;
import dev.rewind.report.Box;
import dev.rewind.report.Point;
import dev.rewind.report.internal.geometry.Nudges;
import dev.rewind.report.internal.icon.Appearance;
import dev.rewind.report.internal.icon.Figure;
import dev.rewind.report.internal.icon.Font;
import dev.rewind.report.internal.icon.Shapes;
import dev.rewind.report.internal.icon.SvgTag;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An arc of a state machine. */
record Transition(Appearance looks, MomlObject relation, Item from, Item to) {
    private static final double GAP = 4;
    private static final int NUDGES = 20;
    private static final double STEP = 5;

    ArcConnector arc() {
        ArcConnector arc = new ArcConnector(from.box(), to.box());
        arc.setSelfLoop(from.equals(to));
        arc.setAngle(looks.number(relation, "exitAngle", Math.PI / 5));
        arc.setGamma(looks.number(relation, "gamma", 0));
        return arc;
    }

    Figure label() {
        return Font.plain(10)
                .set(Stream.of(
                                part("", "annotation"),
                                part("guard: ", "guardExpression"),
                                part("output: ", "outputActions"),
                                part("set: ", "setActions"))
                        .filter(line -> !line.isEmpty())
                        .collect(Collectors.joining("\n")));
    }

    private String part(String prefix, String property) {
        String text = looks.text(relation, property).strip();
        return text.isEmpty() ? "" : prefix + text;
    }

    /** The label outside the midpoint, or as near there as keeps it off what is taken. */
    Figure placedLabel(List<Box> taken) {
        Figure label = label();
        Box usual = arc().labelBox(label.bounds().width(), label.bounds().height(), GAP);
        List<Box> near =
                taken.stream().filter(usual.grown(STEP * NUDGES)::overlaps).toList();
        return label.cornerAt(Nudges.of(usual, STEP, NUDGES)
                .filter(place -> near.stream().noneMatch(place.grown(1)::overlaps))
                .findFirst()
                .orElse(usual)
                .corner());
    }

    Figure figure() {
        ArcConnector arc = arc();
        String colour = looks.isSet(relation, "nondeterministic") ? "red" : "black";
        String radius = arc.isStraight() ? "" : SvgTag.number(arc.radius());
        String curve = arc.isStraight()
                ? " L"
                : " A" + radius + "," + radius + " 0 " + (Math.abs(arc.halfSweep()) > Math.PI / 2 ? 1 : 0) + " "
                        + (arc.halfSweep() > 0 ? 0 : 1) + " ";
        SvgTag path = new SvgTag("path")
                .with("class", "transition")
                .with("d", "M" + SvgTag.point(arc.start()) + curve + SvgTag.point(arc.end()))
                .painted("none", colour)
                .with("stroke-width", 2);
        List<Figure> parts = new ArrayList<>();
        parts.add(new Figure(path.around(new SvgTag("title").text(relation.name())), Box.around(arc.outline())));
        // On a tight loop, the tangent at the tip would point the head off the arc.
        double lean = arc.isStraight() ? 0 : Math.copySign(Math.min(0.6, 5 / arc.radius()), arc.halfSweep());
        List<Point> head = Shapes.arrowhead(arc.end(), arc.tangent(1) + lean, 10, 8);
        String fill = looks.isSet(relation, "reset") ? "white" : colour;
        parts.add(
                new Figure(SvgTag.through("polygon", head).painted(fill, colour).empty(), Box.around(head)));
        if (looks.isSet(relation, "preemptive")) {
            Box dot = Box.centred(arc.start(), 8, 8);
            parts.add(new Figure(SvgTag.ellipse(dot).painted("red", "black").empty(), dot));
        }
        return Figure.of(parts);
    }
}
