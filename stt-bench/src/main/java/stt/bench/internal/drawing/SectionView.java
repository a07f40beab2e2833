package stt.bench.internal.drawing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.bench.internal.output.Texts;
import stt.common.bars.CageSection;
import stt.common.bars.internal.BarRow;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/** A cross-section: the bars that are cut and the links beside them, with marks, layers and cover. */
final class SectionView {
    /** Page units for each mm, at which layers 40 mm apart can be told apart and given their dimensions. */
    private static final double SCALE = 0.55;

    /** In page units. A greater section is drawn smaller. */
    private static final double THICKEST = 300;

    private static final double HIGHEST = 760;
    private static final double WIDEST = 1000;

    /** In mm. Bars whose places along the section differ by less are in one layer. */
    private static final double ONE_LAYER = 10;

    private final CageSection section;
    private final Breaks breaks;
    private final View view;
    private final double half;

    /** Where the section's line and z point on the page. An upright section is seen from the left, a level one from above. */
    private final Point along;

    private final Point across;

    private SectionView(CageSection section) {
        this.section = section;
        this.breaks = new Breaks(section);
        boolean upright = Math.abs(section.line().direction().y())
                > Math.abs(section.line().direction().x());
        this.along = upright ? View.UP : View.RIGHT;
        this.across = upright ? View.RIGHT : View.DOWN;
        this.half = section.concrete().stream()
                        .mapToDouble(CageSection.Slice::thickness)
                        .max()
                        .orElseThrow()
                / 2;
        double longest = upright ? HIGHEST : WIDEST;
        this.view = new View(Math.min(
                SCALE,
                Math.min(
                        THICKEST / (2 * half),
                        longest / breaks.shown(section.line().length()))));
    }

    /** Draws sections that meet the concrete. The places of a layer's bars across the thickness are given in the first that has them. */
    static List<View> of(Problem problem, Map<String, CageSection> sections, List<BarRow> rows) {
        Set<List<Object>> given = new HashSet<>();
        List<View> views = new ArrayList<>();
        sections.forEach((name, section) ->
                views.add(new SectionView(section).draw(name, SectionCover.lines(problem, section), rows, given)));
        return views;
    }

    private View draw(String name, List<String> covers, List<BarRow> rows, Set<List<Object>> given) {
        concrete();
        Envelope box = view.extent();
        bars();
        dimension(given);
        marks(rows, box);
        Point under = new Point(box.centre().x, -view.reach(View.DOWN) - 18);
        view.title("Section " + name + "-" + name, under, 0.5);
        for (int line = 0; line < covers.size(); line++) {
            view.text(Pen.TEXT, covers.get(line), under.plus(View.DOWN.times(2 + View.LINE * (line + 1))), 0.5);
        }
        return view;
    }

    private Point at(double place, double z) {
        return along.times(breaks.shown(place)).plus(across.times(z)).times(view.scale());
    }

    /** Slices that touch share one outline. */
    private void concrete() {
        Deque<Point> ring = new ArrayDeque<>();
        List<CageSection.Slice> slices = section.concrete();
        for (int index = 0; index < slices.size(); index++) {
            CageSection.Slice slice = slices.get(index);
            for (double place : new double[] {slice.from(), slice.to()}) {
                ring.addFirst(at(place, -slice.thickness() / 2));
                ring.addLast(at(place, slice.thickness() / 2));
            }
            if (index + 1 == slices.size() || slices.get(index + 1).from() > slice.to() + Region.TOLERANCE) {
                ring.addLast(ring.getFirst());
                view.add(new View.Concrete(List.of(List.copyOf(ring)), 0));
                view.add(new View.Line(Pen.OUTLINE, List.copyOf(ring), 1.2, false));
                ring.clear();
            }
        }
    }

    private void bars() {
        Comparator<CageSection.Outline> meshFirst =
                Comparator.comparing(outline -> outline.bar().role() != Cage.Role.MESH);
        for (CageSection.Outline outline :
                section.alongside().stream().sorted(meshFirst).toList()) {
            List<Point> axis = outline.axis().stream()
                    .map(place -> at(place.x(), place.y()))
                    .toList();
            view.add(new View.Line(
                    Pen.of(outline.bar()),
                    axis,
                    2 * radius(outline.bar()),
                    outline.bar().existing()));
        }
        shown().forEach(cut -> view.add(new View.Disc(
                Pen.of(cut.bar()),
                at(cut.along(), cut.z()),
                radius(cut.bar()),
                !cut.bar().existing())));
        for (Breaks.Stretch stretch : breaks.stretches()) {
            zigzag(stretch.from());
            zigzag(stretch.to());
        }
    }

    private void zigzag(double place) {
        Point middle = at(place, 0);
        Point side = across.times(half * view.scale() + 6);
        Point step = across.times(3);
        Point peak = along.times(5);
        view.line(
                Pen.DETAIL,
                0.8,
                middle.minus(side),
                middle.minus(step.times(2)),
                middle.minus(step).plus(peak),
                middle.plus(step).minus(peak),
                middle.plus(step.times(2)),
                middle.plus(side));
    }

    private double radius(Cage.Bar bar) {
        return Math.max(1, bar.diameter() / 2 * view.scale());
    }

    private Stream<CageSection.Cut> shown() {
        return section.cuts().stream().filter(cut -> !breaks.hides(cut.along()));
    }

    /** Main bars are named layer by layer, and the others once. */
    private void marks(List<BarRow> rows, Envelope box) {
        Callouts callouts = new Callouts(View.across(along));
        Comparator<CageSection.Cut> outward =
                Comparator.comparingDouble(cut -> callouts.out().dot(across) * cut.z());
        for (List<CageSection.Cut> layer : layers()) {
            Collection<List<CageSection.Cut>> marks = byMark(layer.stream());
            for (List<CageSection.Cut> alike : marks) {
                CageSection.Cut outer = Collections.max(alike, outward);
                boolean legs =
                        alike.stream().map(CageSection.Cut::bar).distinct().count() < alike.size();
                String words = RowWords.existing(outer.bar())
                        + alike.size()
                        + (legs ? " legs " : " ")
                        + RowWords.size(outer.bar());
                callouts.add(outer.bar(), words, at(outer.along(), outer.z()));
            }
            if (marks.size() > 1) {
                layer.forEach(this::tag);
            }
        }
        List<Double> taken = new ArrayList<>(
                layers().stream().map(layer -> layer.get(0).along()).toList());
        Set<List<Object>> named = new HashSet<>();
        for (List<CageSection.Cut> alike :
                byMark(shown().filter(cut -> cut.bar().role() != Cage.Role.MAIN))) {
            CageSection.Cut clearest = Collections.max(
                    alike,
                    Comparator.<CageSection.Cut>comparingDouble(cut -> Math.rint(room(cut.along(), taken)))
                            .thenComparing(outward));
            callouts.add(clearest.bar(), spaced(clearest.bar(), rows), at(clearest.along(), clearest.z()));
            taken.add(clearest.along());
        }
        for (CageSection.Outline outline : section.alongside()) {
            if (named.add(RowWords.key(outline.bar()))) {
                Point place = clearest(outline, taken, callouts.out().dot(across));
                callouts.add(outline.bar(), spaced(outline.bar(), rows), at(place.x(), place.y()));
                taken.add(place.x());
            }
        }
        callouts.draw(
                view,
                Math.max(View.reach(box, callouts.out()) + 22, view.reach(callouts.out()) + 2),
                box.getWidth() + 100);
    }

    /** Writes its mark beside a bar, on the side towards the middle of the section. */
    private void tag(CageSection.Cut cut) {
        double inward = cut.along() < section.line().length() / 2 ? 1 : -1;
        Point beside = at(cut.along(), cut.z()).plus(along.times(inward * (radius(cut.bar()) + 6)));
        view.text(Pen.MARK, Texts.shortened(cut.bar().mark(), 3), beside, 0.5);
    }

    /** The place on a bar that is furthest along the section from those taken, on its leg nearest the marks. */
    private Point clearest(CageSection.Outline outline, List<Double> taken, double side) {
        List<Point> axis = outline.axis();
        return IntStream.range(1, axis.size())
                .mapToObj(point -> new Segment(axis.get(point - 1), axis.get(point)))
                .flatMap(leg -> IntStream.range(1, 20).mapToObj(step -> leg.at(step / 20.0)))
                .max(Comparator.<Point, Boolean>comparing(place -> !breaks.hides(place.x()))
                        .thenComparingDouble(place -> Math.rint(side * place.y()))
                        .thenComparingDouble(place -> room(place.x(), taken)))
                .orElseThrow();
    }

    /** How far a place is from those taken, from the ends and from the breaks. */
    private double room(double place, List<Double> taken) {
        return Stream.of(
                        taken.stream(),
                        Stream.of(0.0, section.line().length()),
                        breaks.stretches().stream().map(Breaks.Stretch::from))
                .flatMap(places -> places)
                .mapToDouble(other -> Math.abs(breaks.shown(other) - breaks.shown(place)))
                .min()
                .orElseThrow();
    }

    private static String spaced(Cage.Bar bar, List<BarRow> rows) {
        return RowWords.existing(bar)
                + rows.stream()
                        .filter(row ->
                                bar.role() != Cage.Role.MAIN && row.bars().contains(bar))
                        .findFirst()
                        .map(RowWords::spaced)
                        .orElse(RowWords.size(bar));
    }

    private static Collection<List<CageSection.Cut>> byMark(Stream<CageSection.Cut> cuts) {
        return cuts.collect(
                        Collectors.groupingBy(cut -> RowWords.key(cut.bar()), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private List<List<CageSection.Cut>> layers() {
        List<List<CageSection.Cut>> layers = new ArrayList<>();
        for (CageSection.Cut cut : section.cuts()) {
            if (cut.bar().role() == Cage.Role.MAIN) {
                if (layers.isEmpty()
                        || cut.along() - layers.get(layers.size() - 1).get(0).along() > ONE_LAYER) {
                    layers.add(new ArrayList<>());
                }
                layers.get(layers.size() - 1).add(cut);
            }
        }
        return layers;
    }

    /** Along the section to each layer, and across it to the bars of each layer that is laid out differently. */
    private void dimension(Set<List<Object>> given) {
        double[] faces = section.concrete().stream()
                .flatMapToDouble(slice -> DoubleStream.of(slice.from(), slice.to()))
                .toArray();
        new Dimensions(view, View.across(along).times(-1), place -> breaks.shown(place) * view.scale())
                .chain(DoubleStream.concat(
                        Arrays.stream(faces),
                        layers().stream().flatMap(List::stream).mapToDouble(CageSection.Cut::along)))
                .chain(DoubleStream.of(faces[0], faces[faces.length - 1]));
        double sense = View.across(along).dot(across);
        List<List<CageSection.Cut>> added = layers().stream()
                .map(layer ->
                        layer.stream().filter(cut -> !cut.bar().existing()).toList())
                .filter(layer -> !layer.isEmpty())
                .toList();
        Dimensions near = new Dimensions(view, along.times(-1), z -> z * view.scale());
        Dimensions far = new Dimensions(view, along, z -> z * view.scale());
        Map<List<Long>, List<CageSection.Cut>> alike = new LinkedHashMap<>();
        for (List<CageSection.Cut> layer : added) {
            List<Long> places = DoubleStream.concat(
                            DoubleStream.of(thicknessAt(layer.get(0).along())),
                            layer.stream().mapToDouble(CageSection.Cut::z).sorted())
                    .mapToObj(Math::round)
                    .toList();
            if (given.add(
                    List.of(places, layer.stream().map(cut -> cut.bar().mark()).toList()))) {
                alike.computeIfAbsent(places, key -> new ArrayList<>()).addAll(layer);
            }
        }
        for (List<CageSection.Cut> cuts : alike.values()) {
            double side = thicknessAt(cuts.get(0).along()) / 2;
            String marks =
                    cuts.stream().map(cut -> cut.bar().mark()).distinct().collect(Collectors.joining(", ", "(", ")"));
            (cuts.get(0).along() < section.line().length() / 2 ? near : far)
                    .chain(
                            DoubleStream.concat(
                                    DoubleStream.of(-side, side), cuts.stream().mapToDouble(cut -> sense * cut.z())),
                            added.size() > 1 ? marks : "");
        }
        section.concrete().stream()
                .mapToDouble(CageSection.Slice::thickness)
                .distinct()
                .sorted()
                .forEach(thickness -> near.chain(DoubleStream.of(-thickness / 2, thickness / 2)));
    }

    private double thicknessAt(double place) {
        return section.concrete().stream()
                .min(Comparator.comparingDouble(slice -> Math.max(slice.from() - place, place - slice.to())))
                .orElseThrow()
                .thickness();
    }
}
