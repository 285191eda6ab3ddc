package dev.rewind.report;

import dev.rewind.report.internal.page.TableCard;
import java.util.List;

/** A table of text in a {@link Report}. */
public final class Table {
    private final TableCard card;

    Table(TableCard card) {
        this.card = card;
    }

    /**
     * Adds a row. After the first, a column whose cells all start with a number is aligned to the right.
     *
     * @throws IllegalArgumentException unless there is one cell for each heading
     */
    public void row(String... cells) {
        card.add(List.of(cells));
    }
}
