package dev.rewind.experiments.internal;

import dev.rewind.config.spi.CsvCells;
import dev.rewind.experiments.spi.SweepPoint;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A table that is written as CSV, cell by cell. No cell of it is a formula to a spreadsheet. */
public final class CsvTable {
    private static final CSVFormat FORMAT = CSVFormat.RFC4180;

    private final StringBuilder csv = new StringBuilder();
    private final List<String> cells = new ArrayList<>();

    /** The fixed columns keep their names: a parameter or a measure whose name is taken gets an underscore. */
    public CsvTable(Collection<String> factors, List<String> fixed, Collection<String> measures, List<String> last) {
        Set<String> taken = new HashSet<>(fixed);
        taken.addAll(last);
        Consumer<String> free = name -> {
            String column = name;
            while (!taken.add(column)) {
                column += "_";
            }
            text(column);
        };
        factors.forEach(free);
        fixed.forEach(this::text);
        measures.forEach(free);
        last.forEach(this::text);
        endRow();
    }

    public CsvTable values(SweepPoint point) {
        point.values().forEach((name, value) -> {
            switch (value.type().kind()) {
                case UNSIGNED_BYTE, SHORT, INT, LONG -> cells.add(Long.toString(value.longValue()));
                case FLOAT, DOUBLE -> number(value.doubleValue());
                case STRING -> text(value.stringValue());
                default -> text(FactorValues.expression(value));
            }
        });
        return this;
    }

    public CsvTable text(String text) {
        cells.add(CsvCells.text(text));
        return this;
    }

    public CsvTable number(double value) {
        String digits = Double.isFinite(value) ? FactorValues.number(value) : CsvCells.number(value);
        cells.add(digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits);
        return this;
    }

    public void optional(@Nullable Double value) {
        if (value == null) {
            text("");
        } else {
            number(value);
        }
    }

    public void endRow() {
        try {
            for (int i = 0; i < cells.size(); i++) {
                FORMAT.print(cells.get(i), csv, i == 0);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        csv.append('\n');
        cells.clear();
    }

    @Override
    public String toString() {
        return csv.toString();
    }
}
