package stt.common.io;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.internal.text.CsvColumn;
import stt.common.internal.text.CsvTable;
import stt.common.internal.text.CsvTable.Row;
import stt.common.internal.text.Faults;
import stt.common.internal.text.NumberText;
import stt.common.internal.text.NumberText.Mark;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.internal.text.Unit.Dimension;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.DrawnTruss;
import stt.common.truss.Truss;

/**
 * A truss from a table of nodes and a table of members. The coordinates' unit stands in the header or in a row below
 * it. Their decimal mark is the one that the coordinates themselves prove; without proof, 1,250 is refused.
 */
final class TrussTables {
    private static final CsvColumn NODE = new CsvColumn(
            true, List.of("id", "node", "nodeid", "nodeno", "joint", "point", "name", "label", "no", "#"));
    private static final CsvColumn X = new CsvColumn(true, List.of("x", "xcoord", "xcoordinate"));
    private static final CsvColumn Y = new CsvColumn(true, List.of("y", "ycoord", "ycoordinate"));
    private static final CsvColumn MEMBER =
            new CsvColumn(false, List.of("id", "member", "memberid", "bar", "element", "name", "label", "no", "#"));
    private static final CsvColumn FROM =
            new CsvColumn(true, List.of("from", "fromnode", "start", "startnode", "node1", "nodei", "n1", "i"));
    private static final CsvColumn TO =
            new CsvColumn(true, List.of("to", "tonode", "end", "endnode", "node2", "nodej", "n2", "j"));
    private static final CsvColumn BARS = new CsvColumn(false, List.of("bars"));
    private static final CsvColumn COMPRESSION_BARS = new CsvColumn(false, List.of("compressionbars"));
    private static final CsvColumn FROM_END = new CsvColumn(false, List.of("fromend"));
    private static final CsvColumn TO_END = new CsvColumn(false, List.of("toend"));
    private static final CsvColumn ENDS = new CsvColumn(false, List.of("ends"));

    private static final Pattern UNIT_IN_TITLE =
            Pattern.compile("(?i)(?:[(\\[]|\\bin |\\bunits?:? )(cm|m|ft|feet|inches|(?:centi)?met(?:re|er)s)\\b");

    private final TrussDraft draft;
    private final List<String> faults = new ArrayList<>();

    private TrussTables(boolean mending) {
        draft = new TrussDraft(mending);
    }

    /** Throws the faults of both tables at once. */
    static Truss read(Source nodes, Source members) {
        return read(nodes, members, false).truss();
    }

    /** The same with the bars and ends, and perhaps for a truss that is to be mended. */
    static DrawnTruss read(Source nodes, Source members, boolean mending) {
        TrussTables tables = new TrussTables(mending);
        tables.read(nodes, List.of(NODE, X, Y), tables::readNodes);
        tables.read(
                members,
                List.of(MEMBER, FROM, TO, BARS, COMPRESSION_BARS, FROM_END, TO_END, ENDS),
                tables::readMembers);
        if (!tables.faults.isEmpty()) {
            throw new InvalidInputException(tables.faults);
        }
        return tables.draft.build();
    }

    private void read(Source source, List<CsvColumn> columns, Consumer<CsvTable> reader) {
        try {
            CsvTable table = CsvTable.read(source, columns);
            if (!table.faults().isEmpty()) {
                draft.doubtIds();
            }
            reader.accept(table);
            table.faults().refuseIfAny();
        } catch (InvalidInputException wrong) {
            faults.addAll(wrong.faults());
        }
    }

    private void readNodes(CsvTable table) {
        Optional<Row> unitRow = table.rows().stream().findFirst().filter(row -> length(table.cell(row, X))
                .isPresent());
        List<Row> rows =
                table.rows().subList(unitRow.isPresent() ? 1 : 0, table.rows().size());
        Optional<Unit> xUnit = unit(table, X, unitRow);
        Optional<Unit> yUnit = unit(table, Y, unitRow);
        Matcher titled = UNIT_IN_TITLE.matcher(table.title());
        if (xUnit.isPresent() != yUnit.isPresent()) {
            table.faults().add(table.header().line(), "only one of x and y has a unit; give both, as in x (cm)");
        } else if (xUnit.isEmpty() && titled.find()) {
            table.faults()
                    .add(
                            table.header().line(),
                            "the title speaks of " + titled.group(1)
                                    + ", but the header has no unit; name it there, as in x (" + titled.group(1)
                                    + ") or x (mm)");
        }
        Optional<Mark> mark = decimalMark(table, rows);
        for (Row row : rows) {
            Consumer<String> fault = message -> table.faults().add(row.line(), message);
            if (table.cell(row, X).isEmpty() && table.cell(row, Y).isEmpty()) {
                fault.accept(Faults.quote(table.cell(row, NODE)) + " has no coordinates; add them, or remove the row");
                draft.doubtIds();
                continue;
            }
            Point at = new Point(
                    coordinate(
                            table.cell(row, X), xUnit.orElse(Unit.MM), mark, message -> fault.accept("x: " + message)),
                    coordinate(
                            table.cell(row, Y), yUnit.orElse(Unit.MM), mark, message -> fault.accept("y: " + message)));
            draft.node(id(table.cell(row, NODE)), at, fault);
        }
    }

    private void readMembers(CsvTable table) {
        for (Row row : table.rows()) {
            String from = id(table.cell(row, FROM));
            String to = id(table.cell(row, TO));
            Consumer<String> fault = message -> table.faults().add(row.line(), message);
            if (from.isEmpty() || to.isEmpty()) {
                fault.accept((from.isEmpty() ? "from" : "to") + ": is empty; name a node, or remove the row");
            } else {
                draft.member(id(table.cell(row, MEMBER)), from, to, detail(table, row), Map.of(), fault);
            }
        }
    }

    private static Detail detail(CsvTable table, Row row) {
        Function<CsvColumn, Consumer<String>> fault = column ->
                message -> table.faults().add(row.line(), table.cell(table.header(), column) + ": " + message);
        boolean both = !table.cell(row, ENDS).isEmpty();
        if (both && !(table.cell(row, FROM_END) + table.cell(row, TO_END)).isEmpty()) {
            fault.apply(ENDS).accept("is given beside fromEnd or toEnd; keep one or the other");
        }
        BarEnd ends = DetailText.end(table.cell(row, ENDS), fault.apply(ENDS));
        return new Detail(
                DetailText.bars(table.cell(row, BARS), fault.apply(BARS)),
                DetailText.bars(table.cell(row, COMPRESSION_BARS), fault.apply(COMPRESSION_BARS)),
                both ? ends : DetailText.end(table.cell(row, FROM_END), fault.apply(FROM_END)),
                both ? ends : DetailText.end(table.cell(row, TO_END), fault.apply(TO_END)));
    }

    private static Optional<Unit> unit(CsvTable table, CsvColumn column, Optional<Row> unitRow) {
        String name = unitRow.map(row -> table.cell(row, column))
                .orElseGet(() -> CsvColumn.unit(table.cell(table.header(), column)));
        if (!name.isEmpty() && length(name).isEmpty()) {
            table.faults().add(table.header().line(), column.name() + ": " + Dimension.LENGTH.unknown(name));
        }
        return name.isEmpty() ? Optional.empty() : Optional.of(length(name).orElse(Unit.MM));
    }

    private static Optional<Unit> length(String name) {
        return Dimension.LENGTH.unit(name.replaceAll("[()\\[\\]]", ""));
    }

    /** Commas between cells speak for a decimal point, unless cells hold commas too. */
    private static Optional<Mark> decimalMark(CsvTable table, List<Row> rows) {
        return table.decimalMark(rows.stream()
                .flatMap(row -> Stream.of(table.cell(row, X), table.cell(row, Y)))
                .toList());
    }

    private static double coordinate(String cell, Unit unit, Optional<Mark> mark, Consumer<String> fault) {
        try {
            return NumberText.of(cell)
                    .flatMap(text -> {
                        Optional<BigDecimal> digits = mark.isPresent() ? text.with(mark.get()) : text.withEitherMark();
                        return text.unit(unit).flatMap(own -> digits.map(own::convert));
                    })
                    .filter(Double::isFinite)
                    .orElseThrow(() ->
                            new InvalidInputException("expected a finite number, but found " + Faults.quote(cell)));
        } catch (InvalidInputException wrong) {
            fault.accept(wrong.faults().get(0));
            return Double.NaN;
        }
    }

    /** Undoes what spreadsheets do to an id: 7 written as 7.0 or 7E+00, and an apostrophe that guards against a formula. */
    private static String id(String cell) {
        String digits = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace(',', '.');
        if (digits.matches("[1-9]\\d{0,8}(\\.0+)?|0\\.0+|\\d(\\.\\d{1,15})?[eE]\\+0?\\d")) {
            return new BigDecimal(digits).stripTrailingZeros().toPlainString();
        }
        return cell.replaceAll("^'(?=[=+@-])", "");
    }
}
