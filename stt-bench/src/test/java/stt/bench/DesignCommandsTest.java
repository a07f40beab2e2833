package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.bench.Shell.stt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.common.internal.cage.Point3;
import stt.common.io.ModelFile;
import stt.common.model.Model;
import stt.common.reinforcement.Cage;
import stt.common.reinforcement.CageFile;
import stt.common.reinforcement.ReinforcementFile;
import stt.common.truss.Provenance;

/** The design stage as {@code design}, {@code compare} and {@code study} offer it, on a wall with one triangle. */
class DesignCommandsTest {
    private static final String TRIANGLE =
            """
            {"nodes": [{"id": "A", "x": 200, "y": 50}, {"id": "B", "x": 2200, "y": 50}, {"id": "C", "x": 1200, "y": 1150}],
             "members": [{"from": "A", "to": "C"}, {"from": "B", "to": "C"}, {"from": "A", "to": "B"}]}
            """;

    @TempDir
    Path temp;

    @Test
    void aDesignsFilesAgreeOnItsSteelAndTheCheckAcceptsIt() throws IOException {
        Shell.Result result = stt("design", wall("light", 100), truss(), out());

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Shell.files(temp.resolve("out")))
                .containsKeys("bars.png", "bars.svg", "bars.dxf", "bending.csv", "changes.png");
        JsonNode metrics = new ObjectMapper()
                .readTree(temp.resolve("out/model.json").toFile())
                .path("metrics");
        double total = metrics.path("totalSteel").asDouble();
        assertThat(metrics.path("nodeShift").asDouble(-1)).isZero();
        assertThat(csv("schedule.csv").stream()
                        .mapToDouble(row -> number(row, "mass (kg)"))
                        .sum())
                .isCloseTo(total, within(1e-9));
        // Weighed by hand from the file at 7850 kg/m³: the legs, less what each bend saves on its corner.
        double volume = 0;
        for (Cage.Bar bar : CageFile.read(temp.resolve("out/cage.json")).bars()) {
            List<Cage.Corner> path = bar.path();
            for (int corner = 1; corner < path.size(); corner++) {
                Point3 leg = Point3.between(path.get(corner - 1), path.get(corner));
                volume += bar.area() * leg.length();
                if (corner + 1 < path.size()) {
                    double turn = Math.toRadians(leg.degreesTo(Point3.between(path.get(corner), path.get(corner + 1))));
                    volume -= bar.area()
                            * (bar.mandrels().get(corner - 1) + bar.diameter())
                            * (Math.tan(turn / 2) - turn / 2);
                }
            }
        }
        assertThat(7850e-9 * volume).isCloseTo(total, within(1e-6));
        assertThat(ReinforcementFile.read(temp.resolve("out/reinforcement.json"))
                        .bars())
                .isNotEmpty();
        assertThat(stt(
                                "check",
                                wall("light", 100),
                                temp.resolve("out/model.json"),
                                "--keep-forces",
                                "--out",
                                temp.resolve("again"))
                        .status())
                .isZero();
    }

    @Test
    void aDesignRecordsItsGeneratorAndItsOptionsAndReadsBackWhole() throws IOException {
        Path wall = wall("light", 100);
        stt("design", wall, proposal(wall), "--objective", "steel", "--ties", "orthogonal", out());

        Path design = temp.resolve("out/model.json");
        assertThat(Files.readString(design))
                .contains("\"design\": {\"objective\": \"steel\", \"ties\": \"orthogonal\"}");
        Model model = ModelFile.read(design);
        assertThat(model.generator()).isEqualTo("triangle");
        assertThat(model.options()).containsEntry("depth", 0.25);
        assertThat(model.metrics()).containsKeys("nodeShift", "loadShare", "totalSteel");
        assertThat(design).hasContent(ModelFile.toJson(model));
        assertThat(provenanceAfter("check", wall, design, "--keep-forces")).isEqualTo(model.provenance());
        assertThat(provenanceAfter("design", wall, design))
                .isEqualTo(model.provenance().designed("nearest", "any"));
    }

    @Test
    void aTrussIsItsGeneratorsOnlyWhileItKeepsItsForces() throws IOException {
        Path wall = wall("light", 100);
        Path proposal = proposal(wall);

        assertThat(Files.readString(proposal)).doesNotContain("\"design\"");
        assertThat(provenanceAfter("check", wall, proposal, "--keep-forces"))
                .isEqualTo(ModelFile.read(proposal).provenance());
        assertThat(provenanceAfter("check", wall, proposal)).isEqualTo(Provenance.DRAWN);
        assertThat(provenanceAfter("design", wall("other", 120), proposal))
                .isEqualTo(Provenance.DRAWN.designed("nearest", "any"));
    }

    /** 9000 kN on a pad of 300 × 300 mm is 100 MPa. */
    @Test
    void whereNothingPassesEveryFileSaysSo() throws IOException {
        Shell.Result result = stt("design", wall("heavy", 9000), truss(), out());

        assertThat(result.status()).isEqualTo(4);
        assertThat(result.out()).containsPattern("carries \\d+ % of the load").contains("governed by");
        Map<String, String> files = Shell.files(temp.resolve("out"));
        assertThat(List.of("bars.svg", "model.svg", "changes.svg"))
                .allSatisfy(name -> assertThat(files.get(name)).contains("FAILS"));
        assertThat(files.get("bars.dxf")).contains("NOT TO BE BUILT");
        assertThat(files.get("index.html")).contains("class=\"failures\"");
    }

    @Test
    void compareLeadsWithTheDesignsAndAFailingOneIsStillAResult() throws IOException {
        Shell.Result result = stt("compare", wall("light", 100), wall("heavy", 9000), triangle(), out());

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out().lines().findFirst().orElseThrow()).contains("Design", "Total steel", "Load factor");
        assertThat(csv("summary.csv"))
                .extracting(row -> row.get("status") + " " + row.get("check") + " " + row.get("design"))
                .containsExactly("ok passes passes", "ok fails fails");
        assertThat(Shell.files(temp.resolve("out")))
                .containsKeys("designs.tex", "light/stages.png", "heavy/triangle/design/reinforcement.json")
                .hasEntrySatisfying("heavy/chart-design-totalSteel.svg", svg -> assertThat(svg)
                        .contains(", fails"));
    }

    @Test
    void sensitivityMovesTheLoadBothWaysAndDrawsTheSpread() throws IOException {
        Path offCentre = Files.writeString(temp.resolve("a.json"), Fakes.WALL.replace("[1200, 1200]", "[700, 1200]"));
        Shell.Result result = stt("compare", offCentre, "--raw", "--sensitivity", triangle(), out());

        assertThat(result.status()).as(result.err()).isZero();
        // By hand, the tie work is 2 m × 440 a (2000 − a)/(2000 × 1100) kN, with a = 500 ± 0.005 √(2400 × 1200).
        assertThat(csv("sensitivity.csv"))
                .extracting(row -> Math.round(10 * number(row, "tieWork (kNm)")) / 10.0)
                .containsExactly(300.0, 300.0, 300.0, 296.6, 303.4);
        assertThat(Shell.files(temp.resolve("out")))
                .doesNotContainKey("wall/triangle/design/model.json")
                .hasEntrySatisfying(
                        "wall/chart-steelMass.svg", svg -> assertThat(svg).contains("(5.35 to 5.48)"));
    }

    @ParameterizedTest
    @CsvSource({"--jobs=1, no", "--optimise-geometry, yes", "--optimise-geometry --set optimiseGeometry=false, no"})
    void theTableSaysWhoHadTheOptimiser(String flags, String had) throws IOException {
        stt("compare", wall("wall", 100), "--raw", List.of(flags.split(" ")), triangle(), out());
        CSVRecord row = csv("summary.csv").get(0);
        assertThat(row.get("optimised")).isEqualTo(had);
        assertThat(row.get("loadPathBeforeOptimiser (kNm)").isEmpty()).isEqualTo(had.equals("no"));
    }

    @Test
    void aStudyKeepsItsDesignsAndResumesThem() throws IOException {
        wall("wall", 100);
        Path study = Files.writeString(
                temp.resolve("study.json"),
                """
                {"problems": ["wall.json"], "generators": ["triangle"], "design": {"ties": "orthogonal"}}
                """);
        List<Object> plugin = List.of("--plugin", Fakes.plugin(temp, Fakes.Triangle.class));
        assertThat(stt("study", study, "--shard", "1/1", plugin, out()).status())
                .isZero();

        assertThat(stt("study", study, plugin, out()).err()).contains("0 runs to make");
        CSVRecord row = csv("results.csv").get(0);
        assertThat(row.get("design")).isEqualTo("passes");
        assertThat(number(row, "design.totalSteel (kg)")).isGreaterThan(number(row, "design.steelMass (kg)"));
        assertThat(temp.resolve("out").resolve(row.get("design.folder")).resolve("reinforcement.json"))
                .exists();
        assertThat(stt("study", study, "--shard", "1/1", "--objective", "steel", plugin, out())
                        .err())
                .contains("1 runs to make");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            compare --objective cheapest        | choose from nearest, steel, load-path
            compare --raw --ties orthogonal     | --raw leaves out
            design unit-wall none.json --ties x | choose from any, orthogonal
            """)
    void aWrongChoiceIsRefusedBeforeAnythingRuns(String command, String cause) {
        Shell.Result result = stt(List.of(command.split(" ")), out());
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(cause);
        assertThat(temp.resolve("out")).doesNotExist();
    }

    private Path wall(String name, int load) throws IOException {
        return Files.writeString(
                temp.resolve(name + ".json"),
                Fakes.WALL.replace("\"wall\"", "\"" + name + "\"").replace("-440", "-" + load));
    }

    private Path proposal(Path wall) throws IOException {
        String plugin = Fakes.plugin(temp, Fakes.Triangle.class);
        stt("run", "triangle", wall, "--plugin", plugin, "--set", "depth=0.25", "--out", temp.resolve("proposal"));
        return temp.resolve("proposal/model.json");
    }

    private Provenance provenanceAfter(Object... command) {
        Shell.Result result = stt(List.of(command), "--out", temp.resolve("again"));
        assertThat(result.status()).as(result.err()).isIn(0, 4);
        return ModelFile.read(temp.resolve("again/model.json")).provenance();
    }

    private Path truss() throws IOException {
        return Files.writeString(temp.resolve("truss.json"), TRIANGLE);
    }

    private List<Object> triangle() throws IOException {
        return List.of("--generators", "triangle", "--plugin", Fakes.plugin(temp, Fakes.Triangle.class));
    }

    private List<Object> out() {
        return List.of("--out", temp.resolve("out"));
    }

    private List<CSVRecord> csv(String name) throws IOException {
        return Shell.csv(temp.resolve("out").resolve(name));
    }

    private static double number(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
