package stt.bench.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stt.bench.Fakes;
import stt.bench.internal.measure.Measures;
import stt.bench.internal.run.Status;
import stt.common.InvalidInputException;
import stt.common.generator.Generators;
import stt.common.io.ProblemFile;

class StudyFileTest {
    static final Path FROZEN = Path.of("src/test/resources/stt/bench/format1/study.json");

    @TempDir
    Path folder;

    private String clean;

    @BeforeEach
    void copyTheProblem() throws IOException {
        Files.copy(FROZEN.resolveSibling("beam.json"), folder.resolve("beam.json"));
        clean = Files.readString(FROZEN);
    }

    @ParameterizedTest
    @CsvSource({"steel-against-shear-span, 24", "simp-options, 12", "openings-and-nibs, 18"})
    void everyRunOfAnExampleHasAValidProblem(String name, int runs) {
        Study study = StudyFile.read(
                Path.of("../examples/studies", name + ".json"), Generators.all(), ProblemFile::read, note -> {});
        assertThat(study.runs()).map(StudyRun::problem).hasSize(runs);
    }

    @Test
    void anAxisMultipliesOnlyTheRunsThatItConcerns() throws IOException {
        Study study = read(clean);
        assertThat(study.size()).isEqualTo(2 + 2 + 2 * 3);
        assertThat(study.timeLimit()).contains(Duration.ofMinutes(2));
        StudyRun last = study.runs().get(9);
        assertThat(last.label()).isEqualTo("wall, triangle, steel.fyk = 500, loadX = 4000, depth = 0.1");
        assertThat(last.problem().loadCases().get(0).loads().get(0).at().x()).isEqualTo(4000);
        assertThat(last.options()).isEqualTo(Map.of("depth", 0.1));
    }

    @Test
    void aRoughlyTypedStudyHasTheSameRuns() throws IOException {
        String typed = clean.replace("\"sweep\": {", "// the axes\r\nSWEEP: {")
                .replace("steel.fyk", "Steel.FYK")
                .replace("[0.1]", "['0.1',]")
                .replace("[\"triangle\"]", "\"Triangle\"")
                .replace("\"from\": 3000", "\"from\": \"3 m\"");
        Path file = Files.writeString(folder.resolve("typed.json"), typed, StandardCharsets.UTF_16);
        assertThat(read(file).runs())
                .map(StudyRun::inputs)
                .isEqualTo(read(clean).runs().stream().map(StudyRun::inputs).toList());
    }

    @Test
    void aRangeStepsInDecimalsAndReachesItsEnd() throws IOException {
        Study study = read(clean.replace("[0.1]", "{\"from\": 0, \"to\": 0.7, \"step\": 0.1}"));
        assertThat(study.axes().get(2).values()).containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7);
    }

    @Test
    void problemsOfOneNameStayApart() throws IOException {
        assertThat(read("{problems: ['beam.json', 'beam.json']}").runs())
                .map(StudyRun::problemName)
                .containsExactly("beam", "beam-2");
    }

    @Test
    void aCrowdedChartHoldsOtherAxesAndSaysSo() throws IOException {
        Study study = read(
                "{problems: 'beam.json', sweep: {thickness: [200, 300], 'steel.fyk': {from: 400, to: 600, count: 11}}}");
        RunRecord result = new RunRecord(Status.OK, "", Map.of(), List.of(), 1, 1, 1, Optional.empty());
        List<StudyResults.Row> rows = study.runs().stream()
                .map(run -> new StudyResults.Row(run, "", result, List.of()))
                .toList();
        assertThat(study.axes())
                .map(axis -> new ChartedRuns(rows, Optional.of(axis), study.axes())
                        .chart(Measures.CPU_TIME)
                        .title())
                .containsExactly("beam at steel.fyk = 500 MPa, triangle", "beam");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            "loadX"        | "laodX"         | study.json:14: sweep.laodX: no problem has this parameter, and it is no GENERATOR.OPTION; did you mean loadX?
            triangle.depth | triangle.depht  | unknown option; did you mean depth?
            [0.1]          | [0.1, 1.5]      | sweep.triangle.depth: expected a number from 0 to 1, but found 1.5
            [0.1]          | [0.1, 0.1]      | 0.1 is given twice
            [0.1]          | []              | expected a list of values
            0.25           | "deep"          | options.triangle.depth: expected a number
            ["triangle"]   | ["triangel"]    | did you mean triangle?
            "deep-beam-with-opening" | "dapped"      | did you mean dapped-end?
            "openingY"     | "openigY"       | unknown parameter; did you mean openingY?
            400}           | NaN}            | openingHeight: expected a finite number in mm
            "step": 100    | "step": -100    | never gets from 400 to 500
            "step": 100    | "step": 1e-9    | more values than the limit of 100000 runs
            "count": 3     | "count": 99999  | 200002 runs are more than the limit
            120            | 0               | timeLimit: expected a number of seconds above 0
            "file": "beam  | "file": "absent | absent.json: no such file
            "format": 1    | "format": 2     | newer than this release
            """)
    void oneFaultGivesOneLine(String right, String wrong, String message) {
        assertThat(faults(clean.replace(right, wrong)))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void aDamagedStudyIsRefusedOrValid() throws IOException {
        List<String> strangers =
                List.of("0", "-1", "1e308", "null", "NaN", "[]", "{}", "[[1], {}]", "\"\"", "\"\\u0000\"", "true", "");
        var tokens = Pattern.compile("\"[^\"]*\"|-?[\\d.]+|[{\\[]")
                .matcher(clean)
                .results()
                .toList();
        Random random = new Random(8);
        int refused = 0;
        for (int i = 0; i < Integer.getInteger("tries", 100); i++) {
            var token = tokens.get(random.nextInt(tokens.size()));
            String text = clean.substring(0, token.start())
                    + strangers.get(random.nextInt(strangers.size()))
                    + clean.substring(token.end());
            try {
                assertThat(read(text).runs()).as(text).isNotEmpty().allSatisfy(run -> assertThat(run.inputs())
                        .isNotEmpty());
            } catch (InvalidInputException refusal) {
                refused++;
                assertThat(refusal.faults()).as(text).isNotEmpty().allMatch(fault -> fault.contains(": "));
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void theSchemaHasTheReadersKeysAndTemplates() throws IOException {
        JsonNode schema = new ObjectMapper().readTree(new File("../schemas/study.schema.json"));
        String unknown = "\"" + "q".repeat(40) + "\"";
        JsonNode entry = schema.at("/properties/problems/items/oneOf/1");
        Map.of(
                        "\"timeLimit\"",
                        schema,
                        "\"template\"",
                        entry,
                        "\"count\"",
                        schema.at("/properties/sweep/additionalProperties/oneOf/1"))
                .forEach((key, object) -> assertThat(faults(clean.replace(key, unknown + ": 1, " + key)))
                        .singleElement()
                        .asString()
                        .endsWith("choose from "
                                + object.get("properties")
                                        .propertyStream()
                                        .map(Map.Entry::getKey)
                                        .collect(Collectors.joining(", "))));
        assertThat(faults(clean.replace("\"deep-beam-with-opening\"", unknown)).get(0))
                .endsWith("choose from "
                        + entry.at("/properties/template/enum")
                                .valueStream()
                                .map(JsonNode::asText)
                                .collect(Collectors.joining(", ")));
    }

    private List<String> faults(String text) {
        return assertThrows(InvalidInputException.class, () -> read(text)).faults();
    }

    private Study read(String text) throws IOException {
        return read(Files.writeString(folder.resolve("study.json"), text));
    }

    private static Study read(Path file) {
        return StudyFile.read(file, List.of(new Fakes.Triangle()), ProblemFile::read, note -> {});
    }
}
