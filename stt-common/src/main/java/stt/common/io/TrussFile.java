package stt.common.io;

import static stt.common.internal.text.JsonText.object;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import stt.common.InvalidInputException;
import stt.common.geometry.Point;
import stt.common.internal.text.Faults;
import stt.common.internal.text.JsonField;
import stt.common.internal.text.JsonText;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;
import stt.common.internal.text.Unit;
import stt.common.truss.Detailing;
import stt.common.truss.Detailing.Detail;
import stt.common.truss.DrawnTruss;
import stt.common.truss.Provenance;
import stt.common.truss.Truss;

/**
 * Reads and writes a truss. The methods that return a {@link DrawnTruss} keep what a file says of bars, ends and forces. A wrong file is refused with an {@link stt.common.InvalidInputException}
 * that holds every fault.
 */
public final class TrussFile {
    /** A name that is fit for titles and tables. */
    private static final Pattern GENERATOR = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._ -]{0,79}");

    private TrussFile() {}

    /** Reads the nodes and members of a JSON file, which may be a whole model. */
    public static Truss read(Path file) {
        return read(file, note -> {});
    }

    /** The same, telling the listener what had to be guessed, such as the encoding. */
    public static Truss read(Path file, Consumer<String> notes) {
        return noteLooseNodes(read(source(file, notes), false).truss(), file, notes);
    }

    /** Reads a CSV table of nodes (id, x, y) and one of members (from, to, and perhaps id). */
    public static Truss read(Path nodes, Path members) {
        return read(nodes, members, note -> {});
    }

    /** The same, telling the listener what had to be guessed, such as the encoding. */
    public static Truss read(Path nodes, Path members, Consumer<String> notes) {
        return noteLooseNodes(TrussTables.read(source(nodes, notes), source(members, notes)), nodes, notes);
    }

    /** Reads a JSON text that messages call by the given name. */
    public static Truss parse(String text, String sourceName) {
        return read(Source.of(sourceName, text, SizeLimit.DATA), false).truss();
    }

    /** Reads a JSON file with all that it says of its members, telling the listener what had to be guessed. */
    public static DrawnTruss readDrawn(Path file, Consumer<String> notes) {
        DrawnTruss drawn = read(source(file, notes), true);
        noteLooseNodes(drawn.truss(), file, notes);
        return drawn;
    }

    /** The same for a CSV table of nodes and one of members. Forces in a table are not read. */
    public static DrawnTruss readDrawn(Path nodes, Path members, Consumer<String> notes) {
        DrawnTruss drawn = TrussTables.read(source(nodes, notes), source(members, notes), true);
        noteLooseNodes(drawn.truss(), nodes, notes);
        return drawn;
    }

    /** The same for a JSON text that messages call by the given name. */
    public static DrawnTruss parseDrawn(String text, String sourceName) {
        return read(Source.of(sourceName, text, SizeLimit.DATA), true);
    }

    /**
     * Reads a truss from the straight lines of a DXF drawing, such as stt's own {@code truss.dxf}. Lines that cross are not
     * joined.
     *
     * @param file a text or binary DXF file
     * @param layers those that hold the members. With none, they are those called TRUSS, STM, MEMBERS, STRUTS, TIES or IDLE,
     *     or else the only one with lines.
     * @param unit of its coordinates: mm, cm, m, in or ft. With null it is the drawing's own, or else mm.
     * @param notes hears what had to be guessed
     */
    public static Truss readDxf(Path file, List<String> layers, @Nullable String unit, Consumer<String> notes) {
        Optional<Unit> given = Optional.ofNullable(unit).map(name -> Unit.Dimension.LENGTH
                .unit(name)
                .orElseThrow(() -> new InvalidInputException(Unit.Dimension.LENGTH.unknown(name))));
        return TrussDrawing.read(file, layers, given, notes);
    }

    /** The text of a file that reads back as the same truss. */
    public static String toJson(Truss truss) {
        return toJson(truss, Detailing.NONE);
    }

    /** The same with what is said of its bars and their ends. */
    public static String toJson(Truss truss, Detailing detailing) {
        return JsonText.of(
                object("format", JsonField.FORMAT, "nodes", nodes(truss), "members", members(truss, detailing)));
    }

    static List<Map<String, Object>> nodes(Truss truss) {
        return truss.nodes().stream()
                .map(node -> object(
                        "id", node.id(), "x", node.at().x(), "y", node.at().y()))
                .toList();
    }

    static List<Map<String, Object>> members(Truss truss, Detailing detailing) {
        List<Map<String, Object>> members = new ArrayList<>();
        for (Truss.Member member : truss.members()) {
            String from = truss.nodes().get(member.from()).id();
            String to = truss.nodes().get(member.to()).id();
            Map<String, Object> plain = object("id", member.id(), "from", from, "to", to);
            plain.putAll(DetailText.plain(detailing.of(members.size())));
            members.add(plain);
        }
        return members;
    }

    /** A node that no member meets is legal, but is more often a row of totals or a forgotten member. */
    private static Truss noteLooseNodes(Truss truss, Path file, Consumer<String> notes) {
        BitSet met = new BitSet();
        for (Truss.Member member : truss.members()) {
            met.set(member.from());
            met.set(member.to());
        }
        int loose = truss.nodes().size() - met.cardinality();
        if (loose > 0) {
            notes.accept(file.getFileName() + ": no member meets node "
                    + Faults.quote(truss.nodes().get(met.nextClearBit(0)).id())
                    + (loose > 1 ? " or " + (loose - 1) + " more" : ""));
        }
        return truss;
    }

    private static Source source(Path file, Consumer<String> notes) {
        Source source = Source.read(file, SizeLimit.DATA);
        source.notes().forEach(notes);
        return source;
    }

    private static DrawnTruss read(Source source, boolean mending) {
        return read(JsonField.root(source, SizeLimit.DATA), mending);
    }

    /** A model may hold more than this release writes, so only a drawn truss has its keys checked. */
    static DrawnTruss read(JsonField root, boolean mending) {
        if (root.find("outline").isPresent() && !root.find("members").isPresent()) {
            root.fault("holds a problem, not a truss; check the order of the files");
        }
        JsonField.Members file = root.find("generator").isPresent()
                ? new JsonField.Members(Map.of(
                        "units", root.find("units"), "nodes", root.find("nodes"), "members", root.find("members")))
                : root.object("$schema", "format", "name", "description", "units", "nodes", "members");
        Units units = Units.read(file.get("units"));
        TrussDraft draft = new TrussDraft(mending);
        for (JsonField field : rows(file.get("nodes"))) {
            JsonField.Members node = field.object("id", "x", "y");
            Point at = new Point(
                    node.get("x").number(units.length()), node.get("y").number(units.length()));
            draft.node(id(node.get("id")), at, node.get("id")::fault);
        }
        for (JsonField field : rows(file.get("members"))) {
            JsonField.Members member = field.object(
                    "id", "from", "to", "bars", "compressionBars", "fromEnd", "toEnd", "ends", "forces", "steelArea");
            String id = member.get("id").isGiven() ? id(member.get("id")) : "";
            String from = id(member.get("from"));
            String to = id(member.get("to"));
            Detail detail = DetailText.read(member, units.length());
            if (!field.isFaulty()) {
                draft.member(
                        id, from, to, detail, mending ? forces(member.get("forces"), units) : Map.of(), field::fault);
            }
        }
        root.faults().refuseIfAny();
        return draft.build(provenance(root));
    }

    /** Nothing here is a reason to refuse a truss: one whose account of itself is not sound counts as drawn. */
    private static Provenance provenance(JsonField root) {
        JsonField generator = root.find("generator");
        if (!generator.isText() || !GENERATOR.matcher(generator.text()).matches()) {
            return Provenance.DRAWN;
        }
        Provenance provenance = ModelFile.provenance(root);
        return root.find("options").isFaulty() ? Provenance.DRAWN : provenance;
    }

    /** Only those that are numbers, since a truss that is solved again needs none. */
    private static Map<String, Double> forces(JsonField field, Units units) {
        Map<String, Double> forces = new LinkedHashMap<>();
        if (field.isObject()) {
            field.entries().stream()
                    .filter(JsonField::isNumber)
                    .forEach(entry -> forces.put(entry.key(), entry.number(units.force())));
        }
        return forces;
    }

    private static List<JsonField> rows(JsonField list) {
        List<JsonField> rows = list.items();
        if (rows.isEmpty()) {
            list.fault("is empty; a truss needs two nodes and a member");
        }
        return rows;
    }

    private static String id(JsonField field) {
        return Source.trim(field.text());
    }
}
