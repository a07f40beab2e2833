package stt.common.codes;

import static stt.common.Numbers.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stt.common.codes.CodeCheck.Evaluation;
import stt.common.codes.WorstRequirements.Requirement;
import stt.common.codes.internal.layout.TrussLayout;
import stt.common.codes.internal.provisions.AnchorageLengths.Bond;
import stt.common.codes.internal.provisions.DesignStrengths;
import stt.common.codes.internal.provisions.Rule;
import stt.common.codes.internal.steel.BarArrangement;
import stt.common.codes.internal.steel.ChosenBars;
import stt.common.internal.rebar.Bars;
import stt.common.reinforcement.BarEnd;
import stt.common.truss.Detailing.GivenBars;

/** The bars of a checked truss, the devices that it relies on, and the lines about them. */
final class SteelReport {
    private static final Set<Rule> RULES = Set.of(
            Rule.TIE_AREA,
            Rule.BACK_FACE,
            Rule.ANCHORAGE,
            Rule.COMPRESSION_ANCHORAGE,
            Rule.LAYERS,
            Rule.SHARED_LAYERS,
            Rule.COMPRESSION_LAYERS,
            Rule.STIRRUP_SPACING,
            Rule.STIRRUPS_ALONG,
            Rule.LEGS_ACROSS,
            Rule.EXISTING_TIE,
            Rule.LEAST_TIE,
            Rule.PAD_PLACE,
            Rule.END_SHAPE);

    private static final Set<BarEnd> DEVICES = Set.of(BarEnd.LOOPED, BarEnd.HEADED, BarEnd.PLATED, BarEnd.WELDED);

    private final TrussLayout truss;
    private final ElementNames names;
    private final double[] existing;
    private final List<ChosenBars> ties;
    private final List<ChosenBars> all;
    private final Map<Integer, ChosenBars> byTie = new HashMap<>();
    private final Map<Integer, ChosenBars> byStrut = new HashMap<>();

    SteelReport(Evaluation found, List<ChosenBars> ties, ElementNames names) {
        this.truss = found.truss();
        this.names = names;
        this.ties = ties;
        existing = found.ties().existing();
        all = Stream.concat(ties.stream(), found.compressionBars().stream())
                .sorted(Comparator.comparingInt(ChosenBars::member))
                .toList();
        all.forEach(bars -> (bars.compression() ? byStrut : byTie).put(bars.member(), bars));
    }

    /** A tie that existing steel carries alone has no new bars. */
    List<Design.Tie> ties() {
        return IntStream.range(0, truss.members())
                .filter(member -> truss.tension(member) > 0)
                .mapToObj(member -> Optional.ofNullable(byTie.get(member))
                        .map(bars -> new Design.Tie(member, bars.needed(), text(bars), bars.area(), mass(bars)))
                        .orElse(new Design.Tie(member, 0, "no new bars", 0, 0)))
                .toList();
    }

    /** The bars of the ties and of the struts. */
    List<ChosenBars> chosen() {
        return all;
    }

    List<MemberBars> bars() {
        return all.stream()
                .map(bars -> new MemberBars(
                        bars.member(),
                        bars.compression(),
                        bars.count(),
                        bars.diameter(),
                        bars.layers(),
                        bars.spread(),
                        end(bars.from()),
                        end(bars.to()),
                        bars.thinner(),
                        layout(bars)))
                .toList();
    }

    List<String> devices() {
        List<String> devices = new ArrayList<>();
        for (ChosenBars bars : all) {
            if (bars.compression()) {
                devices.add(element(bars) + " counts on " + text(bars) + " in compression, held by links");
            }
            for (int arm = 2 * bars.member(); arm < 2 * bars.member() + 2; arm++) {
                ChosenBars.End end = arm % 2 == 0 ? bars.from() : bars.to();
                if (DEVICES.contains(end.type())) {
                    devices.add(element(bars) + " at " + names.node(truss.node(arm)) + " is " + end.description());
                }
            }
        }
        return List.copyOf(devices);
    }

    /** The codes allow a crowd of thin bars, but the check chooses one only as a last resort. */
    List<String> warnings() {
        return ties.stream()
                .filter(bars -> !bars.given() && bars.spread() == 0 && Bars.isCrowd(bars.count(), bars.diameter()))
                .map(bars -> element(bars) + " has " + text(bars) + ", which are hard to place; thicker bars need a"
                        + " longer anchorage, a head or a plate")
                .toList();
    }

    /** For the ties whose bars were chosen, and so always suffice, and for those that existing steel carries alone. */
    List<CheckLine> areaLines() {
        List<CheckLine> lines = new ArrayList<>();
        for (int member = 0; member < truss.members(); member++) {
            int worst = 0;
            for (int loadCase = 1; loadCase < truss.forces().loadCases(); loadCase++) {
                worst = truss.forces().force(loadCase, member) > truss.forces().force(worst, member) ? loadCase : worst;
            }
            ChosenBars bars = byTie.get(member);
            if (bars == null && truss.tension(member) > 0) {
                lines.add(line(new Requirement(
                        Rule.EXISTING_TIE, worst, member, -1, 0, truss.tension(member), existing[member], 0)));
            } else if (bars != null && !bars.given()) {
                DesignStrengths strengths = names.check().strengths();
                double strength = bars.spread() > 0 ? strengths.stirrup() : strengths.tie();
                double needed = 1000 * Math.max(0, truss.tension(member) - existing[member]) / strength;
                lines.add(names.line(
                        element(bars),
                        new Requirement(Rule.TIE_AREA, worst, member, -1, 0, needed, bars.area(), strength),
                        "mm²",
                        areaNote(bars)));
            }
        }
        return lines;
    }

    boolean describes(Rule rule) {
        return RULES.contains(rule);
    }

    CheckLine line(Requirement each) {
        boolean compression = each.rule() == Rule.COMPRESSION_ANCHORAGE || each.rule() == Rule.COMPRESSION_LAYERS;
        ChosenBars bars = (compression ? byStrut : byTie).get(each.member());
        if (bars == null) {
            String note = existing[each.member()] > 0
                    ? "the existing steel, as far as it is anchored"
                    : "no anchored bar lies about its axis";
            return names.line(
                    "tie " + names.member(each.member()), each, each.rule() == Rule.LEAST_TIE ? "mm²" : "kN", note);
        }
        String element = element(bars) + (each.node() < 0 ? "" : " at " + names.node(each.node()));
        String unit =
                switch (each.rule()) {
                    case TIE_AREA, LEAST_TIE -> "mm²";
                    case BACK_FACE -> "MPa";
                    case END_SHAPE -> "";
                    default -> "mm";
                };
        String clause = each.rule() == Rule.END_SHAPE || each.rule() == Rule.PAD_PLACE
                ? endAt(each, bars).clause()
                : "";
        return names.line(element, each, unit, clause, note(each, bars));
    }

    private ChosenBars.End endAt(Requirement each, ChosenBars bars) {
        return each.node() == truss.node(2 * bars.member()) ? bars.from() : bars.to();
    }

    private String note(Requirement each, ChosenBars bars) {
        ChosenBars.End end = endAt(each, bars);
        return switch (each.rule()) {
            case TIE_AREA -> "given: " + areaNote(bars);
            case BACK_FACE ->
                end.description() + "; it needs " + brief(Math.ceil(each.detail() * each.utilisation()))
                        + " mm of concrete about the axis, over the whole thickness, and has " + brief(each.detail());
            case ANCHORAGE, COMPRESSION_ANCHORAGE -> anchorageNote(each, bars, end);
            case STIRRUP_SPACING ->
                text(bars) + ", at least " + brief(each.detail()) + " mm apart, against the row's width";
            case LEAST_TIE -> "the least main tie; it has " + text(bars);
            case PAD_PLACE ->
                "from the root to the far edge of the pad, against the end of the straight bars, which are "
                        + end.description();
            case END_SHAPE ->
                end.clause().isEmpty()
                        ? "plain bars in tension must end in hooks"
                        : "the bars may not end " + end.type().key()
                                + " here; they need a flat loop, a welded bar, heads or a plate";
            case STIRRUPS_ALONG -> text(bars) + ": along the member";
            case LEGS_ACROSS -> text(bars) + ": between their legs, across the thickness";
            case SHARED_LAYERS -> "one bundle with the ties beside it: from its axis to a face, with cover";
            default -> text(bars) + ": from the axis to a face, with cover";
        };
    }

    private static String anchorageNote(Requirement each, ChosenBars bars, ChosenBars.End end) {
        String note = "Ø" + brief(bars.diameter()) + ", " + end.description();
        note += bars.spacing().isEmpty() ? "" : ", with " + bars.spacing();
        if (each.detail() < 1) {
            note += "; for the " + brief(Math.ceil(100 * each.detail())) + " % of the force that does not go on";
        }
        boolean mendable = each.utilisation() > 1 && !bars.compression() && end.type() != BarEnd.PLATED;
        return note + (mendable ? "; needs more length, or a plate" : "");
    }

    private String areaNote(ChosenBars bars) {
        return text(bars) + ", " + brief(mass(bars)) + " kg"
                + (existing[bars.member()] > 0
                        ? "; existing steel takes " + brief(existing[bars.member()]) + " kN"
                        : "");
    }

    private String element(ChosenBars bars) {
        return (bars.compression() ? "strut " : "tie ") + names.member(bars.member());
    }

    private double mass(ChosenBars bars) {
        return Bars.massOf(bars.area() * truss.length(bars.member()));
    }

    /** Such as {@code 9 Ø25 in 2 layers}, or {@code 12 Ø10 as 6 stirrups over 700 mm}. */
    private static String text(ChosenBars bars) {
        String text = new GivenBars(bars.count(), bars.diameter(), bars.thinner())
                .groups().stream()
                        .map(group -> group.count() + " Ø" + brief(group.diameter()))
                        .collect(Collectors.joining(" + "));
        if (bars.spread() > 0) {
            String stirrups = bars.layers() == 1 ? "1 stirrup" : bars.layers() + " stirrups";
            return text + " as " + stirrups + " over " + brief(Math.rint(bars.spread())) + " mm";
        }
        return text + (bars.layers() > 1 ? " in " + bars.layers() + " layers" : "");
    }

    /** A bar that stops along the member has the worse bond of its two ends. */
    private MemberBars.Layout layout(ChosenBars bars) {
        BarArrangement lying = bars.arrangement();
        double topBar = IntStream.of(2 * bars.member(), 2 * bars.member() + 1)
                .mapToDouble(arm ->
                        names.check().steel().topBar(truss.x(truss.node(arm)), truss.y(truss.node(arm)), truss.dx(arm)))
                .max()
                .orElseThrow();
        return new MemberBars.Layout(
                lying.perLayer(),
                lying.gap(),
                lying.pitch(),
                lying.sideCover(),
                lying.cover(),
                lying.lengths().straight(Bond.full(topBar)));
    }

    private static MemberBars.End end(ChosenBars.End end) {
        return new MemberBars.End(end.type(), end.extension(), end.bendRadius(), end.next());
    }
}
