package stt.workbench.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stt.common.internal.text.JsonText.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import stt.workbench.internal.Session.Answer;

/** Everything that the server must refuse, tried on a server and files of the test's own. */
@Timeout(120)
class RefusalTest {
    private static final JsonNode BEAM = Json.parse(Session.BEAM);
    private static final String SECRET = "not for the page";

    @TempDir
    Path temp;

    private final IdleCommands commands = new IdleCommands();
    private Path folder;
    private Path outside;
    private Session session;

    @BeforeEach
    void start() throws IOException {
        folder = Files.createDirectory(temp.resolve("folder")).toRealPath();
        outside = Files.createDirectory(temp.resolve("folder-beside")).toRealPath();
        Files.writeString(outside.resolve("secret.json"), Session.BEAM.replace("beam", SECRET));
        session = new Session(folder, commands);
    }

    @AfterEach
    void nothingOutsideWasWritten() throws IOException {
        session.close();
        try (Stream<Path> files = Files.walk(temp)) {
            assertThat(files.map(this::real).filter(file -> !file.startsWith(folder)))
                    .containsExactlyInAnyOrder(temp.toRealPath(), outside, outside.resolve("secret.json"));
        }
        assertThat(outside.resolve("secret.json")).content().contains(SECRET);
    }

    private Path real(Path file) {
        return folder.getParent().resolve(temp.relativize(file));
    }

    private int status(String path, String... headers) throws IOException {
        return session.send("GET " + path, List.of(headers), new byte[0]).status();
    }

    @Test
    void itListensOnLoopbackAlone() {
        assertThat(session.server.socket().getAddress().getHostAddress()).isEqualTo("127.0.0.1");
    }

    @Test
    void anotherHostIsRefused() throws IOException {
        String path = session.address.getPath();
        int port = session.address.getPort();

        assertThat(status(path, "Host: 127.0.0.1:" + port)).isEqualTo(200);
        assertThat(status(path, "Host: localhost:" + port)).isEqualTo(200);
        assertThat(status(path, "Host: site.invalid:" + port)).isEqualTo(403);
        assertThat(status(path, "Host: 127.0.0.1:" + port + ".invalid")).isEqualTo(403);
        assertThat(status(path, "Host: 127.0.0.1:" + port, "Host: site.invalid"))
                .isEqualTo(403);
        assertThat(status(path)).isEqualTo(403);
    }

    @Test
    void anotherOriginIsRefused() throws IOException {
        String path = session.address.getPath();
        String own = session.address.getAuthority();

        assertThat(status(path, "Host: " + own, "Origin: http://" + own)).isEqualTo(200);
        for (String other : List.of("http://site.invalid", "null", "http://127.0.0.1", "https://" + own)) {
            assertThat(status(path, "Host: " + own, "Origin: " + other))
                    .as(other)
                    .isEqualTo(403);
        }
    }

    @Test
    void aRequestWithoutTheTokenIsRefused() throws IOException {
        String token = session.address.getPath().replace("/", "");
        for (String path :
                List.of("/", "/index.html", "/catalogue", "/" + token.substring(1) + "/", "/" + token + "0/")) {
            assertThat(status(path, "Host: " + session.address.getAuthority()))
                    .as(path)
                    .isEqualTo(403);
        }
        try (Session other = new Session(folder, commands)) {
            assertThat(other.address.getPath()).isNotEqualTo(session.address.getPath());
        }
    }

    @Test
    void noNameLeadsOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("door"), outside);
        Files.createSymbolicLink(folder.resolve("link.json"), outside.resolve("secret.json"));
        Files.createSymbolicLink(folder.resolve("dangling.json"), outside.resolve("new.json"));
        for (String name : List.of(
                "../folder-beside/secret.json",
                outside.resolve("secret.json").toString(),
                "door/secret.json",
                "door/new.json",
                "door/../folder-beside/secret.json",
                "missing/../door/secret.json",
                "link.json",
                "dangling.json")) {
            for (String action : List.of("open", "save")) {
                Answer answer = session.ask(
                        "POST",
                        action,
                        action.equals("open")
                                ? object("name", name)
                                : object("name", name, "content", BEAM, "replace", true));

                assertThat(answer.status()).as("%s %s", action, name).isEqualTo(400);
                assertThat(answer.body()).contains("outside the workbench's folder");
            }
        }
        assertThat(session.get("files").json()).isEmpty();
    }

    @Test
    void noAddressLeadsOutOfThePageOrTheExports() throws IOException {
        Files.writeString(folder.resolve("private.txt"), SECRET);
        Files.createSymbolicLink(
                Files.createDirectories(folder.resolve("out/workbench")).resolve("door"), outside);
        for (String path : List.of(
                "../problem.schema.json",
                "%2e%2e/internal/Gate.class",
                "lit-html/../../x.js",
                "private.txt",
                "exports/../../private.txt",
                "exports/%2e%2e/%2e%2e/private.txt",
                "exports/door/secret.json",
                "exports/" + outside.resolve("secret.json"),
                "results/../../../folder-beside/secret",
                "drafts/..%2fx")) {
            assertThat(session.get(path).status()).as(path).isIn(400, 404);
        }
    }

    @Test
    void itsOwnFoldersAreNotFollowedOut() throws Exception {
        Files.createSymbolicLink(folder.resolve(Drafts.HOME), outside);
        Files.createSymbolicLink(folder.resolve("out"), outside);

        assertThat(session.ask("PUT", "drafts/" + "a".repeat(32), object("writer", "w"))
                        .status())
                .isEqualTo(400);
        assertThat(export(BEAM, "compare", "idle").path("text").asText()).contains("outside the workbench's folder");
    }

    @Test
    void aProblemCannotReferToAFileOutside() throws IOException {
        String secret = outside.resolve("secret.json").toString();
        for (Map<String, Object> reference : List.of(
                object("outline", "../folder-beside/wall.dxf"),
                        object("outline", object("DXF", "..\\folder-beside\\wall.dxf")),
                object("existing", secret), object("Existing ", "../folder-beside/secret.json"))) {
            ObjectNode problem = BEAM.deepCopy();
            problem.setAll((ObjectNode) Json.tree(reference));
            Files.write(folder.resolve("wall.json"), Json.bytes(problem));
            String content = Base64.getEncoder().encodeToString(Json.bytes(problem));

            assertThat(session.ask("POST", "open", object("name", "wall.json")).body())
                    .contains("outside the workbench's folder");
            assertThat(session.ask("POST", "open", object("name", "wall.json", "content", content))
                            .body())
                    .contains("only a problem file can");
            assertThat(session.ask("POST", "problem", object("problem", problem))
                            .body())
                    .contains("only a problem file can");
        }
    }

    @Test
    void onlyJsonIsSavedAndNothingHidden() throws IOException {
        for (String name : List.of("run.sh", "pom.xml", ".hidden.json", ".git/config.json", "a/.b/c.json")) {
            assertThat(session.ask("POST", "save", object("name", name, "content", BEAM))
                            .status())
                    .as(name)
                    .isEqualTo(422);
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void noWordOfThePageReachesACommand() throws Exception {
        for (Map<String, Object> request : List.of(
                object("kind", "touch x"),
                object("kind", "generate", "generator", "x=touch x"),
                object("kind", "export", "report", "study"),
                object("kind", "export", "report", "compare", "generators", List.of("--external=x=touch x")),
                object("kind", "export", "report", "design", "objective", "--plugin=x.jar", "ties", "any"))) {
            request.put("problem", BEAM);
            assertThat(session.ask("POST", "jobs", request).status())
                    .as("%s", request)
                    .isEqualTo(400);
        }
        assertThat(commands.exports).isEmpty();

        export(BEAM.<ObjectNode>deepCopy().put("name", "--external x=y; ../../$(z)"), "compare", "idle");

        Path place = folder.resolve("out/workbench/external-x-y-z");
        assertThat(commands.exports)
                .containsExactly(List.of(
                        place.resolve("compare-problem.json").toString(),
                        "--raw",
                        "--generators",
                        "idle",
                        "--units",
                        "metric",
                        "--out",
                        place.resolve("compare").toString()));
    }

    private JsonNode export(JsonNode problem, String report, String generator) throws Exception {
        Map<String, Object> request =
                object("kind", "export", "report", report, "problem", problem, "generators", List.of(generator));
        return session.ended(
                session.ask("POST", "jobs", request).json().path("id").asText());
    }

    @Test
    void aLargeRequestIsRefused() throws IOException {
        String most = "{}" + " ".repeat(Workbench.LARGEST_REQUEST - 2);

        assertThat(session.ask("POST", "problem", most).status()).isEqualTo(200);
        assertThat(session.ask("POST", "problem", most + " ").status()).isEqualTo(413);
    }

    @Test
    void tooManyJobsAreRefusedUntilOneIsCancelled() throws Exception {
        Map<String, Object> request = object("kind", "generate", "generator", "idle", "problem", BEAM);
        String last = "";
        for (int job = 0; job < Jobs.MOST_RUNNING; job++) {
            last = session.ask("POST", "jobs", request).json().path("id").asText();
        }
        assertThat(session.ask("POST", "jobs", request).status()).isEqualTo(429);

        session.ask("DELETE", "jobs/" + last, "");

        assertThat(session.ended(last).path("state").asText()).isEqualTo("cancelled");
        assertThat(session.ask("POST", "jobs", request).status()).isEqualTo(200);
    }

    @Test
    void aMalformedRequestIsNoBug() throws IOException {
        for (String path : List.of("template", "trajectories", "drag", "section", "example", "jobs", "open", "save")) {
            for (String body : List.of("", "{", "[]", "null", "{\"name\": 1}", "[".repeat(5000))) {
                assertThat(session.ask("POST", path, body).status())
                        .as("%s %.10s", path, body)
                        .isBetween(400, 422);
            }
        }
    }

    @Test
    void thePageRunsOnlyItsOwnScriptsAndAReportHasAnotherOrigin() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("out/workbench/a")).resolve("index.html"), "<p>", UTF_8);

        assertThat(session.get("").head()).contains("default-src 'self'", "frame-ancestors 'none'");
        assertThat(session.get("exports/a/index.html").head())
                .contains("sandbox")
                .doesNotContain("allow-same-origin");
    }
}
