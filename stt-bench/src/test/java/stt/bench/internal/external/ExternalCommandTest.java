package stt.bench.internal.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static stt.bench.Shell.stt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.bench.Shell;

@DisabledOnOs(OS.WINDOWS)
class ExternalCommandTest {
    private static final String PYTHON = "/usr/bin/python3";

    /** A truss for the beam, without the last brace of its file. */
    private static final String TRIANGLE =
            """
            {"nodes": [{"id": 1, "x": 200, "y": 50}, {"id": 2, "x": 3800, "y": 50}, {"id": 3, "x": 2000, "y": 1950}],
             "members": [{"from": 1, "to": 2}, {"from": 1, "to": 3}, {"from": 2, "to": 3}]""";

    private static final String BEAM =
            """
            {"name": "beam", "outline": [[0, 0], [4000, 0], [4000, 2000], [0, 2000]], "thickness": 300,
             "axisDistance": 50, "meshSize": 100, "concrete": {"fck": 30}, "steel": {"fyk": 500},
             "supports": [{"at": [200, 0], "width": 200, "fix": "xy"}, {"at": [3800, 0], "width": 200, "fix": "y"}],
             "loadCases": [{"name": "ULS", "loads": [{"at": [2000, 2000], "width": 200, "fy": -380}]}]}""";

    /** A wall between two clamps, with an opening, self-weight and combinations. */
    private static final String AWKWARD =
            """
            {"name": "wall", "outline": [[0, 0], [4000, 0], [4000, 2000], [0, 2000]], "thickness": 300,
             "openings": [[[900, 700], [1500, 700], [1500, 1200], [900, 1200]]], "unitWeight": 25,
             "axisDistance": 50, "meshSize": 100, "concrete": {"fck": 30}, "steel": {"fyk": 500},
             "supports": [{"from": [0, 0], "to": [0, 2000], "fix": "xy"}, {"from": [3400, 0], "to": [4000, 0], "fix": "xy"}],
             "loadCases": [{"name": "Q", "loads": [{"at": [2400, 2000], "width": 300, "fy": -400}]},
                           {"name": "W", "loads": [{"at": [4000, 1700], "width": 300, "fx": -100}]}],
             "combinations": [{"name": "ULS 1", "factors": {"selfWeight": 1.35, "Q": 1.5}},
                              {"name": "ULS 2", "factors": {"selfWeight": 1, "Q": 1, "W": 1.5}}]}""";

    @TempDir
    Path temp;

    /** By hand: the tie carries 190 × 1800/1900 = 180 kN over 3.6 m. */
    @Test
    void aScriptGetsItsTaskAndOptionsAndItsTrussIsJudged() throws IOException {
        Path copy = temp.resolve("task copy.json");
        String answer = script(
                "good",
                "cp \"$2\" \"$1\"; echo '" + TRIANGLE
                        + ", \"details\": {\"rounds\": 7}, \"warnings\": [\"a guess\"]}' > \"$3\"");

        Shell.Result result = compare(
                BEAM,
                "--external",
                answer + " '" + copy + "'",
                "--set",
                "good.sizes=[1, 2.5]",
                "--set",
                "good.mode=$(a)");

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Double.parseDouble(row("good").get("tieWork (kNm)"))).isCloseTo(648, within(1e-6));
        assertThat(row("good").get("warnings")).contains("a guess");
        assertThat(row("good").get("optimised")).isEqualTo("no");
        assertThat(temp.resolve("out/beam/good/model.json")).content().contains("\"rounds\": 7");
        JsonNode task = new ObjectMapper().readTree(copy.toFile());
        assertThat(task.path("options")).hasToString("{\"mode\":\"$(a)\",\"sizes\":[1,2.5]}");
        assertThat(task.path("pointLoads"))
                .hasToString("[{\"loadCase\":\"ULS\",\"at\":[2000,1950],\"fx\":0,\"fy\":-380}]");
        assertThat(task.path("restraints"))
                .hasToString("[{\"at\":[200,50],\"fix\":\"xy\"},{\"at\":[3800,50],\"fix\":\"y\"}]");
        assertThat(task.at("/tieZone/0/outline")).hasSize(4);
        assertThat(task.at("/mesh/elements")).hasSameSizeAs(task.at("/mesh/thicknesses"));
    }

    @Test
    void aScriptThatFailsOrWritesNonsenseCostsOnlyItsOwnRow() throws IOException {
        Map<String, List<String>> faults = Map.of(
                "fails",
                List.of(
                        "echo 'line 3: no such solver' >&2; exit 7",
                        "crashed",
                        "status 7; its output ends: line 3: no such solver"),
                "gives-up",
                List.of("echo infeasible; exit 3", "no-model", "infeasible"),
                "silent",
                List.of("true", "crashed", "wrote no result"),
                "garbled",
                List.of("echo oops >&2; echo '<html>' > \"$2\"", "crashed", "its output ends: oops"),
                "empty",
                List.of("echo '{}' > \"$2\"", "crashed", "needs either"),
                "short",
                List.of("echo '{\"densities\": [1, 0.5]}' > \"$2\"", "crashed", "has 2 values, but the mesh has"),
                "dense",
                List.of("echo '{\"densities\": [1, 7]}' > \"$2\"", "crashed", "a density from 0 to 1"),
                "undefined",
                List.of(
                        "echo '" + TRIANGLE.replace("\"to\": 2", "\"to\": 2, \"forces\": {\"ULS\": null}")
                                + "}' > \"$2\"",
                        "crashed",
                        "forces.ULS: expected a finite number"),
                "lying",
                List.of(
                        "echo '" + TRIANGLE.replaceAll("(\"to\": \\d)", "$1, \"forces\": {\"ULS\": 1}") + "}' > \"$2\"",
                        "no-model",
                        "inadmissible"));
        List<String> arguments = new ArrayList<>(List.of("--external", "absent=" + temp.resolve("absent")));
        for (Map.Entry<String, List<String>> fault : faults.entrySet()) {
            arguments.addAll(List.of(
                    "--external", script(fault.getKey(), fault.getValue().get(0))));
        }

        assertThat(compare(BEAM, arguments.toArray()).status()).isEqualTo(1);

        assertThat(row("uniform").get("status")).isEqualTo("ok");
        assertThat(row("absent").get("reason")).contains("No such file");
        for (Map.Entry<String, List<String>> fault : faults.entrySet()) {
            assertThat(row(fault.getKey()).get("status"))
                    .as(fault.getKey())
                    .isEqualTo(fault.getValue().get(1));
            assertThat(row(fault.getKey()).get("reason"))
                    .contains(fault.getValue().get(2));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aScriptThatHangsOrLeavesAnOrphanLeavesNoProcessAndNoFile() throws IOException {
        String orphan = "(sleep 600 & echo $! >> '" + temp.resolve("pids") + "'); dirname \"$1\" >> '"
                + temp.resolve("folders") + "'; ";

        compare(
                BEAM,
                "--time-limit",
                5,
                "--jobs",
                3,
                "--external",
                script("hangs", orphan + "echo stuck; sleep 600"),
                "--external",
                script("leaves", orphan));

        assertThat(row("hangs").get("status")).isEqualTo("timeout");
        assertThat(row("hangs").get("reason")).endsWith("its output ends: stuck");
        assertThat(Files.readAllLines(temp.resolve("folders")))
                .hasSize(2)
                .noneMatch(folder -> Files.exists(Path.of(folder)));
        assertThat(Files.readAllLines(temp.resolve("pids"))).hasSize(2).allSatisfy(pid -> assertThat(
                        ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().command()))
                .isEmpty());
    }

    /** The shell ends the loop, which is a process of its own, after one second on the processor. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theProcessorTimeOfAScriptAndItsChildrenIsCounted() throws IOException {
        compare(
                BEAM,
                "--external",
                script("busy", "(ulimit -t 1; while :; do :; done); sleep 0.2; echo '" + TRIANGLE + "}' > \"$2\""));

        assertThat(Double.parseDouble(row("busy").get("cpuTime (s)"))).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "python3 a.py|expected NAME=COMMAND",
                "mine=|is empty",
                "mine=a 'b|is not closed",
                "simp=a|is taken",
                "../up=a|lower-case letters"
            })
    void aWrongArgumentIsRefusedBeforeAnythingRuns(String argument, String fault) throws IOException {
        Shell.Result result = compare(BEAM, "--external", argument);

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--external " + argument, fault);
    }

    @Test
    void aStudySweepsAScriptsOptionAndRunsAgainWhenTheScriptChanges() throws IOException {
        Files.writeString(temp.resolve("beam.json"), BEAM);
        Path study = Files.writeString(
                temp.resolve("study.json"),
                "{\"problems\": [\"beam.json\"], \"generators\": [\"mine\"], \"sweep\": {\"mine.seed\": [1, 2]}}");
        String body = "grep -q seed \"$1\" && echo '" + TRIANGLE + "}' > \"$2\"";
        Object[] command = {
            "study", study, "--external", script("mine", body), "--shard", "1/1", "--out", temp.resolve("out")
        };

        assertThat(stt(command))
                .matches(first -> first.status() == 0 && first.err().contains("2 runs to make"));
        assertThat(stt(command).err()).contains("0 runs to make");
        script("mine", body + " # edited");
        assertThat(stt(command).err()).contains("2 runs to make");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @Timeout(120)
    void anInterruptedStudyEndsItsScriptAndDoesNotCountItAsFailed() throws Exception {
        Files.writeString(temp.resolve("beam.json"), BEAM);
        Path study = Files.writeString(
                temp.resolve("study.json"), "{\"problems\": [\"beam.json\"], \"generators\": [\"slow\"]}");
        Path pid = temp.resolve("pid");
        String slow =
                script("slow", "echo $$ > '" + pid + ".part'; mv '" + pid + ".part' '" + pid + "'; exec sleep 600");
        Process process = new ProcessBuilder(
                        Shell.java(List.of(), "study", study, "--external", slow, "--out", temp.resolve("out")))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            while (!Files.exists(pid) && process.isAlive()) {
                Thread.sleep(50);
            }
        } finally {
            process.destroy();
        }
        process.waitFor();

        assertThat(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()))
                        .flatMap(script -> script.info().command()))
                .isEmpty();
        assertThat(Shell.files(temp.resolve("out"))).isEmpty();
    }

    @Test
    void aTrussMadeByHandGetsItsRowAndItsDesign() throws IOException {
        Path truss = Files.writeString(temp.resolve("truss.json"), TRIANGLE.replace("1950", "1850") + "}");

        Shell.Result result = stt(
                "compare",
                Files.writeString(temp.resolve("beam.json"), BEAM),
                "--generators",
                "uniform",
                "--truss",
                "mine=" + truss,
                "--out",
                temp.resolve("out"));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(Double.parseDouble(row("mine").get("tieWork (kNm)"))).isCloseTo(190 * 3.6, within(1e-6));
        assertThat(row("mine").get("design")).isEqualTo("passes");
        assertThat(temp.resolve("out/beam/mine/design/capacity.json")).exists();
        assertThat(compare(BEAM, "--truss", "mine=" + temp.resolve("absent.json"))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void thePythonExampleGetsItsRow() throws Exception {
        assumeTrue(Files.isExecutable(Path.of(PYTHON))
                && Shell.run(new ProcessBuilder(PYTHON, "-c", "import scipy, shapely"))
                                .status()
                        == 0);

        compare(
                AWKWARD,
                "--external",
                "layout=" + PYTHON + " ../examples/external/layout.py",
                "--set",
                "layout.divisions=3");

        assertThat(row("layout").get("status")).as(row("layout").get("reason")).isEqualTo("ok");
    }

    @Test
    void theOctaveExampleGetsItsRowWithXiasIndices() throws IOException {
        assumeTrue(!Shell.onPath("octave-cli").isEmpty());

        compare(AWKWARD, "--external", "plain=octave-cli ../examples/external/densities.m");

        assertThat(row("plain").get("status")).as(row("plain").get("reason")).isEqualTo("ok");
        assertThat(row("plain").get("optimised")).isEqualTo("yes");
        assertThat(Double.parseDouble(row("plain").get("trs"))).isBetween(0.3, 1.0);
    }

    /** The argument of {@code --external} for a shell script. */
    private String script(String name, String body) throws IOException {
        return name + "=sh '" + Files.writeString(temp.resolve(name + " script.sh"), body + "\n") + "'";
    }

    private Shell.Result compare(String problem, Object... more) throws IOException {
        Path file = Files.writeString(temp.resolve("problem.json"), problem);
        return stt("compare", file, "--raw", "--generators", "uniform", List.of(more), "--out", temp.resolve("out"));
    }

    private CSVRecord row(String generator) throws IOException {
        return Shell.csv(temp.resolve("out/summary.csv")).stream()
                .filter(row -> row.get("generator").equals(generator))
                .findFirst()
                .orElseThrow();
    }
}
