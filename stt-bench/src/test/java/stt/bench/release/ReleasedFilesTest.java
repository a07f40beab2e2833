package stt.bench.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.bench.release.ReleaseInventory.STORED;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stt.bench.Shell;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.io.TrussFile;
import stt.common.model.Model;
import stt.common.reinforcement.ReinforcementFile;
import stt.common.truss.Truss;

/** Files that a release wrote must open whole, and what it wrote must still be written. */
class ReleasedFilesTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ba68591/template.json",
                "ba68591/region.json",
                "0b37b66/template.json",
                "0b37b66/dapped-end-template.json"
            })
    void aProblemKeepsEveryValue(String name) throws IOException {
        Path file = STORED.resolve(name);
        checkHolds(name, JSON.readTree(file.toFile()), JSON.readTree(ProblemFile.toJson(ProblemFile.read(file))));
    }

    /** The metrics are left out, because they follow the design check, which may be corrected. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "ba68591/simp-model.json",
                "ba68591/stringer-lp-model.json",
                "ba68591/voronoi-fsd-model.json",
                "ba68591/check/model.json",
                "0b37b66/corbel-design/model.json",
                "0b37b66/wall-design/model.json"
            })
    void aModelKeepsEveryValue(String name) throws IOException {
        Model model = ModelFile.read(STORED.resolve(name));
        JsonNode stored = JSON.readTree(STORED.resolve(name).toFile());
        JsonNode copy = JSON.readTree(ModelFile.toJson(model));
        for (String key : "generator version problem options nodes members reactions details design".split(" ")) {
            checkHolds(key, stored.path(key), copy.path(key));
        }
        assertThat(model.forces().tieWork())
                .isCloseTo(stored.at("/metrics/tieWork").asDouble(), within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0b37b66/corbel-design/reinforcement.json", "0b37b66/wall-design/reinforcement.json"})
    void aReinforcementKeepsEveryValue(String name) throws IOException {
        Path file = STORED.resolve(name);
        checkHolds(
                name,
                JSON.readTree(file.toFile()),
                JSON.readTree(ReinforcementFile.toJson(ReinforcementFile.read(file))));
    }

    @Test
    void aTrussIsTheSameFromItsModelAndItsTables() {
        Truss drawn = TrussFile.read(STORED.resolve("corbel-truss.json"));
        assertThat(drawn.members()).hasSize(5);
        assertThat(TrussFile.read(STORED.resolve("ba68591/check/model.json"))).isEqualTo(drawn);
        assertThat(TrussFile.read(
                        STORED.resolve("ba68591/check/nodes.csv"), STORED.resolve("ba68591/check/members.csv")))
                .isEqualTo(drawn);
    }

    /** A run's key follows the compiled code, so the release's run is made again, and stays as it was. */
    @Test
    void aHalfFinishedStudyIsFinishedAndEveryColumnAndFieldIsStillWritten() throws IOException {
        Map<String, String> half = Shell.files(STORED.resolve("ba68591/half-study"));
        Path study = folder.resolve("study");
        for (String name : half.keySet()) {
            Files.createDirectories(study.resolve(name).getParent());
            Files.copy(STORED.resolve("ba68591/half-study").resolve(name), study.resolve(name));
        }
        ReleasedApiTest.checkNothingIsLost("fields.txt", ReleaseInventory.fields(folder));
        assertThat(Shell.files(study)).containsAllEntriesOf(half);
        assertThat(Files.readAllLines(study.resolve("results.csv")))
                .filteredOn(row -> row.contains(",ok,"))
                .hasSize(2);
    }

    @Test
    void aFinishedRunOfTheReleaseIsStillUnderstood() throws IOException {
        Object[] firstShard = {"study", STORED.resolve("study.json"), "--shard", "1/2", "--out", folder};
        assertThat(Shell.stt(firstShard).status()).isZero();
        Map<String, String> stored = Shell.files(STORED.resolve("ba68591/half-study"));
        for (String name : Shell.files(folder.resolve("runs")).keySet()) {
            String fileName = Path.of(name).getFileName().toString();
            for (String source : stored.keySet()) {
                if (source.endsWith(fileName)) {
                    Files.write(
                            folder.resolve("runs").resolve(name),
                            Files.readAllBytes(
                                    STORED.resolve("ba68591/half-study").resolve(source)));
                }
            }
        }
        assertThat(Shell.stt(firstShard).err()).contains("0 runs to make, 1 already finished");
    }

    /** The copy may have more fields than the stored file, and no fewer. */
    private static void checkHolds(String path, JsonNode stored, JsonNode copy) {
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            checkHolds(path + "/" + field.getKey(), field.getValue(), copy.path(field.getKey())));
        } else if (stored.isArray()) {
            assertThat(copy.size()).as(path).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                checkHolds(path + "/" + i, stored.get(i), copy.get(i));
            }
        } else if (stored.isNumber() && copy.isNumber()) {
            assertThat(copy.asDouble()).as(path).isCloseTo(stored.asDouble(), within(1e-6));
        } else {
            assertThat(copy.toString()).as(path).isEqualTo(stored.toString());
        }
    }
}
