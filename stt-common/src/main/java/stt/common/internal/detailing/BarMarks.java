package stt.common.internal.detailing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import stt.common.geometry.Point;
import stt.common.internal.cage.BarAxis;
import stt.common.internal.cage.Point3;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;

/** Gives the same mark to bars that are cut and bent alike, and one mark to each direction of the mesh. */
final class BarMarks {
    /** Two distances within this many mm are alike. */
    private static final double ALIKE = 1.5;

    private BarMarks() {}

    /** The new bars with their marks, in the order main bars, links, mesh, and then the existing ones as they are. */
    static Cage of(List<BarAxis> all) {
        List<List<BarAxis>> marks = new ArrayList<>();
        for (BarAxis bar : all) {
            if (!bar.bar().existing()) {
                marks.stream()
                        .filter(mark -> areAlike(mark.get(0).bar(), bar.bar()))
                        .findFirst()
                        .ifPresentOrElse(mark -> mark.add(bar), () -> marks.add(new ArrayList<>(List.of(bar))));
            }
        }
        marks.sort(Comparator.comparing(mark -> mark.get(0).bar().role()));
        List<Cage.Bar> bars = new ArrayList<>();
        for (int mark = 0; mark < marks.size(); mark++) {
            for (BarAxis each : marks.get(mark)) {
                Cage.Bar bar = each.bar();
                bars.add(new Cage.Bar(
                        Integer.toString(mark + 1),
                        bar.role(),
                        bar.diameter(),
                        bar.path(),
                        bar.mandrels(),
                        bar.start(),
                        bar.end(),
                        0,
                        false));
            }
        }
        all.stream().map(BarAxis::bar).filter(Cage.Bar::existing).forEach(bars::add);
        return new Cage(bars);
    }

    private static boolean areAlike(Cage.Bar one, Cage.Bar other) {
        if (one.role() != other.role() || one.diameter() != other.diameter()) {
            return false;
        }
        if (one.role() == Cage.Role.MESH) {
            return Math.abs(direction(one).dot(direction(other))) > 0.5;
        }
        return one.path().size() == other.path().size()
                && (match(one, other.path(), other.mandrels(), other.start(), other.end())
                        || match(
                                one,
                                BarPaths.reversed(other.path()),
                                BarPaths.reversed(other.mandrels()),
                                other.end(),
                                other.start()));
    }

    /** Two paths are alike if the distances between their corners are. */
    private static boolean match(
            Cage.Bar one, List<Cage.Corner> path, List<Double> mandrels, BarEnd start, BarEnd end) {
        for (int i = 0; i < path.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(distance(one.path(), i, j) - distance(path, i, j)) > ALIKE) {
                    return false;
                }
            }
        }
        return one.start() == start
                && one.end() == end
                && IntStream.range(0, mandrels.size())
                        .allMatch(i -> Math.abs(mandrels.get(i) - one.mandrels().get(i)) <= ALIKE);
    }

    private static double distance(List<Cage.Corner> path, int i, int j) {
        return Point3.of(path.get(i)).minus(Point3.of(path.get(j))).length();
    }

    private static Point direction(Cage.Bar bar) {
        return bar.path()
                .get(bar.path().size() - 1)
                .at()
                .minus(bar.path().get(0).at())
                .unit();
    }
}
