package stt.common.codes.internal.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.codes.internal.provisions.AnchorageLengths;
import stt.common.codes.internal.provisions.BarProvisions;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarStock;

/**
 * One way of laying out the bars of a tie, whatever their number. Lengths are in mm.
 *
 * @param gap the least clear gap between the bars of a layer
 * @param sideCover from the two faces of the wall
 * @param cover from a free face in the plane
 * @param perLayer the most bars that fit side by side
 * @param pitch between the axes of neighbouring layers
 * @param excess the steel provided as a multiple of that needed, which shortens the anchorage
 * @param loops side by side in a layer; 0 if the bars are not looped
 */
public record BarArrangement(
        double diameter,
        double gap,
        double sideCover,
        double cover,
        int perLayer,
        double pitch,
        double excess,
        int loops,
        AnchorageLengths lengths) {
    /** Ties at three diameters round the hooks of a thinner bar would be too close to cast, so those hooks need their cover. */
    static final double THINNEST_IN_TIES = 15;

    /** The most steel that is added to shorten an anchorage. */
    private static final double MOST_EXCESS = 1.3;

    /** Loops lie this many diameters apart, so that the concrete between them can bear. */
    private static final double LOOP_PITCH = 4;

    /** The cover that standard heads need, in diameters: ACI 318, 25.4.4.1. */
    private static final double HEAD_COVER = 2;

    /** All that the check may choose from, in concrete of a thickness and with a cover to main bars. */
    static List<BarArrangement> standard(BarProvisions code, BarStock stock, double thickness, double cover) {
        List<BarArrangement> all = new ArrayList<>();
        for (double excess : new double[] {1, MOST_EXCESS}) {
            for (double diameter : stock.diameters()) {
                all.addAll(of(code, diameter, excess, thickness, cover));
            }
        }
        return List.copyOf(all);
    }

    /** Those of one diameter: the closest first, and then the wider ones that earn the code's reductions. */
    static List<BarArrangement> of(
            BarProvisions code, double diameter, double excess, double thickness, double leastCover) {
        double cover = Math.max(diameter, leastCover);
        List<BarArrangement> all = new ArrayList<>();
        for (BarProvisions.Spacing multiples : code.spacings()) {
            double gap = Math.max(code.leastGap(diameter), multiples.gap() * diameter);
            double side = Math.max(cover, multiples.sideCover() * diameter);
            int fitting = (int) Math.floor((thickness - 2 * side + gap) / (diameter + gap));
            if (fitting >= 1 || all.isEmpty()) {
                double pitch = diameter + code.gapBetweenLayers(diameter, gap);
                double there = Math.min(side, Math.max(0, thickness - diameter) / 2);
                AnchorageLengths lengths = code.lengths(new BarProvisions.BarPosition(diameter, gap, there, cover));
                all.add(new BarArrangement(
                        diameter, gap, side, cover, Math.max(1, fitting), pitch, excess, 0, lengths));
            }
        }
        return diameter < THINNEST_IN_TIES
                ? all.stream()
                        .flatMap(bars -> bars.withSideCover(code.hookCoverWithoutTies(), thickness))
                        .toList()
                : all;
    }

    /** The same bars bent into loops: one to a layer, and then two, or as many as can be bent side by side. */
    static List<BarArrangement> inLoops(List<BarArrangement> arrangements, BarProvisions code, double thickness) {
        List<BarArrangement> all = new ArrayList<>();
        for (BarArrangement bars : arrangements) {
            double each = Math.max(code.leastMandrel(bars.diameter), bars.gap) + 2 * bars.diameter + bars.gap;
            int most = Math.max(1, (int) Math.floor((thickness - 2 * bars.sideCover + bars.gap) / each));
            IntStream.of(1, Math.min(2, most), most).distinct().forEach(loops -> all.add(bars.looped(loops)));
        }
        return List.copyOf(all);
    }

    private BarArrangement looped(int abreast) {
        return new BarArrangement(
                diameter,
                gap,
                sideCover,
                cover,
                Math.min(2 * abreast, perLayer),
                Math.max(pitch, LOOP_PITCH * diameter),
                excess,
                abreast,
                lengths);
    }

    /** This one, and the same with a wider side cover if it has less and a bar still fits. */
    Stream<BarArrangement> withSideCover(double wider, double thickness) {
        int fitting = (int) Math.floor((thickness - 2 * wider + gap) / (diameter + gap));
        return wider <= sideCover || fitting < 2 || loops > 0
                ? Stream.of(this)
                : Stream.of(
                        this, new BarArrangement(diameter, gap, wider, cover, fitting, pitch, excess, loops, lengths));
    }

    /** The inside diameter that each loop has room for in concrete of a thickness. */
    double widestMandrel(double thickness) {
        return Math.max(1, (thickness - 2 * sideCover + gap) / loops - gap - 2 * diameter);
    }

    /** Whether the cover in the plane and the gap between layers are what standard heads need at the sides. */
    boolean hasRoomForHeads() {
        return cover >= HEAD_COVER * diameter && pitch >= diameter + gap;
    }

    /** This one, and the same with that room if it lacks nothing else for standard heads. */
    Stream<BarArrangement> withRoomForHeads() {
        if (hasRoomForHeads() || Double.isInfinite(lengths.headed())) {
            return Stream.of(this);
        }
        double deeper = Math.max(cover, HEAD_COVER * diameter);
        return Stream.of(
                this,
                new BarArrangement(
                        diameter,
                        gap,
                        sideCover,
                        deeper,
                        perLayer,
                        Math.max(pitch, diameter + gap),
                        excess,
                        loops,
                        lengths));
    }

    /** Of one bar, in mm². */
    double barArea() {
        return Bars.areaOf(diameter);
    }

    /** The area provided for one that is needed, before it is rounded up to whole bars. There is a bar at each face. */
    double provided(double needed) {
        return Math.max(excess * needed, Math.min(2, perLayer) * barArea());
    }

    /** The number of bars for an area that is needed. */
    int count(double needed) {
        int count = (int) Math.ceil(provided(needed) / barArea() - 1e-9);
        return loops > 0 && perLayer > 1 ? count + count % 2 : count;
    }

    /** From the axis of some layers to the face that they must keep their cover from. */
    double halfDepth(double layers) {
        return cover + diameter / 2 + (layers - 1) * pitch / 2;
    }

    /**
     * How far an area of bars uses the room beside their axis. It is the better of two whole numbers of layers, each
     * judged by the area that it holds and by the depth that it takes, and so has no step where a layer is added.
     */
    double fit(double area, double room) {
        double layers = bestLayers(area, room);
        return Math.max(area / (layers * perLayer * barArea()), halfDepth(layers) / room);
    }

    /** The number of layers that {@link #fit} finds best. */
    double bestLayers(double area, double room) {
        double full = area / (perLayer * barArea());
        double base = halfDepth(0);
        double balanced = (Math.sqrt(base * base + 2 * pitch * full * room) - base) / pitch;
        double fewer = Math.max(1, Math.floor(balanced));
        return full / fewer <= halfDepth(fewer + 1) / room ? fewer : fewer + 1;
    }
}
