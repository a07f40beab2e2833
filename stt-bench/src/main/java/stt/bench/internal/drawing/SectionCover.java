package stt.bench.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stt.common.bars.CageSection;
import stt.common.geometry.Point;
import stt.common.geometry.Region;
import stt.common.geometry.Segment;
import stt.common.internal.cage.BarAxis;
import stt.common.problem.Problem;
import stt.common.reinforcement.Cage;

/** The least clear cover of the new bars that a section shows, measured where they really lie. */
final class SectionCover {
    private SectionCover() {}

    /** A line for the two sides and one for the faces of the outline, each with that of the main bars if it is more. */
    static List<String> lines(Problem problem, CageSection section) {
        Segment line = section.line();
        List<Place> places = Stream.concat(
                        section.cuts().stream()
                                .map(cut -> new Place(cut.bar(), line.at(cut.along() / line.length()), cut.z())),
                        section.alongside().stream().flatMap(outline -> BarAxis.of(outline.bar()).points().stream()
                                .map(point -> new Place(outline.bar(), point.inPlane(), point.z()))))
                .filter(place -> !place.bar().existing())
                .toList();
        Region region = problem.region();
        return Stream.of(
                        line(
                                "Side cover ",
                                places,
                                place -> problem.thicknesses().at(place.at()) / 2 - Math.abs(place.z())),
                        line(
                                "Face cover ",
                                places,
                                place -> region.clearance(place.at())
                                        * (region.covers(new Segment(place.at(), place.at()), 1) ? 1 : -1)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> line(String name, List<Place> places, ToDoubleFunction<Place> toAxis) {
        double least = least(places.stream(), toAxis);
        double main = least(places.stream().filter(place -> place.bar().role() == Cage.Role.MAIN), toAxis);
        return Double.isFinite(least)
                ? Optional.of(name + RowWords.millimetres(least) + " mm"
                        + (Double.isFinite(main) && main > least + 1
                                ? ", main bars " + RowWords.millimetres(main) + " mm"
                                : ""))
                : Optional.empty();
    }

    private static double least(Stream<Place> places, ToDoubleFunction<Place> toAxis) {
        return places.mapToDouble(
                        place -> toAxis.applyAsDouble(place) - place.bar().diameter() / 2)
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** A point of a bar's axis. */
    private record Place(Cage.Bar bar, Point at, double z) {}
}
