package stt.bench.internal.drawing;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import stt.bench.internal.output.DisplayUnits;
import stt.bench.internal.output.MarkShapes;
import stt.bench.internal.output.Texts;
import stt.common.Numbers;
import stt.common.bars.BarSchedule;
import stt.common.geometry.Point;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;

/** The notes of a drawing, and the key to its lines and symbols. */
final class Notes {
    private static final double WIDTH = 430;
    private static final double SWATCH = 26;

    private final View view;
    private double level;

    private Notes(double scale) {
        this.view = new View(scale);
    }

    /** The title, and under it the verdict, within a width. */
    static View heading(String title, BarDrawing.Verdict verdict, double width, double scale) {
        Notes heading = new Notes(scale);
        heading.view.title(title, Point.ZERO, 0);
        heading.level = -5;
        verdict.sentences()
                .forEach(sentence -> heading.write(verdict.passes() ? Pen.TEXT : Pen.WARNING, sentence, width));
        return heading.view;
    }

    static View of(Problem problem, BarSchedule schedule, Set<EndSymbol> symbols, double scale) {
        Notes notes = new Notes(scale);
        notes.view.title("Notes", Point.ZERO, 0);
        notes.level = -5;
        sentences(problem, schedule).forEach(sentence -> notes.write(Pen.TEXT, sentence, WIDTH));
        notes.level -= 6;
        Set<Pen> pens = schedule.cage().bars().stream()
                .map(Pen::of)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Pen.class)));
        problem.existing().ifPresent(steel -> pens.add(Pen.EXISTING));
        pens.forEach(pen -> notes.key(pen, meaning(pen), SWATCH));
        for (EndSymbol symbol : symbols) {
            Point tip = notes.key(Pen.BAR, symbol.meaning, symbol == EndSymbol.RUNS_ON ? SWATCH / 3 : 2 * SWATCH / 3);
            symbol.draw(notes.view, tip, View.RIGHT, 2);
        }
        return notes.view;
    }

    /** A text in lines no wider than given, broken at spaces. */
    static List<String> wrapped(String text, double width) {
        List<String> lines = new ArrayList<>();
        for (String word : DisplayUnits.current().text(Texts.oneLine(text)).split("(?<![A-Z]) (?! )", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && View.width(lines.get(last) + " " + word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else if (!word.isBlank()) {
                lines.add(word.strip());
            }
        }
        return lines;
    }

    private static List<String> sentences(Problem problem, BarSchedule schedule) {
        List<String> sentences = new ArrayList<>();
        sentences.add("Concrete of " + Numbers.brief(problem.concrete().fck()) + " MPa, " + problem.thicknesses()
                + " mm thick. Steel of " + Numbers.brief(problem.steel().fyk()) + " MPa.");
        sentences.add("The least clear cover is to be " + Numbers.brief(problem.cover())
                + " mm, on every face and both sides.");
        sentences.add("Dimensions are in " + (DisplayUnits.current().isUs() ? "inches" : "mm")
                + ", to the axes of bars. Those from a ring run from the lower left, to links and to both ends of each main"
                + " bar's longest leg. Do not scale.");
        sentences.add("Shape codes follow BS 8666. A mandrel is the inside diameter of a bend.");
        if (schedule.marks().stream()
                .anyMatch(mark -> MarkShapes.of(schedule.bars(mark)).cuts().size() > 1)) {
            sentences.add("Each bar that is cut to suit is listed in bending.csv.");
        }
        if (schedule.cage().bars().stream()
                .anyMatch(
                        bar -> !bar.existing() && (bar.start() == BarEnd.CONTINUED || bar.end() == BarEnd.CONTINUED))) {
            sentences.add("A bar that runs on is scheduled only to the edge of this region. Add what it needs beyond.");
        }
        if (problem.existing().isPresent() && problem.existingCage().isEmpty()) {
            sentences.add("The existing steel is known in the plane alone, so the sections leave it out.");
        }
        sentences.add("New steel " + Numbers.brief(schedule.totalSteel()) + " kg"
                + (schedule.meshSteel() > 0
                        ? ", of which " + Numbers.brief(schedule.meshSteel()) + " kg is mesh."
                        : "."));
        return sentences;
    }

    private static String meaning(Pen pen) {
        return switch (pen) {
            case STIRRUP -> "links";
            case MESH -> "mesh";
            case EXISTING -> "existing bars, open circles where they are cut";
            default -> "main bars";
        };
    }

    private void write(Pen pen, String sentence, double width) {
        for (String line : wrapped(sentence, width)) {
            level -= View.LINE;
            view.text(pen, line, new Point(0, level), 0);
        }
        level -= 3;
    }

    /** Adds a line of the key, and returns the tip of its bar. */
    private Point key(Pen pen, String meaning, double length) {
        level -= View.LINE + 4;
        Point tip = new Point(length, level);
        view.add(new View.Line(pen, List.of(new Point(0, level), tip), pen == Pen.MESH ? 0.8 : 2, pen == Pen.EXISTING));
        view.text(Pen.TEXT, meaning, new Point(SWATCH + 10, level), 0);
        return tip;
    }
}
