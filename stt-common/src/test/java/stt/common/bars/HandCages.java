package stt.common.bars;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** Cages that are written by hand, and their concrete. */
final class HandCages {
    /** A corbel 350 mm thick on a column of 500 by 500 mm. */
    static final Problem CORBEL = ProblemFile.parse(
            """
            {"format": 1, "name": "corbel", "thickness": 500, "cover": 30,
             "outline": [[0, 0], [500, 0], [500, 700], [900, 950], [900, 1250], [500, 1250], [500, 1950], [0, 1950]],
             "zones": [{"outline": [[500, 700], [900, 950], [900, 1250], [500, 1250]], "thickness": 350}],
             "concrete": {"fck": 40}, "steel": {"fyk": 500}, "supports": [{"from": [0, 0], "to": [500, 0], "fix": "xy"}],
             "loadCases": [{"name": "ULS", "loads": [{"at": [700, 1250], "width": 150, "fy": -500}]}]}
            """,
            "corbel");

    /** With an opening from (900, 500) to (1500, 800). */
    static final Problem WALL = ProblemFile.parse(
            """
            {"format": 1, "name": "wall", "outline": [[0, 0], [2400, 0], [2400, 1200], [0, 1200]], "thickness": 300,
             "openings": [[[900, 500], [1500, 500], [1500, 800], [900, 800]]], "concrete": {"fck": 30}, "steel": {"fyk": 500},
             "supports": [{"at": [200, 0], "width": 300, "fix": "xy"}, {"at": [2200, 0], "width": 300, "fix": "y"}],
             "loadCases": [{"name": "ULS", "loads": [{"at": [1200, 1200], "width": 300, "fy": -200}]}]}
            """,
            "wall");

    private HandCages() {}

    /** Three loops that are bent down into the column, two links, and one of the column's own bars. */
    static Cage corbel() {
        List<Cage.Bar> bars = new ArrayList<>();
        for (int layer = 0; layer < 3; layer++) {
            double x = 100 + 38 * layer;
            double y = 1210 - 38 * layer;
            List<Cage.Corner> path =
                    path(x, y - 560, 135, x, y, 135, 860, y, 135, 860, y, -135, x, y, -135, x, y - 560, -135);
            bars.add(new Cage.Bar(
                    "" + (layer + 1),
                    Cage.Role.MAIN,
                    16,
                    path,
                    List.of(240.0, 160.0, 160.0, 240.0),
                    BarEnd.STRAIGHT,
                    BarEnd.STRAIGHT,
                    0,
                    false));
        }
        for (double y : new double[] {1090, 1005}) {
            bars.add(bar(
                    "4",
                    Cage.Role.STIRRUP,
                    10,
                    40,
                    BarEnd.HOOKED,
                    145,
                    y,
                    112,
                    35,
                    y,
                    112,
                    35,
                    y,
                    -112,
                    850,
                    y,
                    -112,
                    850,
                    y,
                    112,
                    35,
                    y,
                    112,
                    35,
                    y,
                    2));
        }
        bars.add(bar("C1", Cage.Role.MAIN, 25, 0, BarEnd.STRAIGHT, 55, 0, 195, 55, 1900, 195)
                .existingAt(at -> at));
        return new Cage(bars);
    }

    /** With one mandrel and one kind of end, through x, y and z of each corner in turn. */
    static Cage.Bar bar(String mark, Cage.Role role, double diameter, double mandrel, BarEnd ends, double... corners) {
        return new Cage.Bar(
                mark,
                role,
                diameter,
                path(corners),
                Collections.nCopies(corners.length / 3 - 2, mandrel),
                ends,
                ends,
                0,
                false);
    }

    private static List<Cage.Corner> path(double... corners) {
        return IntStream.range(0, corners.length / 3)
                .mapToObj(i -> new Cage.Corner(new Point(corners[3 * i], corners[3 * i + 1]), corners[3 * i + 2]))
                .toList();
    }
}
