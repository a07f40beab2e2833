package stt.common.internal.nodes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.truss.LoadedTruss;
import stt.common.truss.Truss;

/**
 * The rules of admissibility on where members lie, as smooth functions of the nodes' places near a given truss. A member
 * comes nearest to a face either at one of its nodes or at one of the face's ends, so there is one function for each
 * node and each face near it, and one for each member and each such end. Distances are signed: they go on falling when
 * the member passes through.
 */
public final class FaceDistances {
    /** Nearer than this, in mm, a point may have strayed past a face, so its side is taken from the face. */
    private static final double TOUCHING = 1;

    /** A face is turned this far towards the void, so that a member which runs along it has the void on one side too. */
    private static final double TOWARDS_VOID = 0.1;

    private final List<NodeToFace> nodes = new ArrayList<>();
    /** A set, because two faces end at each corner. */
    private final Set<MemberToCorner> members = new LinkedHashSet<>();

    /** A piece of the boundary with the concrete on its left, and the distance that ties keep from it. */
    public record Face(Segment edge, boolean free, double cover) {
        double least(boolean tie, double gap) {
            return free ? Math.max(gap, tie ? cover : 0) : 0;
        }

        double distance(Point point) {
            double fraction = edge.fractionOf(point);
            return fraction < 0 || fraction > 1 ? edge.distance(point) : height(point);
        }

        /** The unit vector along which that distance grows. */
        Point away(Point point) {
            double fraction = edge.fractionOf(point);
            boolean beyond = (fraction < 0 || fraction > 1) && edge.distance(point) > Region.TOLERANCE;
            return beyond
                    ? point.minus(edge.nearest(point)).unit()
                    : edge.direction().left();
        }

        private double height(Point point) {
            return edge.direction().cross(point.minus(edge.from()));
        }
    }

    /**
     * The stretch of a member that cuts a corner off the void.
     *
     * @param from the fraction of the member at which it leaves the concrete
     * @param to that at which it comes back
     * @param side positive if most of the void is on its left
     */
    private record VoidCrossing(double from, double to, double side) {
        static @Nullable VoidCrossing of(Segment axis, List<Face> faces) {
            VoidCrossing cut = null;
            Point along = axis.direction();
            for (Face face : faces) {
                double first = along.cross(face.edge().from().minus(axis.from()));
                double second = along.cross(face.edge().to().minus(axis.from()));
                double at = first * second < 0 ? axis.fractionOf(face.edge().at(first / (first - second))) : -1;
                if (face.free() && at > 0 && at < 1) {
                    cut = cut == null
                            ? new VoidCrossing(at, at, first + second)
                            : new VoidCrossing(Math.min(cut.from, at), Math.max(cut.to, at), cut.side + first + second);
                }
            }
            return cut;
        }

        /** Whether a corner is in the piece that is cut off, which is no deeper than the rest is. */
        boolean severs(double fraction, double offset) {
            return fraction >= from && fraction <= to && offset * side < 0 && Math.abs(offset) < Math.abs(side);
        }
    }

    private record NodeToFace(int node, Face face, double least) {}

    private record MemberToCorner(int member, Point corner, double side, double least, double cover) {}

    /**
     * One distance to first order: its width in mm, and the rates at which that grows with the shifts of two nodes.
     *
     * @param member the index of the member that passes a corner, or -1 if the first node lies near a face
     * @param cover the distance that a tie keeps there
     */
    public record Gap(
            int member, double cover, int first, Point firstRate, int second, Point secondRate, double width) {}

    /** Lists the pairs that are within a reach, in mm, of their limit. Every member keeps the gap from free faces. */
    public FaceDistances(List<Face> faces, LoadedTruss loaded, double gap, double reach) {
        Truss truss = loaded.truss();
        boolean[] tied = new boolean[truss.nodes().size()];
        for (int m = 0; m < truss.members().size(); m++) {
            Truss.Member member = truss.members().get(m);
            boolean tie = loaded.isTie(m);
            tied[member.from()] |= tie;
            tied[member.to()] |= tie;
            Segment axis = truss.axis(m);
            VoidCrossing cut = VoidCrossing.of(axis, faces);
            for (Face face : faces) {
                addCorner(m, axis, cut, face, true, face.least(tie, gap), reach);
                addCorner(m, axis, cut, face, false, face.least(tie, gap), reach);
            }
        }
        for (int node = 0; node < tied.length; node++) {
            Point at = truss.point(node);
            for (Face face : faces) {
                double least = face.least(tied[node], gap);
                if (face.edge().distance(at) < least + reach && face.height(at) > -TOUCHING) {
                    nodes.add(new NodeToFace(node, face, least));
                }
            }
        }
    }

    /** The free faces, and then every face with no cover, so that no node passes a clamp either. */
    public static List<Face> faces(Region region) {
        List<Face> faces = new ArrayList<>();
        region.freeFaces().forEach(edge -> faces.add(new Face(inwardsLeft(region, edge), true, region.axisDistance())));
        region.faces().stream()
                .filter(edge -> !region.freeFaces().contains(edge))
                .forEach(edge -> faces.add(new Face(inwardsLeft(region, edge), false, 0)));
        return faces;
    }

    /** By how much each distance falls short, in mm; negative where there is room. */
    public double[] shortfalls(Truss truss) {
        double[] shortfalls = new double[nodes.size() + members.size()];
        int row = 0;
        for (NodeToFace pair : nodes) {
            shortfalls[row++] = pair.least() - pair.face().distance(truss.point(pair.node()));
        }
        for (MemberToCorner pair : members) {
            Segment axis = truss.axis(pair.member());
            double fraction = axis.fractionOf(pair.corner());
            double distance = fraction < 0 || fraction > 1
                    ? axis.distance(pair.corner())
                    : pair.side() * axis.direction().cross(pair.corner().minus(axis.from()));
            shortfalls[row++] = pair.least() - distance;
        }
        return shortfalls;
    }

    /** The same distances with their slopes, for the truss that they were listed for. */
    public List<Gap> gaps(Truss truss) {
        List<Gap> gaps = new ArrayList<>();
        for (NodeToFace pair : nodes) {
            Point at = truss.point(pair.node());
            Face face = pair.face();
            gaps.add(new Gap(-1, face.cover(), pair.node(), face.away(at), pair.node(), Point.ZERO, face.distance(at)));
        }
        for (MemberToCorner pair : members) {
            int m = pair.member();
            Segment axis = truss.axis(m);
            double fraction = axis.fractionOf(pair.corner());
            Point away = axis.direction().left().times(-pair.side());
            gaps.add(new Gap(
                    m,
                    pair.cover(),
                    truss.from(m),
                    away.times(1 - fraction),
                    truss.to(m),
                    away.times(fraction),
                    away.dot(axis.from().minus(pair.corner()))));
        }
        return gaps;
    }

    /** A member that touches a corner has the void on the side to which the corner's face runs, or that it looks at. */
    private void addCorner(
            int member,
            Segment axis,
            @Nullable VoidCrossing cut,
            Face face,
            boolean first,
            double least,
            double reach) {
        Segment edge = face.edge();
        Point corner = first ? edge.from() : edge.to();
        double fraction = axis.fractionOf(corner);
        if (fraction <= 0 || fraction >= 1 || axis.distance(corner) > least + reach) {
            return;
        }
        Point along = axis.direction();
        double offset = along.cross(corner.minus(axis.from()));
        if (cut != null && cut.severs(fraction, offset)) {
            offset = cut.side();
        } else if (Math.abs(offset) < TOUCHING) {
            Point run = edge.direction().times(first ? 1 : -1);
            offset = along.cross(run.minus(edge.direction().left().times(TOWARDS_VOID)));
        }
        members.add(new MemberToCorner(member, corner, Math.signum(offset), least, face.cover()));
    }

    private static Segment inwardsLeft(Region region, Segment edge) {
        return region.inwardNormal(edge).dot(edge.direction().left()) > 0 ? edge : new Segment(edge.to(), edge.from());
    }
}
