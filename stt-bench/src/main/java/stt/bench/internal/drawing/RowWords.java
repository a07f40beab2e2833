package stt.bench.internal.drawing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import stt.bench.internal.output.DisplayUnits;
import stt.common.Numbers;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Segment;
import stt.common.reinforcement.Cage;

/** What a drawing writes beside a mark: how many bars lie there, their size, and their spacing or their layers. */
public final class RowWords {
    /** In mm. Gaps that differ by less are alike to a fixer. */
    private static final double EVEN = 5;

    private RowWords() {}

    /** Such as {@code 6 Ø16 in 2 layers}, {@code 5 Ø10/150} or {@code Ø8/200 each face}. */
    public static String of(BarRow row) {
        Cage.Bar bar = row.bars().get(0);
        double[] gaps = row.gaps();
        return existing(bar)
                + switch (bar.role()) {
                    case MAIN ->
                        row.bars().size() + " " + size(bar)
                                + (gaps.length > 0 ? " in " + (gaps.length + 1) + " layers" : "");
                    case STIRRUP -> row.bars().size() + " " + spaced(row);
                    case MESH -> spaced(row) + (isAtBothFaces(row) ? " each face" : "");
                };
    }

    /** The size with the spacing, which is the widest if the bars are not evenly spaced. */
    static String spaced(BarRow row) {
        DoubleSummaryStatistics gaps = Arrays.stream(row.gaps()).summaryStatistics();
        String size = size(row.bars().get(0));
        if (gaps.getCount() == 0) {
            return size;
        }
        return size + "/" + millimetres(gaps.getMax()) + (isEven(row) ? "" : " max");
    }

    /** A length for a sentence. One that will be turned into inches keeps a decimal, so that 6 inches stay 6. */
    static String millimetres(double length) {
        return Numbers.decimals(length, DisplayUnits.current().isUs() ? 1 : 0);
    }

    static boolean isEven(BarRow row) {
        DoubleSummaryStatistics gaps = Arrays.stream(row.gaps()).summaryStatistics();
        return gaps.getMax() - gaps.getMin() < EVEN;
    }

    static String size(Cage.Bar bar) {
        return "Ø" + Numbers.brief(bar.diameter());
    }

    static String existing(Cage.Bar bar) {
        return bar.existing() ? "existing " : "";
    }

    /** The rows of every mark. An existing bar may have the mark of a new one, and is kept apart from it. */
    static List<BarRow> rows(Cage cage) {
        return cage.bars().stream()
                .collect(Collectors.groupingBy(RowWords::key, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> BarRow.of(alike).stream())
                .toList();
    }

    /** What the bars of one callout share. */
    static List<Object> key(Cage.Bar bar) {
        return List.of(bar.mark(), bar.existing(), bar.role(), bar.diameter());
    }

    private static boolean isAtBothFaces(BarRow row) {
        DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
        for (Cage.Bar bar : row.bars()) {
            List<Segment> legs = BarRow.legs(bar);
            double longest = BarRow.longestLeg(bar).length();
            IntStream.range(0, legs.size())
                    .filter(leg -> legs.get(leg).length() > longest / 2)
                    .forEach(leg -> depths.accept(bar.path().get(leg).z()));
        }
        return depths.getMin() < 0 && depths.getMax() > 0;
    }
}
