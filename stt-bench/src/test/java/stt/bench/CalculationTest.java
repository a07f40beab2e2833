package stt.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a check as a calculation. */
class CalculationTest {
    @TempDir
    Path temp;

    /** By hand: struts at 45° leave 500 kN in the tie, which needs 1150 mm² at 500/1.15 MPa; two bars of 20 mm have 628. */
    @Test
    void everyLineIsWorkedAndOneThatFailsHasItsRemedy() throws IOException {
        Path problem = Files.writeString(
                temp.resolve("beam.json"),
                """
                {"outline": [[0, 0], [4000, 0], [4000, 2000], [0, 2000]], "thickness": 300, "axisDistance": 100,
                 "concrete": {"fck": 30}, "steel": {"fyk": 500},
                 "supports": [{"at": [200, 0], "width": 400, "fix": "xy"}, {"at": [3800, 0], "width": 400, "fix": "y"}],
                 "loadCases": [{"name": "<i>", "loads": [{"at": [2000, 2000], "width": 400, "fy": -1000, "parts": 1}]}]}""");
        Path truss = Files.writeString(
                temp.resolve("truss.json"),
                """
                {"nodes": [{"id": "A", "x": 200, "y": 100}, {"id": "B", "x": 3800, "y": 100}, {"id": "C", "x": 2000, "y": 1900}],
                 "members": [{"id": "<i>", "from": "A", "to": "B", "bars": "2x20"}, {"from": "A", "to": "C"}, {"from": "B", "to": "C"}]}""");

        Shell.stt("check", problem, truss, "--out", temp.resolve("out"));

        String page = Files.readString(temp.resolve("out/index.html"));
        String tie = page.substring(page.indexOf("<h4>Member &lt;i&gt;"), page.indexOf("<h4>Member A-C"));
        assertThat(tie)
                .contains(
                        "tension 500 kN",
                        "EN 1992-1-1 6.5.3",
                        "434.8 MPa",
                        "1150 mm²",
                        "628.3 mm²",
                        "1.83 FAILS",
                        "To mend it:");
        assertThat(page).doesNotContain("<i>");
        assertThat(page.split("<div class=\"step", -1))
                .hasSameSizeAs(Files.readAllLines(temp.resolve("out/checks.csv")));
    }
}
