package stt.bench.internal.plot;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import stt.common.codes.CheckLine;
import stt.common.codes.Design;
import stt.common.generator.Evidence;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.problem.Support;
import stt.common.reinforcement.Reinforcement;

/**
 * A drawing to scale, built up from the back to the front. Labels, legend, scale bar and title are added at the end.
 *
 * <pre>{@code
 * new Plan(frame).concrete(problem).layers(densities).faces(problem).loads(problem).figure("Densities")
 * }</pre>
 */
public final class Plan {
    /** Room on every side of the frame, so that drawings in one frame mostly come out the same size. */
    private static final int SURROUND = 25;

    /** The narrowest that a legend is set. */
    static final double NARROWEST = 344;

    private static final int MARGIN = 12;

    /** Marks this far outside the frame, in page units, would leave nothing of the drawing to be seen. */
    private static final int ASTRAY = 2000;

    final Viewport frame;
    final Sheet sheet = new Sheet();
    final Legend legend = new Legend(sheet);
    final Labels labels;
    private @Nullable Model judged;

    /** An empty drawing. */
    public Plan(Viewport frame) {
        this.frame = frame;
        this.labels = new Labels(frame.page());
        Rectangle room = frame.page();
        room.grow(SURROUND, SURROUND);
        sheet.reserve(room);
    }

    /** A generator's drawing, between the concrete and its faces, supports and loads. */
    public static Figure of(Problem problem, Evidence.Drawing drawing) {
        return new Plan(Viewport.around(problem, List.of()))
                .concrete(problem)
                .layers(drawing.layers())
                .faces(problem)
                .loads(problem)
                .figure(drawing.title());
    }

    /** What sets a bearing apart from a rigid one in the plane's axes, in words. */
    public static Optional<String> particulars(Support.Bearing bearing) {
        List<String> parts = new ArrayList<>();
        if (bearing.angle() != 0) {
            parts.add("turned " + Lettering.number(bearing.angle()) + "°");
        }
        if (bearing.stiffness().x() > 0) {
            parts.add("kx " + Lettering.quantity(bearing.stiffness().x(), "kN/mm"));
        }
        if (bearing.stiffness().y() > 0) {
            parts.add("ky " + Lettering.quantity(bearing.stiffness().y(), "kN/mm"));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", parts));
    }

    /** Fills the concrete, and draws the bars that are already in it. */
    public Plan concrete(Problem problem) {
        Path2D concrete = boundary(problem);
        concrete.setWindingRule(Path2D.WIND_EVEN_ODD);
        sheet.fill(concrete, Inks.CONCRETE);
        new ZoneSymbols(this, problem.thicknesses()).shade();
        problem.existing().ifPresent(this::existing);
        return this;
    }

    /** Draws the outline, the openings, the steps of the thickness and the supports. */
    public Plan faces(Problem problem) {
        new ZoneSymbols(this, problem.thicknesses()).steps();
        sheet.stroke(boundary(problem), Inks.TEXT, 1.1);
        problem.region().faces().forEach(face -> labels.avoid(frame.at(face), 1));
        new SupportSymbols(this, problem.region()).draw(problem.supports());
        return this;
    }

    /** Draws the loads of every case. */
    public Plan loads(Problem problem) {
        new LoadSymbols(this, problem).draw(problem.loadCases());
        return this;
    }

    /** Draws the loads of one case. */
    public Plan loads(Problem problem, int loadCase) {
        new LoadSymbols(this, problem).draw(List.of(problem.loadCases().get(loadCase)));
        return this;
    }

    /** Draws layers in the order given. */
    public Plan layers(List<Layer> layers) {
        layers.forEach(new LayerSymbols(this)::draw);
        return this;
    }

    /** Adds a sentence under the legend. */
    public Plan note(String sentence) {
        legend.note(sentence);
        return this;
    }

    /** Says under the title whether a model passes its code: in white on red if it does not. */
    public Plan verdict(Model model) {
        judged = model;
        return this;
    }

    /** Finishes the drawing. Call it once. */
    public Figure figure(String title) {
        labels.drawOn(sheet).ifPresent(legend::note);
        legend.addScaleBar(frame);
        Envelope drawn = sheet.extent();
        if (!(Math.max(drawn.getWidth() - frame.page().width, drawn.getHeight() - frame.page().height) < ASTRAY)) {
            throw new IllegalArgumentException("it has points far outside the concrete");
        }
        double width = Math.max(NARROWEST, drawn.getWidth());
        double left = drawn.centre().x - width / 2;
        sheet.reserve(new Rectangle2D.Double(left, 0, width, 0));
        legend.draw(new Point(left, drawn.getMaxY() + 6), width);
        double top = drawn.getMinY();
        if (judged != null) {
            stamp(judged, new Point(left, top - 10));
            top -= 20;
        }
        List<String> lines = Lettering.TITLE.wrapped(title, width);
        for (int line = 0; line < lines.size(); line++) {
            Point start = new Point(left, top + 5 - 17.0 * (lines.size() - line));
            sheet.text(lines.get(line), start, Lettering.TITLE, Inks.TEXT);
        }
        return sheet.figure(title, MARGIN);
    }

    private void existing(Reinforcement steel) {
        for (Reinforcement.Bar bar : steel.bars()) {
            sheet.stroke(
                    frame.path(bar.path(), false),
                    Inks.EXISTING,
                    Math.max(1.2, Math.min(8, Math.sqrt(bar.area()) * frame.scale())));
            legend.add("existing bars", line -> sheet.stroke(Sheet.line(line.from(), line.to()), Inks.EXISTING, 2));
        }
    }

    private void stamp(Model model, Point start) {
        Design design = model.design();
        String checks =
                design.lines().size() + " checks of " + model.problem().code().key();
        if (design.passes()) {
            sheet.text("Passes all " + checks, start, Lettering.BODY, Inks.PASSING);
        } else {
            CheckLine worst = design.failures().get(0);
            String text = "FAILS " + design.failures().size() + " of " + checks + ", the worst "
                    + (Double.isFinite(worst.utilisation())
                            ? "at " + Lettering.number(Math.ceil(100 * worst.utilisation()) / 100)
                            : "with " + worst.kind().lack());
            sheet.fill(
                    new Rectangle2D.Double(start.x(), start.y() - 9, Lettering.BODY.width(text) + 12, 18),
                    Inks.FAILING);
            sheet.text(text, start.plus(new Point(6, 0)), Lettering.BODY, Color.WHITE);
        }
    }

    private Path2D boundary(Problem problem) {
        Path2D boundary = frame.path(problem.outline(), true);
        boundary.append(frame.paths(problem.openings(), true), false);
        return boundary;
    }
}
