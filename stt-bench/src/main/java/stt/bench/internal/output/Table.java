package stt.bench.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import stt.common.Numbers;
import stt.common.codes.CheckLine;

/**
 * Rows under headers that carry the units. A cell is a {@link Number} or text, and an empty text stands for no value.
 * CSV keeps every digit; the other forms are for reading, and round each column alike, but for a {@link BigDecimal},
 * which keeps the digits that it has.
 */
public record Table(List<String> headers, List<List<Object>> rows) {
    /** Spreadsheets run a cell that starts with one of these as a formula. */
    private static final Pattern FORMULA = Pattern.compile("^(?=[\\t\\r]|\\s*[=+@-])");

    private static final Pattern UNIT = Pattern.compile("^(.+) \\(([^()]+)\\)$");

    /** Readers see this many digits of the largest number in a column. */
    private static final int DIGITS = 4;

    /** Digits this many places beyond a column's decimals are taken for rounding. */
    private static final int NOISE = 6;

    /** Copies the lists, and refuses a row of the wrong length. */
    public Table {
        headers = List.copyOf(headers);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<Object> row : rows) {
            if (row.size() != headers.size()) {
                throw new IllegalArgumentException(
                        "a row has " + row.size() + " cells under " + headers.size() + " headers");
            }
        }
    }

    /** The table with only some of its columns, in the order given. */
    public Table columns(int... chosen) {
        return new Table(
                Arrays.stream(chosen).mapToObj(headers::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(chosen).mapToObj(row::get).toList())
                        .toList());
    }

    /** Whether a column holds numbers, and so is set flush right. */
    public boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column) instanceof Number);
    }

    /** The cells as they are shown to a reader. */
    public List<List<String>> shown() {
        int[] places = IntStream.range(0, headers.size()).map(this::places).toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> shown(row.get(column), places[column]))
                        .toList())
                .toList();
    }

    /** RFC 4180 with line feeds. A text that a spreadsheet would run gets an apostrophe in front. */
    public String csv() {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
            printer.printRecord(headers.stream().map(Table::exact).toList());
            for (List<Object> row : rows) {
                printer.printRecord(row.stream().map(Table::exact).toList());
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    /** Columns lined up for a terminal. */
    public String text() {
        Table read = DisplayUnits.current().table(this);
        return read.aligned(read.stackedHeaders(), UnaryOperator.identity()).stream()
                .map(row -> String.join("  ", row).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /** A pipe table, as GitHub and Pandoc read it. */
    public String markdown() {
        Table read = DisplayUnits.current().table(this);
        List<List<String>> lines = new ArrayList<>(
                read.aligned(List.of(read.headers), cell -> cell.replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0")));
        List<String> head = lines.get(0);
        lines.add(
                1,
                IntStream.range(0, head.size())
                        .mapToObj(column ->
                                "-".repeat(Math.max(2, head.get(column).length() - 1))
                                        + (isNumeric(column) ? ":" : "-"))
                        .toList());
        return lines.stream()
                .map(row -> "| " + String.join(" | ", row) + " |\n")
                .collect(Collectors.joining());
    }

    /** A tabular environment for pdfLaTeX that needs only the booktabs package. */
    public String latex() {
        return LatexTable.of(DisplayUnits.current().table(this));
    }

    /** A row of the headers' names and, if any has one, a row of their units. */
    List<List<String>> stackedHeaders() {
        List<String> units = headers.stream()
                .map(Table::unit)
                .map(unit -> unit.isEmpty() ? "" : "(" + unit + ")")
                .toList();
        List<String> names = headers.stream().map(Table::name).toList();
        return units.stream().allMatch(String::isEmpty) ? List.of(names) : List.of(names, units);
    }

    /** A number on its own, as a reader wants it: four digits, and an exponent only if it is tiny. */
    public static String brief(Number number) {
        double value = number.doubleValue();
        return value != 0 && Math.abs(value) < 1e-6 ? String.format(Locale.ROOT, "%.1e", value) : Numbers.brief(value);
    }

    /** A header without its unit. */
    public static String name(String header) {
        return UNIT.matcher(header).replaceFirst("$1");
    }

    /** What a header ends with in brackets, or nothing. */
    public static String unit(String header) {
        Matcher parts = UNIT.matcher(header);
        return parts.matches() ? parts.group(2) : "";
    }

    private List<List<String>> aligned(List<List<String>> head, UnaryOperator<String> escape) {
        List<List<String>> lines = Stream.concat(head.stream(), shown().stream())
                .map(row -> row.stream()
                        .map(Texts::oneLine)
                        .map(escape)
                        .collect(Collectors.<String, List<String>>toCollection(ArrayList::new)))
                .toList();
        for (int column = 0; column < headers.size(); column++) {
            int index = column;
            int width = lines.stream()
                    .mapToInt(row -> row.get(index).length())
                    .max()
                    .orElse(0);
            boolean right = isNumeric(column);
            for (List<String> row : lines) {
                String padding = " ".repeat(width - row.get(column).length());
                row.set(column, right ? padding + row.get(column) : row.get(column) + padding);
            }
        }
        return lines;
    }

    /** The decimals of a column: enough for its largest number, and none that would be zeros in every row. */
    private int places(int column) {
        double[] values = rows.stream()
                .mapToDouble(row -> row.get(column) instanceof Number number ? Math.abs(number.doubleValue()) : 0)
                .filter(value -> value > 0 && Double.isFinite(value))
                .toArray();
        int enough = Math.max(
                0,
                DIGITS
                        - 1
                        - (int) Math.floor(
                                Math.log10(Arrays.stream(values).max().orElse(1))));
        return Arrays.stream(values)
                .mapToInt(value -> rounded(value, enough).stripTrailingZeros().scale())
                .reduce(0, Math::max);
    }

    /** A number far smaller than the others in its column keeps three digits, unless it is mere rounding. Only a
     * utilisation is ever infinite, where there is no room. */
    private static String shown(Object cell, int places) {
        if (cell instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        if (cell.equals(Double.POSITIVE_INFINITY)) {
            return CheckLine.Kind.STRUT.lack();
        }
        if (!(cell instanceof Number number) || !Double.isFinite(number.doubleValue())) {
            return cell.toString();
        }
        double value = number.doubleValue();
        BigDecimal alike = rounded(value, places);
        BigDecimal own = rounded(value, places + NOISE)
                .round(new MathContext(DIGITS - 1))
                .stripTrailingZeros();
        return (alike.precision() < DIGITS - 1 && own.scale() > places ? own : alike).toPlainString();
    }

    private static BigDecimal rounded(double value, int places) {
        return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
    }

    private static String exact(Object cell) {
        if (cell instanceof Number number) {
            double value = number.doubleValue();
            if (!Double.isFinite(value)) {
                return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
            }
            BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
            return Math.abs(value) < 1 ? digits.toString() : digits.toPlainString();
        }
        return FORMULA.matcher(cell.toString()).replaceFirst("'");
    }
}
