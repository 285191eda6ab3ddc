package dev.rewind.report.internal.icon;

import dev.rewind.report.Box;
import dev.rewind.report.Point;
import java.util.List;
import java.util.stream.Collectors;

/** A piece of SVG, and the room that it takes. */
public record Figure(String svg, Box bounds) {
    /** The figures, each over those before it. */
    public static Figure of(List<Figure> figures) {
        return new Figure(
                figures.stream().map(Figure::svg).collect(Collectors.joining()),
                Box.union(figures.stream().map(Figure::bounds).toList()));
    }

    /** A filled box with a black rim. */
    public static Figure box(Box box, String fill) {
        return new Figure(SvgTag.rect(box).painted(fill, "black").empty(), box);
    }

    public static Figure polygon(List<Point> corners, String fill) {
        return new Figure(
                SvgTag.through("polygon", corners).painted(fill, "black").empty(), Box.around(corners));
    }

    public Figure under(Figure other) {
        return of(List.of(this, other));
    }

    public Figure moved(Point offset) {
        return offset.equals(Point.ORIGIN)
                ? this
                : new Figure(
                        new SvgTag("g")
                                .with("transform", "translate(" + SvgTag.point(offset) + ")")
                                .around(svg),
                        bounds.moved(offset));
    }

    /** Scaled about the origin. */
    public Figure scaled(double factor) {
        return new Figure(
                new SvgTag("g")
                        .with("transform", "scale(" + (float) factor + ")")
                        .around(svg),
                Box.between(bounds.corner().times(factor), new Point(bounds.right(), bounds.bottom()).times(factor)));
    }

    public Figure centredOn(Point centre) {
        return moved(centre.minus(bounds.centre()));
    }

    public Figure cornerAt(Point corner) {
        return moved(corner.minus(bounds.corner()));
    }

    /** A whole SVG image of this figure, with a margin, on white. */
    public String image(String title, double margin) {
        Box view = bounds.grown(margin);
        return new SvgTag("svg")
                .with("xmlns", "http://www.w3.org/2000/svg")
                .with(
                        "viewBox",
                        SvgTag.point(view.corner()) + " " + SvgTag.point(new Point(view.width(), view.height())))
                .with("width", view.width())
                .with("height", view.height())
                .with("font-family", Font.SANS)
                .with("xml:space", "preserve")
                .with("aria-label", title)
                .around(SvgTag.rect(view).with("fill", "white").empty() + svg);
    }
}
