package stt.common.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.reinforcement.BarEnd;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.Reinforcement;
import stt.common.reinforcement.Reinforcement.Bar;

/** Checks the cover, the stock of bars and the steel that is already there, once the concrete is known to be sound. */
final class SteelCheck {
    /** A bar may be this far outside a face, in mm: files give coordinates to the millimetre. */
    private static final double ROUNDING = 1;

    /** Diameters beyond these, in mm, are in another unit. */
    private static final double THINNEST = 3;

    private static final double THICKEST = 80;

    private final Region region;
    private final Thickness thickness;
    private final ProblemFaults faults;

    private SteelCheck(Region region, Thickness thickness, ProblemFaults faults) {
        this.region = region;
        this.thickness = thickness;
        this.faults = faults;
    }

    static void of(ProblemParts parts, Region region, Thickness thickness, ProblemFaults faults) {
        if (faults.notNegative("cover", parts.cover) && parts.cover != ProblemParts.DEFAULT_COVER) {
            faults.require(
                    2 * parts.cover < thickness.least(),
                    "cover",
                    parts.cover,
                    "less than half the thickness of " + Numbers.brief(thickness.least()) + " mm");
        }
        if (parts.stock != null) {
            List<Double> sizes = parts.stock.diameters();
            faults.require(!sizes.isEmpty(), "stock", 0, "one size of bar or more");
            sizes.forEach(size ->
                    faults.require(size >= THINNEST && size <= THICKEST, "stock", size, "diameters from 3 to 80 mm"));
        }
        if (parts.existingCage != null) {
            new SteelCheck(region, thickness, faults).cage(parts.existingCage);
        } else if (parts.existing != null) {
            new SteelCheck(region, thickness, faults).reinforcement(parts.existing);
        }
    }

    private void reinforcement(Reinforcement steel) {
        for (double area : new double[] {steel.meshX(), steel.meshY()}) {
            faults.require(
                    area >= 0 && area < 1000 * thickness.least(),
                    "existing.mesh",
                    area,
                    "an area in mm²/m from 0 to under the concrete's own");
        }
        for (int i = 0; i < steel.bars().size(); i++) {
            String path = "existing.bars[" + i + "]";
            Bar bar = steel.bars().get(i);
            faults.positive(path + ".area", bar.area());
            faults.notNegative(path + ".diameter", bar.diameter());
            faults.notNegative(path + ".fyk", bar.fyk());
            place(path + ".path", bar.path(), bar.start(), bar.end());
        }
    }

    private void cage(Cage cage) {
        for (int i = 0; i < cage.bars().size(); i++) {
            String path = "existing.bars[" + i + "]";
            Cage.Bar bar = cage.bars().get(i);
            faults.positive(path + ".diameter", bar.diameter());
            faults.notNegative(path + ".fyk", bar.fyk());
            if (place(path + ".path", bar.path().stream().map(Cage.Corner::at).toList(), bar.start(), bar.end())) {
                IntStream.range(1, bar.path().size())
                        .mapToObj(leg ->
                                throughASide(bar.path().get(leg - 1), bar.path().get(leg)))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .ifPresent(point -> faults.fault(
                                path + ".path",
                                "goes through a side of the concrete near " + point
                                        + "; z is measured from the mid-plane"));
            }
        }
    }

    private Optional<Point> throughASide(Cage.Corner from, Cage.Corner to) {
        Segment leg = new Segment(from.at(), to.at());
        for (Thickness.Piece piece : thickness.pieces(leg)) {
            for (Point end : List.of(piece.line().from(), piece.line().to())) {
                double z = leg.length() == 0
                        ? Math.max(Math.abs(from.z()), Math.abs(to.z()))
                        : from.z() + leg.fractionOf(end) * (to.z() - from.z());
                if (!(Math.abs(z) <= piece.thickness() / 2)) {
                    return Optional.of(end);
                }
            }
        }
        return Optional.empty();
    }

    /** A bar lies in the concrete, except for what goes on beyond a clamp or a cut, or is a continued end. */
    private boolean place(String path, List<Point> points, BarEnd start, BarEnd end) {
        if (!faults.finite(path, points)
                || !faults.require(points.size() > 1, path, points.size(), "two points or more")) {
            return false;
        }
        List<Segment> pieces = IntStream.range(1, points.size())
                .mapToObj(i -> new Segment(points.get(i - 1), points.get(i)))
                .flatMap(leg -> region.cutAtFaces(leg, ROUNDING).stream())
                .toList();
        int[] within = IntStream.range(0, pieces.size())
                .filter(i -> region.covers(pieces.get(i), ROUNDING))
                .toArray();
        if (within.length == 0) {
            faults.fault(
                    path,
                    "lies outside the concrete, from " + points.get(0) + "; give it in the coordinates of the outline");
            return false;
        }
        int last = within[within.length - 1];
        List<Point> exits = new ArrayList<>();
        if (within[0] > 0 && !mayLeave(pieces.get(within[0]).from(), start)) {
            exits.add(pieces.get(within[0]).from());
        }
        IntStream.range(1, within.length)
                .filter(k -> within[k] > within[k - 1] + 1)
                .forEach(k -> exits.add(pieces.get(within[k - 1]).to()));
        if (last + 1 < pieces.size() && !mayLeave(pieces.get(last).to(), end)) {
            exits.add(pieces.get(last).to());
        }
        if (!exits.isEmpty()) {
            faults.fault(
                    path,
                    "goes outside the concrete at " + exits.get(0)
                            + "; a bar may leave only through a clamp or a cut, or at an end that is continued");
        }
        return exits.isEmpty();
    }

    private boolean mayLeave(Point exit, BarEnd end) {
        return end == BarEnd.CONTINUED || region.clearance(exit) > ROUNDING;
    }
}
