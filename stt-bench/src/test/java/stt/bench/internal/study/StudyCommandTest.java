package stt.bench.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import stt.bench.Fakes;
import stt.bench.Main;
import stt.bench.internal.output.OutputFolder;
import stt.bench.internal.run.GeneratorLoader;
import stt.common.Cancellation;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.io.ModelFile;
import stt.common.io.ProblemFile;
import stt.common.problem.Problem;

@Timeout(300)
class StudyCommandTest {
    @TempDir
    Path folder;

    private String plugin;
    private String messages;

    /** Hangs on a wall as thick as the property "hang" says, by default 999 mm, and throws on one of 666 mm. */
    public static final class Moody extends Fakes.Triangle {
        @Override
        public Solution generate(Problem problem, Options options, Progress progress) {
            while (problem.thickness() == Integer.getInteger("hang", 999)) {
                Cancellation.check();
                LockSupport.parkNanos(1_000_000);
            }
            if (problem.thickness() == 666) {
                throw new ArithmeticException("unlucky");
            }
            return Solution.of(super.generate(problem, options, progress).forces())
                    .detail("work", 1, "kN·m")
                    .build();
        }
    }

    @BeforeEach
    void writeTheProblemAndThePlugin() throws IOException {
        Files.writeString(folder.resolve("wall.json"), Fakes.WALL.replace("\"wall\"", "\"=<b>../wall\""));
        plugin = Fakes.plugin(folder, Fakes.Triangle.class, Moody.class);
    }

    /** By hand: the beam's tie carries half the load over 3.6 m, and its steel is that over fyk/1.15 at 7850 kg/m³. */
    @Test
    void aFormat1StudyGivesATidyTable() throws Exception {
        Files.copy(StudyFileTest.FROZEN, folder.resolve("study.json"));
        Files.copy(StudyFileTest.FROZEN.resolveSibling("beam.json"), folder.resolve("beam.json"));
        List<CSVRecord> rows = parse(table("a"));
        assertThat(rows).hasSize(10);
        CSVRecord doubled = rows.get(2);
        assertThat(doubled.toMap())
                .containsEntry("problem", "doubled")
                .containsEntry("steel.fyk (MPa)", "400")
                .containsEntry("loadX (mm)", "");
        assertThat(Double.parseDouble(doubled.get("steelMass (kg)")))
                .isCloseTo(3600 / (400e3 / 1.15) * 7850, within(1e-6));
        assertThat(ModelFile.read(folder.resolve("a").resolve(doubled.get("model")))
                        .forces()
                        .tieWork())
                .isCloseTo(3600, within(1e-6));
    }

    @Test
    void aFailedRunCostsOnlyItsRowAndIsRepeatedOnlyOnRequest() throws IOException {
        sweep("999");
        assertThat(pending("--time-limit", "0.1")).isEqualTo(1);
        assertThat(pending("--time-limit", "0.1")).isZero();
        assertThat(pending("--time-limit", "0.2")).isEqualTo(1);
        assertThat(pending("--time-limit", "0.2", "--retry")).isEqualTo(1);
        sweep("-1, 666");
        assertThat(pending()).isEqualTo(2);
        sweep("-1, 666, 999");
        assertThat(study("a", "--time-limit", "0.2")).isEqualTo(1);
        assertThat(rows("a"))
                .map(row -> row.get("status") + ": " + row.get("reason"))
                .satisfiesExactly(
                        row -> assertThat(row).isEqualTo("invalid: thickness: expected a number above 0, but found -1"),
                        row -> assertThat(row).startsWith("crashed").contains("unlucky"),
                        row -> assertThat(row).startsWith("timeout"));
        assertThat(rows("a").get(0).get("problem")).isEqualTo("'=<b>../wall");
        assertThat(Files.readString(folder.resolve("a/index.html"))).doesNotContain("<b>..");
    }

    @Test
    void aRunIsMadeAgainOnlyIfItsInputsOrCodeChangeOrItsRecordIsDamaged() throws IOException {
        sweep("200, 300");
        assertThat(pending()).isEqualTo(2);
        sweep("250, 3e2, '0.2 m'");
        assertThat(pending()).isEqualTo(1);
        for (Path record : records("a")) {
            Files.writeString(record, "{\"status\": \"ok\"");
        }
        assertThat(pending()).isEqualTo(3);
        Files.writeString(
                folder.resolve("wall.json"),
                Files.readString(folder.resolve("wall.json")).replace("-440", "-441"));
        assertThat(pending()).isEqualTo(3);
        Files.writeString(Path.of(plugin, "Edited.class"), "new code");
        assertThat(pending()).isEqualTo(3);
    }

    @Test
    void shardsAndAKilledStudyGatherTheTableOfAnUndisturbedOne() throws Exception {
        sweep("200, 250, 300, 350, 400");
        String table = table("whole");
        assertThat(table).contains(",details.work (kNm),");

        for (int shard = 1; shard <= 3; shard++) {
            assertThat(study("parts", "--shard", shard + "/3")).isZero();
            assertThat(messages).contains((shard < 3 ? 2 : 1) + " runs to make, 0 already");
        }
        assertThat(folder.resolve("parts/results.csv")).doesNotExist();
        assertThat(records("parts")).hasSize(5);
        assertThat(table("parts")).isEqualTo(table);

        killDuringTheThirdRun();
        assertThat(records("killed")).hasSize(2);
        assertThat(study("killed")).isZero();
        assertThat(messages).contains("3 runs to make, 2 already").doesNotContain("= 200", "= 250");
        assertThat(folder.resolve("killed/results.csv")).content(UTF_8).isEqualTo(table);
        assertThat(folder.resolve("killed/charts")).isDirectoryContaining("glob:**loadPath-*-thickness.svg");
    }

    @Test
    void aWrongShardIsRefused() throws IOException {
        sweep("200");
        assertThat(study("a", "--shard", "0/3")).isEqualTo(2);
        assertThat(messages).contains("K from 1 to N");
    }

    private void killDuringTheThirdRun() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Stream<String> jvm = Stream.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-Dhang=300",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        Process process = new ProcessBuilder(Stream.concat(jvm, Stream.of(arguments("killed", "--jobs", "1")))
                        .toList())
                .start();
        try (BufferedReader progress = process.errorReader(UTF_8)) {
            assertThat(progress.lines().anyMatch(line -> line.startsWith("[2/5]")))
                    .isTrue();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private void sweep(String thicknesses) throws IOException {
        Files.writeString(
                folder.resolve("study.json"),
                "{problems: 'wall.json', generators: 'moody', sweep: {thickness: [" + thicknesses + "]}}");
    }

    /** How many runs a study then makes. A shard draws no charts, and so is quick. */
    @Test
    void aSecondStudyInABusyFolderIsRefusedBeforeItRunsAnything() throws IOException {
        Files.writeString(
                folder.resolve("study.json"), "{\"problems\": [\"wall.json\"], \"generators\": [\"triangle\"]}");
        OutputFolder busy = OutputFolder.open(folder.resolve("a"), notice -> {});
        try (busy) {
            assertThat(study("a")).isEqualTo(2);
            assertThat(messages).contains("another stt command is writing there");
            assertThat(records("a")).isEmpty();
            assertThat(study("a", "--shard", "1/1")).isZero();
        }
    }

    private int pending(String... more) {
        study("a", Stream.concat(Stream.of("--shard", "1/1"), Stream.of(more)).toArray(String[]::new));
        return Integer.parseInt(messages.replaceFirst("(?s).*stt: (\\d+) runs to make.*", "$1"));
    }

    private int study(String out, String... more) {
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), arguments(out, more));
        messages = err.toString();
        return status;
    }

    private String[] arguments(String out, String... more) {
        Stream<String> usual = Stream.of(
                "study",
                folder.resolve("study.json").toString(),
                "--plugin",
                plugin,
                "--out",
                folder.resolve(out).toString());
        return Stream.concat(usual, Stream.of(more)).toArray(String[]::new);
    }

    private List<Path> records(String out) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(out))) {
            return files.filter(file -> file.endsWith("run.json")).toList();
        }
    }

    private List<CSVRecord> rows(String out) throws IOException {
        return parse(Files.readString(folder.resolve(out).resolve("results.csv")));
    }

    /** What the command would write as results.csv, without the time that its charts take. */
    private String table(String out) throws InterruptedException {
        List<Path> plugins = List.of(Path.of(plugin));
        Study study = StudyFile.read(
                folder.resolve("study.json"), GeneratorLoader.load(plugins), ProblemFile::read, note -> {});
        RunStore store = new RunStore(folder.resolve(out), note -> {});
        StudyRunner campaign =
                new StudyRunner(study, Shard.WHOLE, new RunKeys(plugins), store, Duration.ofMinutes(5), false);
        campaign.run(2, run -> Progress.NONE, (run, outcome) -> {});
        return campaign.results().full().csv();
    }

    private static List<CSVRecord> parse(String text) throws IOException {
        return CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }
}
