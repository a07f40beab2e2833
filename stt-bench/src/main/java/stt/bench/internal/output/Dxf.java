package stt.bench.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import stt.bench.internal.output.DxfWriter.DxfLayer;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.model.Model;
import stt.common.problem.Problem;
import stt.common.truss.LoadedTruss;

/** A model's truss as a DXF drawing in the problem's own coordinates. */
public final class Dxf {
    private static final DxfLayer STRUTS = new DxfLayer("STRUTS", 5, true);
    private static final DxfLayer TIES = new DxfLayer("TIES", 1, false);
    private static final DxfLayer IDLE = new DxfLayer("IDLE", 8, false);
    private static final DxfLayer FORCES = new DxfLayer("FORCES", 7, false);
    private static final DxfLayer NODES = new DxfLayer("NODES", 3, false);
    private static final DxfLayer NOTES = new DxfLayer("NOTES", 7, false);

    private static final int LONGEST_ID = 30;

    /** As much of a note as one text holds, broken at a space where there is one. */
    private static final Pattern NOTE_LINE = Pattern.compile(".{1,100}(?: |$)|.{100}");

    private Dxf() {}

    /**
     * The truss, and below it the verdict of its check. A member that is a tie in one load case and a strut in another
     * is on both layers.
     */
    public static String of(Model model, String verdict) {
        DxfWriter dxf = new DxfWriter(model.problem(), List.of(STRUTS, TIES, IDLE, FORCES, NODES, NOTES));
        IntStream.range(0, model.truss().members().size()).forEach(member -> member(dxf, model.forces(), member));
        model.truss().nodes().forEach(node -> dxf.label(NODES, node.at(), 0, Texts.shortened(node.id(), LONGEST_ID)));
        below(dxf, model.problem(), verdict);
        return dxf.finish();
    }

    private static void below(DxfWriter dxf, Problem problem, String note) {
        Envelope bounds = problem.region().bounds();
        Point start = new Point(bounds.getMinX(), bounds.getMinY() - 5 * dxf.textHeight());
        for (Matcher line = NOTE_LINE.matcher(Texts.oneLine(note)); line.find(); ) {
            dxf.text(NOTES, start, line.group().strip());
            start = start.minus(new Point(0, 2 * dxf.textHeight()));
        }
    }

    private static void member(DxfWriter dxf, LoadedTruss forces, int member) {
        Segment axis = forces.truss().axis(member);
        List<String> sizes = new ArrayList<>();
        if (forces.isTie(member)) {
            dxf.line(TIES, axis);
            sizes.add("+" + Numbers.brief(forces.tension(member)));
        }
        if (forces.isStrut(member)) {
            dxf.line(STRUTS, axis);
            sizes.add("-" + Numbers.brief(forces.compression(member)));
        }
        if (sizes.isEmpty()) {
            dxf.line(IDLE, axis);
        } else {
            dxf.label(FORCES, axis, 0.5, String.join(" / ", sizes) + " kN");
        }
    }
}
