package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.common.bars.BarSchedule;
import stt.common.bars.CageSection;
import stt.common.geometry.Point;
import stt.common.problem.Problem;

/** The drawing of a cage that an engineer issues: an elevation, sections, the bending schedule and notes. */
public final class BarDrawing {
    /** In page units. The narrowest sheet holds the schedule and the notes side by side, and fits a web page. */
    private static final double NARROWEST = 1200;

    /** Sheets are tried in so many widths, each this much wider than the last. */
    private static final int WIDTHS = 16;

    private static final double WIDER = 80;

    private static final double GAP = 36;
    private static final int ALPHABET = 26;

    private final String title;
    private final Verdict verdict;
    private final Elevation elevation;
    private final List<View> sections = new ArrayList<>();
    private final List<View> tables = new ArrayList<>();

    /** Lays out the views of a schedule's cage. */
    public BarDrawing(Problem problem, BarSchedule schedule, String title, Verdict verdict) {
        this.title = title;
        this.verdict = verdict;
        Map<String, CageSection> cuts = new LinkedHashMap<>();
        CageSection.chosenFor(problem, schedule.cage()).forEach(section -> cuts.put(name(cuts.size()), section));
        this.elevation = new Elevation(problem, schedule.cage(), cuts);
        sections.addAll(SectionView.of(problem, cuts, RowWords.rows(schedule.cage())));
        double scale = elevation.view().scale();
        tables.addAll(ScheduleView.of(schedule, scale));
        tables.add(Notes.of(problem, schedule, elevation.symbols(), scale));
    }

    public String title() {
        return title;
    }

    /** The whole sheet. */
    public List<Placed> sheet() {
        return arranged(all(), width(), view -> 1);
    }

    /** The same views in a column that is narrow enough to be read on a web page. */
    public List<Placed> column() {
        return arranged(all(), NARROWEST, view -> 1);
    }

    /** The elevation alone, under the title and the verdict. */
    public List<Placed> elevation() {
        return arranged(List.of(elevation.view()), 0, view -> 1);
    }

    /** The whole sheet as a DXF file. The elevation is in the problem's coordinates, and the sections are at full size. */
    public String dxf() {
        List<Placed> placed = arranged(all(), width(), view -> 1 / view.scale());
        Point shift = elevation.origin().minus(placed.get(1).shift());
        BarDxf dxf = new BarDxf();
        for (Placed each : placed) {
            View view = each.view();
            dxf.add(
                    view,
                    each.shift().plus(shift),
                    view.equals(elevation.view())
                            ? BarDxf.Part.ELEVATION
                            : sections.contains(view) ? BarDxf.Part.SECTION : BarDxf.Part.TABLE);
        }
        return dxf.finish();
    }

    /** That at which the sheet is printed largest. */
    private double width() {
        List<Envelope> boxes = all().stream().map(View::extent).toList();
        return IntStream.range(0, WIDTHS)
                .mapToObj(step -> NARROWEST + WIDER * step)
                .min(Comparator.comparingDouble(width -> paper(Packing.extent(boxes, width, GAP))))
                .orElseThrow();
    }

    /** The short side of the smallest paper of the A series' shape that holds a box, upright or on its side. */
    private static double paper(Envelope box) {
        return Math.max(box.minExtent(), box.maxExtent() / Math.sqrt(2));
    }

    private List<View> all() {
        return Stream.of(List.of(elevation.view()), sections, tables)
                .flatMap(List::stream)
                .toList();
    }

    /** The heading and then some views, each enlarged by a factor, on a sheet that is as wide as it must be. */
    private List<Placed> arranged(List<View> views, double leastWidth, ToDoubleFunction<View> factor) {
        double width =
                views.stream().mapToDouble(view -> view.extent().getWidth()).reduce(leastWidth, Math::max);
        View heading = Notes.heading(title, verdict, width, elevation.view().scale());
        double unit = factor.applyAsDouble(heading);
        List<Point> shifts = Packing.shifts(
                views.stream().map(view -> enlarged(view, factor)).toList(), unit * width, unit * GAP);
        List<Placed> placed = new ArrayList<>(
                List.of(new Placed(heading, new Point(0, unit * (heading.reach(View.DOWN) + GAP / 2)))));
        IntStream.range(0, views.size()).forEach(view -> placed.add(new Placed(views.get(view), shifts.get(view))));
        return placed;
    }

    private static Envelope enlarged(View view, ToDoubleFunction<View> factor) {
        Envelope box = view.extent();
        double by = factor.applyAsDouble(view);
        return new Envelope(by * box.getMinX(), by * box.getMaxX(), by * box.getMinY(), by * box.getMaxY());
    }

    /** A to Z, and then AA and so on. */
    private static String name(int index) {
        return (index < ALPHABET ? "" : name(index / ALPHABET - 1)) + (char) ('A' + index % ALPHABET);
    }

    /** Whether the cage may be built, and the sentences that say so under the title. */
    public record Verdict(boolean passes, List<String> sentences) {}

    /** A view, and where its origin is on the sheet. */
    public record Placed(View view, Point shift) {}
}
