package stt.common.codes.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stt.common.codes.internal.provisions.Finding;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.geometry.Point;
import stt.common.geometry.Segment;
import stt.common.internal.rebar.Bars;
import stt.common.truss.Truss;

/** The ties that enclose hooks with little cover, at three diameters of the hooked bar: ACI 318-19, 25.4.3.4. */
public final class HookTies {
    private static final double SPACING = 3;

    /** The least that a tie reaches to each side of the axis, in mm, so that it can be bent. */
    private static final double LEAST_REACH = 50;

    private HookTies() {}

    /** Adds the ties that the ends of some bars need. The clause names the code. */
    public static List<Finding> add(ChosenBars bars, Truss truss, Links links, String clause) {
        List<Finding> findings = new ArrayList<>();
        Truss.Member member = truss.members().get(bars.member());
        Segment axis = truss.axis(bars.member());
        for (int index = 0; index < 2; index++) {
            ChosenBars.End end = index == 0 ? bars.from() : bars.to();
            if (end.inTies()) {
                Point onward = axis.direction().times(index == 0 ? -1 : 1);
                Point tip = (index == 0 ? axis.from() : axis.to()).plus(onward.times(end.extension()));
                double widest = SPACING * bars.diameter();
                double reach = Math.max(
                        LEAST_REACH,
                        (bars.layers() - 1) * bars.arrangement().pitch() / 2 + bars.diameter() / 2 + Bars.LINK);
                String place = "tie " + member.id() + " at node "
                        + truss.nodes()
                                .get(index == 0 ? member.from() : member.to())
                                .id();
                Segment band = new Segment(tip, tip.minus(onward.times(end.length())));
                Optional<LinkRow> row = links.addLightest(
                        new Links.Place("round the hooks of " + place, band, onward.left(), reach, reach, widest, 1));
                findings.add(new Finding(
                        Rule.HOOK_TIES,
                        "ties round the hooks of " + place,
                        bars.member(),
                        -1,
                        row.map(LinkRow::spacing).orElse(widest),
                        row.isPresent() ? widest : 0,
                        "mm",
                        clause,
                        row.map(LinkRow::toString).orElse("no tie fits") + ", because the hooks have little cover",
                        "give the hooks more cover"));
            }
        }
        return findings;
    }
}
