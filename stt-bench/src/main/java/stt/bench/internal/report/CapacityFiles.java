package stt.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import stt.bench.internal.output.FileNames;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.output.Table;
import stt.bench.internal.output.Texts;
import stt.bench.internal.output.Vtu;
import stt.bench.internal.plot.CapacityFigures;
import stt.bench.internal.plot.Figure;
import stt.bench.internal.plot.Fonts;
import stt.common.Numbers;
import stt.common.capacity.Capacity;
import stt.common.capacity.CapacityFile;
import stt.common.capacity.CaseCapacity;
import stt.common.capacity.CaseCapacity.ConcreteState;
import stt.common.generator.Layer;
import stt.common.geometry.Point;
import stt.common.mesh.Mesh;

/** Writes everything about a capacity, under names that start with {@code capacity}, and keeps what a page needs of it. */
public final class CapacityFiles {
    private static final int LONGEST_NAME = 60;

    private final OutputFolder folder;
    private final String prefix;
    private final Capacity capacity;
    private final FileNames names = new FileNames();
    private final List<String> data = new ArrayList<>();
    private final List<PageFigure> figures = new ArrayList<>();

    private CapacityFiles(OutputFolder folder, String prefix, Capacity capacity) {
        this.folder = folder;
        this.prefix = prefix;
        this.capacity = capacity;
    }

    /**
     * Writes the result, the curves, and the state of the governing case.
     *
     * @param prefix what goes before each file's name: empty, or folders ending in a slash
     */
    public static CapacityFiles write(OutputFolder folder, String prefix, Capacity capacity) {
        CapacityFiles files = new CapacityFiles(folder, prefix, capacity);
        files.data("capacity.json", CapacityFile.toJson(capacity));
        files.state(files.governing(), "");
        if (PageFigure.areDrawn(folder)) {
            files.draw("capacity-curve", CapacityFigures.curves(capacity, files.title("load against displacement")));
        }
        return files;
    }

    /** Writes the states of the other load cases too, each under its name. */
    public CapacityFiles withEveryCase() {
        for (int loadCase = 0; loadCase < capacity.cases().size(); loadCase++) {
            if (loadCase != governing()) {
                state(loadCase, "-" + capacity.cases().get(loadCase).name());
            }
        }
        return this;
    }

    /** The load factor and the failure of each case. */
    public static Table table(Capacity capacity) {
        return new Table(
                List.of("Load case", "Load factor", "What fails"),
                capacity.cases().stream()
                        .map(result -> List.<Object>of(
                                result.name(),
                                result.loadFactor().isPresent()
                                        ? result.loadFactor().getAsDouble()
                                        : "not converged",
                                result.failure()))
                        .toList());
    }

    /** A sentence on the governing case. */
    public static String verdict(Capacity capacity) {
        CaseCapacity result = capacity.governing();
        return result.loadFactor().isEmpty()
                ? "In " + result.name() + " " + result.failure() + "."
                : "It carries "
                        + Numbers.decimals(Math.floor(100 * result.loadFactor().getAsDouble()) / 100, 2)
                        + " times the loads of " + result.name() + ": " + result.failure() + ".";
    }

    /** The compression field and the bars' stresses of the governing case, the curves, and then any other cases. */
    public List<PageFigure> figures() {
        return List.copyOf(figures);
    }

    /** Adds the verdict, the table, the figures, the assumptions and the links, without a heading. */
    public void addTo(Page page) {
        if (capacity.loadFactor().orElse(0) < 1) {
            page.failures(List.of(verdict(capacity)));
        } else {
            page.paragraph(verdict(capacity));
        }
        page.paragraph("By a nonlinear stress field at design strengths, "
                + (capacity.options().softening() ? "with" : "without") + " softening, on "
                + capacity.mesh().elementCount() + " elements of about " + Numbers.decimals(capacity.elementSize(), 0)
                + " mm. The factor is on the loads that are not constant.");
        page.table(table(capacity)).warnings(capacity.notes()).figures(figures).files(data);
    }

    private int governing() {
        return capacity.cases().indexOf(capacity.governing());
    }

    private String title(String what) {
        return Texts.shortened(capacity.problem().name(), LONGEST_NAME) + ": " + what;
    }

    private void state(int loadCase, String suffix) {
        CaseCapacity result = capacity.cases().get(loadCase);
        String field = names.claim("capacity-field" + suffix);
        String bars = names.claim("capacity-bars" + suffix);
        if (folder.figures().takesAll()) {
            Vtu.of(fields(result)).forEach(grid -> data(field + ".vtu", grid));
        }
        data(bars + ".csv", barTable(result).csv());
        if (Fonts.available() && folder.figures().takesAll()) {
            String which = capacity.cases().size() > 1 ? ", " + Texts.shortened(result.name(), LONGEST_NAME) : "";
            draw(field, CapacityFigures.compressionField(capacity, loadCase, title("compression field" + which)));
            draw(bars, CapacityFigures.barStresses(capacity, loadCase, title("bars" + which)));
        }
    }

    private List<Layer> fields(CaseCapacity result) {
        return List.of(
                field("compression (MPa)", result, state -> -state.stress().minor()),
                field("stress xx (MPa)", result, state -> state.stress().xx()),
                field("stress yy (MPa)", result, state -> state.stress().yy()),
                field("stress xy (MPa)", result, state -> state.stress().xy()),
                field("compression over strength", result, ConcreteState::utilisation),
                field("softening", result, ConcreteState::softening),
                field("greatest principal strain", result, ConcreteState::crackStrain),
                displacement("displacement x (mm)", result, Point::x),
                displacement("displacement y (mm)", result, Point::y));
    }

    private Layer field(String label, CaseCapacity result, ToDoubleFunction<ConcreteState> value) {
        return new Layer.Field(
                label,
                capacity.mesh(),
                result.concrete().stream().mapToDouble(value).toArray(),
                Layer.Scale.SIGNED);
    }

    private Layer displacement(String label, CaseCapacity result, ToDoubleFunction<Point> component) {
        Mesh mesh = capacity.mesh();
        double[] means = IntStream.range(0, mesh.elementCount())
                .mapToDouble(element -> IntStream.range(0, 4)
                        .mapToDouble(corner ->
                                component.applyAsDouble(result.displacements().get(mesh.corner(element, corner))) / 4)
                        .sum())
                .toArray();
        return new Layer.Field(label, mesh, means, Layer.Scale.SIGNED);
    }

    private static Table barTable(CaseCapacity result) {
        return new Table(
                List.of("bar", "x1", "y1", "x2", "y2", "stress", "limit"),
                result.bars().stream()
                        .map(piece -> List.<Object>of(
                                piece.bar(),
                                piece.line().from().x(),
                                piece.line().from().y(),
                                piece.line().to().x(),
                                piece.line().to().y(),
                                piece.stress(),
                                piece.limit()))
                        .toList());
    }

    private void data(String name, String text) {
        folder.write(prefix + name, text);
        data.add(prefix + name);
    }

    private void draw(String name, Figure figure) {
        figures.add(PageFigure.write(folder, prefix + name, figure, ""));
    }
}
