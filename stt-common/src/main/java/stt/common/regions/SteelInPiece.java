package stt.common.regions;

import java.util.ArrayList;
import java.util.List;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.Reinforcement.Bar;

/** The existing steel that lies in one piece of a structure. A bar that crosses a cut is continued there. */
final class SteelInPiece {
    /** A bar may be this far outside a face, in mm, as in a problem. */
    private static final double ROUNDING = 1;

    private SteelInPiece() {}

    static Reinforcement of(Reinforcement steel, Region piece) {
        List<Bar> bars = new ArrayList<>();
        for (Bar bar : steel.bars()) {
            List<Segment> legs = bar.legs().stream()
                    .flatMap(leg -> piece.cutAtFaces(leg, ROUNDING).stream())
                    .toList();
            int first = 0;
            for (int next = 0; next <= legs.size(); next++) {
                if (next == legs.size() || !piece.covers(legs.get(next), ROUNDING)) {
                    if (next > first) {
                        List<Point> path =
                                new ArrayList<>(List.of(legs.get(first).from()));
                        legs.subList(first, next).forEach(leg -> path.add(leg.to()));
                        bars.add(bar.along(
                                path,
                                first == 0 ? bar.start() : BarEnd.CONTINUED,
                                next == legs.size() ? bar.end() : BarEnd.CONTINUED));
                    }
                    first = next + 1;
                }
            }
        }
        return new Reinforcement(bars, steel.meshX(), steel.meshY());
    }
}
