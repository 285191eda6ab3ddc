package dev.rewind.actors.files;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.runtime.Untracked;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a table of numbers as people and spreadsheets save one. Where a text could mean two things, it is refused. */
@Untracked
final class NumberTable {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(?:(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|NaN|Infinity)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d*,\\d+(?:[eE][-+]?\\d+)?");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern STARTS_AS_DATA =
            Pattern.compile("[\\s\"',;]*[-+\u2212]?[.,]?\\d.*|[\\s\",;]*[-+]?(?:NaN|Infinity)\\b.*");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    /** A spreadsheet's error value, such as {@code #DIV/0!}, starts as a comment does but stands for a cell. */
    private static final Pattern COMMENT = Pattern.compile("\\s*#(?![A-Z][A-Z/0]*[!?]|N/A\\b|NV\\b)");

    private record Row(int line, List<String> cells) {}

    private final String file;

    private NumberTable(String file) {
        this.file = file;
    }

    /** The rows of a text, each an array of its first cells with nil for an empty one. Titles, a header, comments and blank rows are skipped. */
    static Token read(String file, List<String> lines, int columns) {
        return new NumberTable(file).read(lines, columns);
    }

    private Token read(List<String> lines, int columns) {
        Map<Integer, String> data = new LinkedHashMap<>();
        int header = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line =
                    lines.get(i).replace("\ufeff", "").replace("\u001a", "").replace('\u00a0', ' ');
            if (line.matches("[\\s,;\"]*") || COMMENT.matcher(line).lookingAt()) {
                continue;
            }
            if (data.isEmpty() && !STARTS_AS_DATA.matcher(line).matches()) {
                header = i;
            } else {
                data.put(i + 1, line);
            }
        }
        if (data.isEmpty() && header >= 0) {
            throw fault(header + 1, "there is no row of numbers after this line");
        }
        char delimiter = delimiter(data.values());
        List<Row> rows = data.entrySet().stream()
                .map(entry -> new Row(entry.getKey(), cells(entry.getKey(), entry.getValue(), delimiter)))
                .toList();
        if (header >= 0) {
            requireHeader(header + 1, lines.get(header), delimiter);
        }
        boolean named = header >= 0 && lines.get(header).indexOf(',') >= 0;
        if (delimiter == ','
                && columns == 1
                && !named
                && data.values().stream().allMatch(line -> line.strip().matches("[-+]?\\d+(?:,\\d+)?"))
                && data.values().stream().anyMatch(line -> line.contains(","))) {
            throw fault(
                    rows.get(0).line,
                    "the commas may part two columns or mark decimals; write decimals with a point, or add a header that names the columns");
        }
        List<String> used =
                rows.stream().flatMap(row -> row.cells.stream().limit(columns)).toList();
        boolean decimalComma = used.stream().noneMatch(cell -> cell.contains("."))
                && (delimiter == ';'
                        || used.stream()
                                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell).matches()
                                        && !THOUSANDS.matcher(cell).matches()));
        return Token.array(Type.GENERAL, rows.size(), i -> {
            Row row = rows.get(i);
            if (delimiter == ' '
                    && row.cells.size() < Math.min(columns, rows.get(0).cells.size())
                    && requireNonNull(data.get(row.line)).matches("\\s.*|.*\\S\\s\\s+\\S.*")) {
                throw fault(
                        row.line,
                        "a value is missing, and blanks do not tell which; part the columns with commas or tabs");
            }
            return Token.array(
                    Type.DOUBLE, Math.min(columns, row.cells.size()), column -> number(row, column, decimalComma));
        });
    }

    /** A line before the data that holds a number may be a row with a mistake in it. */
    private void requireHeader(int line, String text, char delimiter) {
        List<String> cells = cells(line, text, delimiter);
        if (cells.size() > 1
                && cells.stream().skip(1).allMatch(cell -> NUMBER.matcher(cell).matches())) {
            throw fault(line, "\"" + cells.get(0) + "\" is not a number; if the line is a header, put # before it");
        }
    }

    private static char delimiter(Collection<String> lines) {
        List<String> bare =
                lines.stream().map(line -> QUOTED.matcher(line).replaceAll("0")).toList();
        if (bare.stream().anyMatch(line -> line.contains(";"))) {
            return ';';
        }
        boolean blanksBetween = bare.stream().anyMatch(line -> line.matches(".*\\d +[-+.\\d].*"));
        if (!blanksBetween
                && bare.stream().anyMatch(line -> line.matches(".*\t.*\\S.*") && !line.matches(".*,\\s*\t.*"))) {
            return '\t';
        }
        return !blanksBetween && bare.stream().anyMatch(line -> line.contains(",")) ? ',' : ' ';
    }

    private List<String> cells(int line, String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != ' ')
                .get();
        try (CSVParser parser =
                CSVParser.parse(delimiter == ' ' ? text.strip().replaceAll("\\s+", " ") : text, format)) {
            return parser.getRecords().get(0).stream().map(String::strip).toList();
        } catch (IOException | UncheckedIOException malformed) {
            throw fault(line, "its quotes do not match");
        }
    }

    private Token number(Row row, int column, boolean decimalComma) {
        String cell = row.cells.get(column);
        String text = cell.replace('\u2212', '-');
        text = decimalComma && DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text;
        if (!text.isEmpty() && !NUMBER.matcher(text).matches()) {
            throw fault(
                    row.line,
                    "column " + (column + 1) + " holds \"" + cell + "\", which is not a number"
                            + (cell.contains(",") ? "; write it with a decimal point and no other mark" : ""));
        }
        return text.isEmpty() ? Token.NIL : Token.of(Double.parseDouble(text));
    }

    private ModelException fault(int line, String cause) {
        return new ModelException(file + ":" + line + ": " + cause);
    }
}
