package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import stt.common.io.ProblemFile;

/** What the server does for the page. */
@Timeout(120)
class WorkbenchTest {
    private static final JsonNode BEAM = Json.parse(Session.BEAM);
    private static final JsonNode TRIANGLE = Json.parse(
            """
            {"nodes": [{"id": "A", "x": 200, "y": 50}, {"id": "B", "x": 3800, "y": 50}, {"id": "A at node B", "x": 2000, "y": 1850}],
             "members": [{"id": "tie", "from": "A", "to": "B"}, {"from": "A", "to": "A at node B"}, {"from": "B", "to": "A at node B"}]}""");
    private static final String DRAFT = "drafts/" + "a".repeat(32);

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void start() throws IOException {
        session = new Session(folder, new IdleCommands());
    }

    @AfterEach
    void stop() {
        session.close();
    }

    @Test
    void everyNumberOfTheSchemaHasATitleAndAUnit() {
        List<String> lacking = new ArrayList<>();
        Catalogue.schema().findValues("properties").forEach(keys -> collect(keys, lacking));

        assertThat(lacking)
                .as("without them the page would show a number in the wrong unit")
                .isEmpty();
    }

    private static void collect(JsonNode keys, List<String> lacking) {
        keys.properties().forEach(key -> {
            if (List.of("number", "integer")
                            .contains(key.getValue().path("type").asText())
                    && !(key.getValue().has("title") && key.getValue().has("x-unit"))) {
                lacking.add(key.getKey());
            }
            key.getValue().findValues("properties").forEach(inner -> collect(inner, lacking));
        });
    }

    @Test
    void aFaultComesWithItsPath() throws IOException {
        JsonNode problem = Json.parse(Session.BEAM.replace("[3800, 0]", "[4800, 0]"));

        JsonNode fault = session.ask("POST", "problem", object("problem", problem))
                .json()
                .at("/faults/0");

        assertThat(fault.path("path").asText()).startsWith("supports[1]");
        assertThat(fault.path("text").asText()).contains("(4800, 0)").doesNotContain("supports[1]");
    }

    /** By hand: 500 kN at each bearing, and struts at 45°. */
    @Test
    void aTrussIsSolved() throws IOException {
        JsonNode model = session.ask("POST", "check", object("problem", BEAM, "truss", TRIANGLE))
                .json()
                .path("model");

        assertThat(model.at("/members/0/forces/0").asDouble()).isCloseTo(500, within(1e-6));
        assertThat(model.at("/members/1/forces/0").asDouble()).isCloseTo(-500 * Math.sqrt(2), within(1e-6));
    }

    @Test
    void onlySentencesAreWordedInUsUnits() {
        JsonNode answer = Json.parse(
                """
                {"verdict": "1 kN", "id": "1 kN", "warnings": ["1 kN"], "faults": [{"path": "a", "text": "1 kN"}],
                 "truss": {"bars": "1 kN"}}""");

        assertThat(UsSentences.of(answer, new IdleCommands()))
                .isEqualTo(
                        Json.parse(
                                """
                {"verdict": "US 1 kN", "id": "1 kN", "warnings": ["US 1 kN"], "faults": [{"path": "a", "text": "US 1 kN"}],
                 "truss": {"bars": "1 kN"}}"""));
    }

    @Test
    void anErrorInAJobCostsOnlyThatJob() throws Exception {
        Map<String, Object> request =
                object("kind", "design", "problem", BEAM, "truss", TRIANGLE, "objective", "nearest", "ties", "any");

        JsonNode status = session.ended(
                session.ask("POST", "jobs", request).json().path("id").asText());

        assertThat(status.path("state").asText()).isEqualTo("failed");
        assertThat(status.path("text").asText()).contains("bottomless");
        assertThat(session.ask("POST", "check", request).json().has("model")).isTrue();
    }

    @Test
    void anOpenedProblemKeepsWhatItSaidAndLeavesItsDefaultsOpen() throws IOException {
        Files.writeString(
                folder.resolve("a.json"),
                Session.BEAM.replace(
                        "\"thickness\": 300", "// in Ω\ndescription: 'Mine', thickness: '0.3 m', meshSize: 77"));

        JsonNode problem =
                session.ask("POST", "open", object("name", "a.json")).json().path("problem");

        assertThat(problem.path("description").asText()).isEqualTo("Mine");
        assertThat(problem.path("thickness").asDouble()).isEqualTo(300);
        assertThat(problem.path("meshSize").asDouble()).isEqualTo(77);
        assertThat(problem.path("concrete").has("E")).isFalse();
        assertThat(ProblemFile.toJson(ProblemFile.parse(Json.file(problem), "a")))
                .isEqualTo(ProblemFile.toJson(ProblemFile.read(folder.resolve("a.json"))));
    }

    @Test
    void anUploadIsReadInItsEncodingAndLeavesNoCopy() throws IOException {
        byte[] wide = Session.BEAM.replace("beam", "Träger").getBytes(UTF_16);
        String wrong = Base64.getEncoder().encodeToString("{\"thicknes\": 1}".getBytes(UTF_8));

        assertThat(session.ask(
                                "POST",
                                "open",
                                object(
                                        "name",
                                        "a.json",
                                        "content",
                                        Base64.getEncoder().encodeToString(wide)))
                        .json()
                        .at("/problem/name")
                        .asText())
                .isEqualTo("Träger");
        assertThat(session.ask("POST", "open", object("name", "b.json", "content", wrong))
                        .body())
                .contains("b.json:1: thicknes: unknown key")
                .doesNotContain(Drafts.HOME);
        assertThat(folder.resolve(Drafts.HOME)).isEmptyDirectory();
    }

    @Test
    void aFileThatHoldsSomethingElseIsReplacedOnlyOnRequest() throws IOException {
        String digest = session.ask("POST", "save", object("name", "a.json", "content", BEAM))
                .json()
                .path("digest")
                .asText();
        assertThat(session.ask("POST", "save", object("name", "a.json", "content", TRIANGLE, "digest", digest))
                        .status())
                .isEqualTo(200);

        Files.writeString(folder.resolve("a.json"), "edited elsewhere");

        assertThat(session.ask("POST", "save", object("name", "a.json", "content", BEAM, "digest", digest))
                        .status())
                .isEqualTo(409);
        assertThat(folder.resolve("a.json")).hasContent("edited elsewhere");
        assertThat(session.ask("POST", "save", object("name", "a.json", "content", BEAM, "replace", true))
                        .status())
                .isEqualTo(200);
        assertThat(ProblemFile.read(folder.resolve("a.json")).name()).isEqualTo("beam");
    }

    @Test
    void aDraftIsNeverReplacedByAnOlderOneOrByAnotherTabs() throws IOException {
        assertThat(put("first", 2, "")).isEqualTo(200);
        assertThat(put("first", 1, "")).isEqualTo(200);
        assertThat(session.get(DRAFT).json().path("count").asInt()).isEqualTo(2);

        assertThat(put("second", 1, "first:1")).isEqualTo(409);
        assertThat(put("second", 1, "first:2")).isEqualTo(200);
        assertThat(put("first", 3, "")).isEqualTo(409);
    }

    @Test
    void aDamagedDraftHidesNoOther() throws IOException {
        put("first", 1, "");
        Files.writeString(folder.resolve(Drafts.HOME + "/drafts/" + "b".repeat(32) + ".json"), "{\"hist");

        assertThat(session.get("drafts").json().findValuesAsText("id")).containsExactly("a".repeat(32));
    }

    private int put(String writer, int count, String base) throws IOException {
        Object history = object("now", object("problem", BEAM));
        return session.ask("PUT", DRAFT, object("writer", writer, "count", count, "base", base, "history", history))
                .status();
    }
}
