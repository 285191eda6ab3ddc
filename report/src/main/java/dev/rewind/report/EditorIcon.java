package dev.rewind.report;

import dev.rewind.report.internal.icon.IconPainter;

/** The picture of one actor, state or attribute in a {@link Diagram}. */
public final class EditorIcon {
    private final IconPainter painter;

    EditorIcon(IconPainter painter) {
        this.painter = painter;
    }
    /** The icon with its name, as an SVG image. */
    public String svg() {
        return painter.figure().image(painter.container().name(), 2);
    }
    /** The icon without its name, scaled to fit a size, as an SVG image for a list of actors. */
    public String thumbnail(double width, double height) {
        return painter.thumbnail(width, height);
    }
}
