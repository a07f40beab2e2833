package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.bars.BarShape;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.reinforcement.Cage;

/**
 * Names each row of bars in an elevation. A leader starts where no other bar hides the row, and goes to the nearest side
 * but the left, which is kept for dimensions. A row of several bars has a line across it, from the first to the last.
 */
final class Leaders {
    /** Where along a bar a leader may start. */
    private static final double[] FRACTIONS = {0.45, 0.55, 0.35, 0.65, 0.25, 0.75, 0.15, 0.85, 0.07, 0.93};

    /** What is worth a leader that is so many page units longer: not to start on another bar. */
    private static final double ON_ANOTHER = 400;

    /** Not to start beside another leader. */
    private static final double CROWDED = 45;

    /** Not to run along its own bar. */
    private static final double ALONG_ITS_BAR = 110;

    /** Not to end above or below an upright region, where few texts fit side by side. */
    private static final double ON_A_SHORT_SIDE = 150;

    /** In page units. Lines and leaders that are closer cannot be told apart. */
    private static final double NEAR_A_BAR = 5;

    private static final double NEAR_A_LEADER = 20;
    private static final double DOT = 2.2;

    /** More would hide the drawing. */
    private static final int MOST = 80;

    private final View view;
    private final Envelope box;
    private final List<BarRow> rows;
    private final UnaryOperator<Point> onPage;
    private final List<Callouts> sides =
            Stream.of(View.UP, View.RIGHT, View.DOWN).map(Callouts::new).toList();
    private final List<Segment> taken = new ArrayList<>();

    /** For a view whose concrete lies in a box. */
    Leaders(View view, Envelope box, List<BarRow> rows, UnaryOperator<Point> onPage) {
        this.view = view;
        this.box = box;
        this.rows = rows;
        this.onPage = onPage;
    }

    /** With the marks at a distance from the box. */
    void draw(double margin) {
        rows.stream().limit(MOST).forEach(this::name);
        sides.forEach(side -> side.draw(view, View.reach(box, side.out()) + margin, box.getWidth() + 2 * margin));
        if (rows.size() > MOST) {
            String note =
                    (rows.size() - MOST) + " of " + rows.size() + " rows of bars have no mark here, for lack of room.";
            view.text(Pen.WARNING, note, new Point(0, view.reach(View.UP) + View.LINE), 0);
        }
    }

    private void name(BarRow row) {
        Cage.Bar bar = row.bars().get(0);
        List<Segment> lines = row.lines().stream().map(this::onPage).toList();
        List<Segment> others = rows.stream()
                .filter(other -> !other.bars().get(0).equals(bar))
                .filter(other -> other.bars().get(0).role() != Cage.Role.MESH || bar.role() == Cage.Role.MESH)
                .flatMap(other -> other.bars().stream().flatMap(each -> BarRow.legs(each).stream()))
                .distinct()
                .map(this::onPage)
                .toList();
        Start best = starts(
                        bar.role() == Cage.Role.MESH
                                ? spaced(lines)
                                : List.of(lines.get(0), lines.get(lines.size() - 1)))
                .map(start -> Map.entry(start, cost(start, others)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        Pen pen = bar.existing() ? Pen.EXISTING_MARK : Pen.MARK;
        List<Point> dots = bar.role() == Cage.Role.MESH
                ? List.of(best.at())
                : lines.stream().map(line -> line.nearest(best.at())).toList();
        dots.forEach(dot -> view.add(new View.Disc(pen, dot, DOT, true)));
        if (dots.size() > 1) {
            view.add(new View.Line(pen, dots, 0.6, false));
        }
        taken.add(new Segment(dots.get(0), dots.get(dots.size() - 1)));
        taken.add(leader(best));
        String words = RowWords.of(row);
        best.side().add(bar, words, best.at());
        if (bar.role() != Cage.Role.MESH) {
            lines.forEach(line -> view.add(new View.Tip(
                    line,
                    "Mark " + bar.mark() + "\n" + words + "\n"
                            + BarShape.of(bar).words())));
        }
    }

    /** A few of the many lines of a mesh. */
    private static List<Segment> spaced(List<Segment> lines) {
        return Arrays.stream(FRACTIONS)
                .mapToObj(fraction -> lines.get((int) (fraction * lines.size())))
                .distinct()
                .toList();
    }

    private Stream<Start> starts(List<Segment> lines) {
        return lines.stream().flatMap(line -> Arrays.stream(FRACTIONS).boxed().flatMap(fraction -> sides.stream()
                .map(side -> new Start(line, line.at(fraction), side))));
    }

    private double cost(Start start, List<Segment> others) {
        Segment leader = leader(start);
        Point span = start.line().to().minus(start.line().from());
        return leader.length()
                + (others.stream().anyMatch(other -> other.distance(start.at()) < NEAR_A_BAR) ? ON_ANOTHER : 0)
                + CROWDED
                        * taken.stream()
                                .filter(other -> other.distance(leader) < NEAR_A_LEADER)
                                .limit(2)
                                .count()
                + (Math.abs(span.dot(start.side().out())) > 0.9 * span.length() ? ALONG_ITS_BAR : 0)
                + (start.side().out().x() == 0 && box.getWidth() < box.getHeight() ? ON_A_SHORT_SIDE : 0);
    }

    /** As if it went straight out. */
    private Segment leader(Start start) {
        Point out = start.side().out();
        return new Segment(start.at(), start.at().plus(out.times(View.reach(box, out) - out.dot(start.at()))));
    }

    private Segment onPage(Segment line) {
        return new Segment(onPage.apply(line.from()), onPage.apply(line.to()));
    }

    private record Start(Segment line, Point at, Callouts side) {}
}
