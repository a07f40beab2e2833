package stt.common.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import stt.common.InvalidInputException;
import stt.common.Numbers;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.geometry.Thickness;
import stt.common.position.StandardPosition;
import stt.common.problem.Problem;
import stt.common.problem.Support;

/**
 * Meshes any valid polygon with openings: a tensor grid inside, and a fringe of quadrilaterals and a few triangles along
 * the faces that are off the grid.
 *
 * <p>The grid has lines on the axis-parallel faces and steps, so an axis-parallel shape gets a plain grid unless two of its faces
 * are under a quarter of an element apart. The ends of clamps are nodes. The mesh covers the polygon exactly, except that
 * a curve drawn with faces under a third of an element long is followed with fewer, which changes the area by under 0.3 %.
 * An element is small only where the shape itself is. A mirrored, quarter-turned or moved problem gets the same mesh in
 * its own position, with the same numbering.
 */
public final class QuadMesher {
    /** The most elements that a mesh may have. The factors of a larger one would take several gigabytes. */
    public static final int MAX_ELEMENTS = 1_000_000;

    private QuadMesher() {}

    /**
     * Meshes a problem's concrete at its mesh size.
     *
     * @throws InvalidInputException if that would take more than {@link #MAX_ELEMENTS} elements
     */
    public static Mesh mesh(Problem problem) {
        return mesh(problem, List.of());
    }

    /**
     * The same, with nodes at further points of the faces, such as the edges of pads.
     *
     * @param problem gives the concrete and the mesh size
     * @param marks points on the faces, which should keep a quarter of an element from corners and from each other
     * @return the mesh
     */
    public static Mesh mesh(Problem problem, List<Point> marks) {
        // Single precision hides the rounding in a default size, which comes from the area and so differs by position.
        double size = (float) problem.meshSize();
        Region region = problem.region();
        requireWithinLimit(
                Math.max(region.area() / size / size, region.polygon().getLength() / size / 2), problem);

        StandardPosition position = StandardPosition.of(problem);
        List<Point> fixed = Stream.concat(clampEnds(problem), marks.stream())
                .map(position::apply)
                .toList();
        Outline drawn = new Outline(position.rings())
                .moved(corner -> corner)
                .withCorners(fixed)
                .coarsened(size, fixed);
        TensorGrid grid = new TensorGrid(
                drawn,
                Stream.concat(fixed.stream(), stepEnds(problem).map(position::apply))
                        .toList(),
                size);
        Outline snapped = drawn.moved(grid::snap);
        Outline outline = snapped.isValid() ? snapped : drawn;
        List<Segment> boundary = outline.faces().stream()
                .flatMap(face -> grid.divide(face).stream())
                .toList();
        long[] cells = grid.wholeCells(outline, boundary);
        requireWithinLimit(cells.length, problem);
        List<Quad> fringe = BoundaryElements.of(grid, cells, outline, boundary);
        requireWithinLimit(cells.length + fringe.size(), problem);
        return numbered(grid, cells, fringe, position);
    }

    private static Stream<Point> clampEnds(Problem problem) {
        return problem.supports().stream()
                .flatMap(support -> support instanceof Support.Clamp clamp
                        ? Stream.of(clamp.edge().from(), clamp.edge().to())
                        : Stream.empty());
    }

    /** Of the level and upright steps of the thickness, which then lie between elements. */
    private static Stream<Point> stepEnds(Problem problem) {
        return problem.thicknesses().steps().stream()
                .map(Thickness.Step::line)
                .filter(line -> Math.min(
                                Math.abs(line.to().x() - line.from().x()),
                                Math.abs(line.to().y() - line.from().y()))
                        <= Region.TOLERANCE)
                .flatMap(line -> Stream.of(line.from(), line.to()));
    }

    private static void requireWithinLimit(double elements, Problem problem) {
        if (elements > MAX_ELEMENTS) {
            throw new InvalidInputException("meshSize: " + Numbers.brief(problem.meshSize()) + " mm gives about "
                    + Numbers.brief(elements) + " elements, and the limit is " + MAX_ELEMENTS + "; make it larger");
        }
    }

    /** Numbers the nodes of the cells row by row, then those of the fringe, and takes them back to the problem's position. */
    private static Mesh numbered(TensorGrid grid, long[] cells, List<Quad> fringe, StandardPosition position) {
        long[] keys = LongStream.of(cells)
                .flatMap(cell -> LongStream.of(grid.corners(cell)))
                .toArray();
        long[] gridNodes = LongStream.of(keys).sorted().distinct().toArray();
        int[] corners = new int[keys.length + 4 * fringe.size()];
        int next = 0;
        for (long key : keys) {
            corners[next++] = Arrays.binarySearch(gridNodes, key);
        }
        Map<Point, Integer> others = new LinkedHashMap<>();
        for (Quad quad : fringe) {
            for (int i = 0; i < 4; i++) {
                int node = Arrays.binarySearch(gridNodes, grid.nodeAt(quad.corner(i)));
                corners[next++] = node >= 0
                        ? node
                        : others.computeIfAbsent(quad.corner(i), at -> gridNodes.length + others.size());
            }
        }
        if (position.mirrors()) {
            reverseWinding(corners);
        }
        List<Point> nodes =
                new ArrayList<>(LongStream.of(gridNodes).mapToObj(grid::node).toList());
        nodes.addAll(others.keySet());
        return new Mesh(nodes.stream().map(position::undo).toArray(Point[]::new), corners);
    }

    /** Turns a, b, c, d into b, a, d, c, which leaves the repeated node of a triangle last. */
    private static void reverseWinding(int[] corners) {
        for (int k = 0; k < corners.length; k += 2) {
            int first = corners[k];
            corners[k] = corners[k + 1];
            corners[k + 1] = first;
        }
    }
}
