package stt.common.codes.internal.steel;

import java.util.ArrayList;
import java.util.List;
import stt.common.codes.internal.layout.CrossSection;
import stt.common.codes.internal.layout.NodeForces;
import stt.common.codes.internal.layout.Plate;
import stt.common.codes.internal.layout.Ramp;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.Requirements;
import stt.common.codes.internal.provisions.Rule;
import stt.common.geometry.Segment;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.GivenBars;

/** The bars that a truss gives to its struts. They must fit about the axis, and be developed straight beyond each node. */
public final class CompressionBars {
    /** Below this many mm an available length counts as a little more than it is, so that its utilisation is finite. */
    private static final double TINY = 10;

    private final SteelRules rules;
    private final TrussLayout truss;
    private final Detailing detailing;
    private final double[] areas;

    /** Reads the bars of the members that some load case compresses. */
    public CompressionBars(SteelRules rules, TrussLayout truss, Detailing detailing) {
        this.rules = rules;
        this.truss = truss;
        this.detailing = detailing;
        areas = new double[truss.members()];
        detailing.members().forEach((member, detail) -> {
            GivenBars given = detail.compressionBars();
            if (given != null && truss.forces().isStrut(member)) {
                areas[member] = given.area();
            }
        });
    }

    /** The force in kN that each member's bars can take. */
    public double[] forces() {
        double[] forces = new double[areas.length];
        for (int m = 0; m < areas.length; m++) {
            forces[m] = areas[m] * rules.strengths().compressionBar() / 1000;
        }
        return forces;
    }

    /** Reports the requirements on the bars, and returns them in the order of the members. */
    public List<ChosenBars> check(List<NodeForces> cases, Requirements out) {
        List<ChosenBars> built = new ArrayList<>();
        detailing.members().forEach((member, detail) -> {
            GivenBars given = detail.compressionBars();
            if (given != null && areas[member] > 0) {
                NodeForces worst = cases.get(0);
                for (NodeForces forces : cases) {
                    worst = forces.compression()[member] > worst.compression()[member] ? forces : worst;
                }
                built.add(check(member, given, worst, out));
            }
        });
        return built;
    }

    private ChosenBars check(int member, GivenBars given, NodeForces forces, Requirements out) {
        Segment axis = truss.forces().truss().axis(member);
        BarArrangement bars = rules.in(rules.boundary().thickness().least(axis)).closest(given.diameter());
        int layers = (given.groups().stream().mapToInt(GivenBars::count).sum() + bars.perLayer() - 1) / bars.perLayer();
        CrossSection section = new CrossSection(rules.boundary(), truss, areas, new double[areas.length]);
        double room = new TieRoom(section, truss, areas, member).least();
        out.add(Rule.COMPRESSION_LAYERS, forces.loadCase(), member, -1, 0, bars.halfDepth(layers), room, layers);
        return new ChosenBars(
                member,
                true,
                areas[member],
                given.count(),
                given.diameter(),
                given.thinner(),
                layers,
                0,
                true,
                "",
                bars,
                end(2 * member, bars, forces, out),
                end(2 * member + 1, bars, forces, out));
    }

    private ChosenBars.End end(int arm, BarArrangement bars, NodeForces forces, Requirements out) {
        int node = truss.node(arm);
        if (truss.clamp(node) != null) {
            return ChosenBars.End.plain(BarEnd.CONTINUED, 0, "runs on");
        }
        Plate plate = forces.pushing(node);
        double ahead =
                plate == null ? 0 : plate.width() / 2 * Math.abs(plate.face().tangential(truss.dx(arm), truss.dy(arm)));
        double beyond = TieEnd.roomBeyond(arm, truss, rules.boundary());
        double needed = bars.lengths().compressed(rules.topBar(truss.x(node), truss.y(node), truss.dx(arm)));
        double available = Ramp.positive(ahead + beyond, TINY);
        out.add(Rule.COMPRESSION_ANCHORAGE, forces.loadCase(), arm / 2, node, 0, needed, available, 1);
        return ChosenBars.End.plain(BarEnd.STRAIGHT, Math.min(beyond, Math.max(ahead, needed - ahead)), "straight");
    }
}
