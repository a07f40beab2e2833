package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stt.bench.internal.output.Texts;
import stt.common.codes.CheckLine;
import stt.common.codes.Design;
import stt.common.codes.MemberBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;

/** Struts at the width that they need and nodal zones at their size, coloured by utilisation. What fails is also dark. */
final class DesignFigure {
    private static final List<Band> BANDS = List.of(
            new Band(0.5, "up to 0.5", new Color(0xcfe3f2)),
            new Band(0.8, "to 0.8", new Color(0x9fd3c0)),
            new Band(1 + 1e-9, "to 1", new Color(0xf3e28a)),
            new Band(2, "fails, to 2", new Color(0xe0603a)),
            new Band(Double.POSITIVE_INFINITY, "fails, above 2", new Color(0x8e1230)));

    /** An overloaded strut may need many times the width of the concrete: it is cut off this far outside the frame. */
    private static final int OVERHANG = 40;

    private static final int MOST_LABELS = 14;

    /** Up to this many struts have room for the names of their classes. */
    private static final int FEW_STRUTS = 6;

    /** More than this in a row would blacken it. */
    private static final int MOST_STIRRUPS = 20;

    private final Plan plan;
    private final Model model;
    private final Design design;

    private DesignFigure(Viewport frame, Model model) {
        this.plan = new Plan(frame);
        this.model = model;
        this.design = model.design();
    }

    static Figure of(Viewport frame, Model model, String title) {
        return new DesignFigure(frame, model).draw().figure(title);
    }

    private Plan draw() {
        plan.concrete(model.problem());
        key();
        design.struts().stream()
                .collect(Collectors.groupingBy(
                        strut -> BANDS.indexOf(band(strut.utilisation())), TreeMap::new, Collectors.toList()))
                .forEach((band, struts) -> {
                    Path2D shapes =
                            shapes(struts.stream().map(Design.Strut::outline).toList());
                    plan.sheet.fill(shapes, Inks.faded(BANDS.get(band).color(), 0.85));
                    plan.sheet.stroke(shapes, Inks.faded(Inks.TEXT, 0.4), 0.4);
                });
        stirrups();
        ties();
        zones();
        plan.faces(model.problem()).loads(model.problem());
        label();
        Hover.addChecks(plan, model);
        return plan.verdict(model);
    }

    /** A row of stirrups is drawn as its stirrups, beside the tie that stands for them. */
    private void stirrups() {
        List<List<Point>> lines = new ArrayList<>();
        for (MemberBars bars : design.bars()) {
            Segment axis = model.truss().axis(bars.member());
            for (int i = 0; bars.isSmeared() && i < Math.min(MOST_STIRRUPS, bars.layers()); i++) {
                double offset = bars.spread() * ((i + 0.5) / Math.min(MOST_STIRRUPS, bars.layers()) - 0.5);
                Point aside = axis.direction().left().times(offset);
                lines.add(List.of(axis.from().plus(aside), axis.to().plus(aside)));
            }
        }
        if (!lines.isEmpty()) {
            Color ink = Inks.faded(Inks.TEXT, 0.45);
            plan.sheet.stroke(plan.frame.paths(lines, false), ink, 0.5);
            plan.legend.add("stirrups", line -> plan.sheet.stroke(Sheet.line(line.from(), line.to()), ink, 0.5));
        }
    }

    private void ties() {
        List<List<Point>> lines = design.ties().stream()
                .map(tie -> model.truss().axis(tie.member()))
                .map(axis -> List.of(axis.from(), axis.to()))
                .toList();
        plan.sheet.stroke(plan.frame.paths(lines, false), Inks.TEXT, lines.size() > 100 ? 0.5 : 1.3);
        lines.forEach(line -> plan.labels.avoid(plan.frame.at(new Segment(line.get(0), line.get(1))), 1));
        plan.legend.add("tie", line -> plan.sheet.stroke(Sheet.line(line.from(), line.to()), Inks.TEXT, 1.3));
    }

    private void zones() {
        for (Band band : BANDS) {
            Path2D shapes = shapes(design.nodalZones().stream()
                    .filter(zone -> band(zone.utilisation()).equals(band))
                    .map(Design.NodalZone::outline)
                    .toList());
            plan.sheet.fill(shapes, band.color());
            plan.sheet.stroke(shapes, Inks.TEXT, 0.6);
        }
        for (Design.NodalZone zone : design.nodalZones()) {
            if (zone.leavesConcrete()) {
                ring(plan.frame.at(model.truss().point(zone.node())));
                plan.legend.add("node too small for its struts", line -> ring(line.at(0.5)));
            }
        }
    }

    private void ring(Point centre) {
        plan.sheet.stroke(Sheet.disc(centre, 5), Color.WHITE, 2.8);
        plan.sheet.stroke(Sheet.disc(centre, 5), Inks.TEXT, 1.2);
    }

    /** The most used struts and nodes, the worst first. */
    private void label() {
        Stream<Tag> struts = design.struts().stream()
                .map(strut -> new Tag(
                        strut.utilisation(),
                        (design.struts().size() <= FEW_STRUTS ? strut.type().label() + " " : "")
                                + ratio(strut.utilisation()),
                        onOrBeside(plan.frame.at(model.truss().axis(strut.member())))));
        Stream<Tag> nodes = design.nodalZones().stream().map(zone -> {
            String text = Texts.shortened(model.truss().nodes().get(zone.node()).id(), 8) + ": " + zone.type() + " "
                    + ratio(zone.utilisation());
            return new Tag(
                    zone.utilisation(),
                    text,
                    Labels.around(plan.frame.at(model.truss().point(zone.node())), text, 9));
        });
        design.nodalZones().forEach(zone -> {
            Point at = plan.frame.at(model.truss().point(zone.node()));
            plan.labels.avoid(new Segment(at.minus(new Point(3, 0)), at.plus(new Point(3, 0))), 6);
        });
        List<Tag> tags = Stream.concat(struts, nodes)
                .sorted(Comparator.comparingDouble(tag -> -tag.utilisation()))
                .toList();
        for (int rank = 0; rank < tags.size(); rank++) {
            Tag tag = tags.get(rank);
            plan.labels.request("labels", tag.text(), Inks.TEXT, rank < MOST_LABELS ? tag.places() : List.of());
        }
    }

    private static List<Labels.Place> onOrBeside(Segment axis) {
        return Stream.of(0, 9)
                .flatMap(distance -> TrussFigures.along(axis, distance).stream())
                .distinct()
                .toList();
    }

    private void key() {
        for (Band band : BANDS) {
            plan.legend.add(
                    band.label(), line -> plan.sheet.stroke(Sheet.line(line.from(), line.to()), band.color(), 10));
        }
        plan.note("Utilisation to " + model.problem().code().key() + ", with struts at the width they need.");
        String others = design.failures().stream()
                .map(CheckLine::kind)
                .filter(kind -> kind != CheckLine.Kind.STRUT && kind != CheckLine.Kind.NODE)
                .distinct()
                .sorted()
                .map(CheckLine.Kind::label)
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            plan.note("Failing, but not drawn: " + others + ".");
        }
    }

    private Path2D shapes(List<List<Point>> polygons) {
        Rectangle room = plan.frame.page();
        room.grow(OVERHANG, OVERHANG);
        Path2D all = new Path2D.Float();
        for (List<Point> polygon : polygons) {
            Shape shape = plan.frame.path(polygon, true);
            Rectangle2D bounds = shape.getBounds2D();
            if (!room.createUnion(bounds).equals(room.getBounds2D())) {
                Area cut = new Area(shape);
                cut.intersect(new Area(room));
                shape = cut;
                plan.note("Shapes that reach far outside are cut off.");
            }
            all.append(shape, false);
        }
        return all;
    }

    static String ratio(double utilisation) {
        return Double.isInfinite(utilisation)
                ? CheckLine.Kind.STRUT.lack()
                : String.format(Locale.ROOT, utilisation < 100 ? "%.2f" : "%.0f", utilisation);
    }

    private static Band band(double utilisation) {
        return BANDS.stream()
                .filter(band -> utilisation <= band.most())
                .findFirst()
                .orElseThrow();
    }

    private record Band(double most, String label, Color color) {}

    private record Tag(double utilisation, String text, List<Labels.Place> places) {}
}
