package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.Texts;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/** Small pictures of several trusses side by side, on one scale of length and of force. Ties are dark and struts pale. */
public final class Gallery {
    /** The room for one picture, in page units. */
    private static final double WIDTH = 196;

    private static final double HEIGHT = 230;
    private static final double GAP = 18;
    private static final double LINE = 15;

    /** A row holds no more pictures than fit a page. */
    private static final int ABREAST = 6;

    /** The widths of the largest and the smallest force. */
    private static final double WIDEST = 6;

    private static final double THINNEST = 0.6;

    private Gallery() {}

    /** In rows, under a title. */
    public static Figure of(String title, List<Picture> pictures) {
        List<Envelope> boxes = pictures.stream()
                .flatMap(picture -> picture.problem().stream())
                .map(problem -> problem.region().bounds())
                .toList();
        double scale = boxes.stream()
                .mapToDouble(box -> Math.min(WIDTH / box.getWidth(), HEIGHT / box.getHeight()))
                .min()
                .orElse(1);
        double height =
                scale * boxes.stream().mapToDouble(Envelope::getHeight).max().orElse(0);
        double largest = pictures.stream()
                .flatMap(picture -> picture.forces().stream())
                .flatMapToDouble(forces ->
                        IntStream.range(0, forces.truss().memberCount()).mapToDouble(forces::magnitude))
                .reduce(Double.MIN_NORMAL, Math::max);
        int lines = pictures.stream()
                .mapToInt(picture -> label(picture).size())
                .max()
                .orElse(1);
        Sheet sheet = new Sheet();
        sheet.text(Texts.shortened(title, 80), new Point(0, -LINE - 6), Lettering.TITLE, Inks.TEXT);
        for (int index = 0; index < pictures.size(); index++) {
            int row = index / ABREAST;
            Point corner = new Point((index % ABREAST) * (WIDTH + GAP), row * (height + (lines + 1) * LINE + GAP));
            Picture picture = pictures.get(index);
            List<String> label = label(picture);
            for (int line = 0; line < label.size(); line++) {
                sheet.text(label.get(line), corner.plus(new Point(0, line * LINE)), Lettering.BODY, Inks.TEXT);
            }
            Point top = corner.plus(new Point(0, lines * LINE));
            sheet.reserve(new Rectangle2D.Double(top.x(), top.y(), WIDTH, height + LINE));
            sheet.text(
                    DisplayUnits.current().text(picture.remark()),
                    top.plus(new Point(0, height + LINE - 3)),
                    Lettering.SMALL,
                    picture.fails() ? Inks.FAILING : Inks.QUIET);
            picture.problem().ifPresent(problem -> {
                Envelope box = problem.region().bounds();
                UnaryOperator<Point> onPage =
                        at -> top.plus(new Point(at.x() - box.getMinX(), box.getMaxY() - at.y()).times(scale));
                concrete(sheet, problem, onPage);
                picture.forces().ifPresent(forces -> {
                    members(
                            sheet,
                            forces.truss(),
                            member -> forces.isStrut(member) ? forces.compression(member) / largest : 0,
                            Charts.colour(5),
                            onPage);
                    members(
                            sheet,
                            forces.truss(),
                            member -> forces.isTie(member) ? forces.tension(member) / largest : 0,
                            Inks.TENSION,
                            onPage);
                });
            });
        }
        return sheet.figure(title, 10);
    }

    private static List<String> label(Picture picture) {
        return Lettering.BODY.wrapped(picture.label(), WIDTH);
    }

    private static void concrete(Sheet sheet, Problem problem, UnaryOperator<Point> onPage) {
        Path2D faces = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        Stream.concat(Stream.of(problem.outline()), problem.openings().stream())
                .forEach(ring ->
                        faces.append(Sheet.path(ring.stream().map(onPage).toList(), true), false));
        sheet.fill(faces, Inks.CONCRETE);
        sheet.stroke(faces, Inks.GUIDE, 0.8);
    }

    private static void members(
            Sheet sheet, Truss truss, IntToDoubleFunction share, Color ink, UnaryOperator<Point> onPage) {
        Map<Double, Path2D> byWidth = new TreeMap<>();
        for (int member = 0; member < truss.memberCount(); member++) {
            if (share.applyAsDouble(member) > 0) {
                double width = Math.max(THINNEST, Math.rint(5 * WIDEST * share.applyAsDouble(member)) / 5);
                Segment axis = truss.axis(member);
                byWidth.computeIfAbsent(width, key -> new Path2D.Float())
                        .append(Sheet.line(onPage.apply(axis.from()), onPage.apply(axis.to())), false);
            }
        }
        byWidth.forEach((width, lines) -> sheet.stroke(lines, ink, width));
    }

    /**
     * One truss.
     *
     * @param label stands above it
     * @param problem empty if its inputs make none
     * @param forces empty if there is no truss
     * @param remark stands below it, in red if it fails
     */
    public record Picture(
            String label, Optional<Problem> problem, Optional<LoadedTruss> forces, String remark, boolean fails) {}
}
