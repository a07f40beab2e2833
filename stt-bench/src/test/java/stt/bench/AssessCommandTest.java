package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stt.common.io.ModelFile;

/** {@code stt assess}. */
class AssessCommandTest {
    private static final String WALL =
            """
            {name: 'wall', outline: [[0, 0], [4400, 0], [4400, 1800], [0, 1800]], thickness: 400, meshSize: 120,
             concrete: {fck: 30}, steel: {fyk: 500},
             supports: [{at: [400, 0], width: 400, fix: 'xy'}, {at: [4000, 0], width: 400, fix: 'y'}],
             loadCases: [{name: 'ULS', loads: [{at: [2200, 1800], width: 600, fy: -1000}]}] %s}
            """;

    @TempDir
    Path folder;

    /** By hand: 800 mm² at a lever arm of 1650 mm carry 2 · 347.8 · 1650/1800 = 638 kN. */
    @Test
    void itGivesTheFactorWithItsTrussAndTheCapacity() throws IOException {
        Shell.Result result = assess(
                ", existing: {bars: [{path: [[40, 100], [4360, 100]], area: 800, diameter: 16, ends: 'plated'}], mesh: {x: 800, y: 800}}");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .contains("the existing steel carries 0.6", "The tie area at tie", "nonlinear analysis");
        assertThat(ModelFile.read(folder.resolve("out/model.json"))
                        .metrics()
                        .get("loadFactor")
                        .doubleValue())
                .isBetween(0.625, 0.638);
        assertThat(ModelFile.read(folder.resolve("out/limit/model.json"))
                        .design()
                        .passes())
                .isTrue();
        assertThat(folder.resolve("out/capacity.json")).content().contains("loadFactors");
    }

    @Test
    void plainConcreteHasNoTrussButStillACapacity() throws IOException {
        Shell.Result result = assess(", existing: {bars: []}");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("There is no assessed load factor");
        assertThat(folder.resolve("out/model.json")).doesNotExist();
        assertThat(folder.resolve("out/capacity.json")).exists();
    }

    @Test
    void aProblemWithoutExistingSteelIsBadInput() throws IOException {
        Shell.Result result = assess("");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("existing: is missing");
    }

    private Shell.Result assess(String existing) throws IOException {
        Path problem = Files.writeString(folder.resolve("wall.json"), WALL.formatted(existing));
        return Shell.stt("assess", problem, "--out", folder.resolve("out"));
    }
}
