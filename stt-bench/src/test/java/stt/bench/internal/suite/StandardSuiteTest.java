package stt.bench.internal.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import stt.bench.Shell;
import stt.bench.internal.cli.Problems;

class StandardSuiteTest {
    private static final List<String> NAMES = StandardSuite.names(Optional.empty());

    /** Papers cite it by its version. If you change a problem, raise the version and store the new sum. */
    @Test
    void aVersionNeverChanges() {
        CRC32 sum = new CRC32();
        NAMES.forEach(
                name -> sum.update(StandardSuite.file(name).replace("\r", "").getBytes(UTF_8)));

        assertThat(StandardSuite.VERSION + ": " + Long.toHexString(sum.getValue()))
                .isEqualTo("1: 955a995b");
    }

    @Test
    void everyFileIsListedOpensAndSaysWhatWasAssumed() throws IOException {
        assertThat(Shell.files(Path.of("../examples/suite")).keySet())
                .containsExactlyInAnyOrderElementsOf(
                        NAMES.stream().map(name -> name + ".json").toList());
        for (String name : NAMES) {
            assertThat(Problems.bundled(name).orElseThrow().name()).isEqualTo(name);
            assertThat(StandardSuite.description(name)).containsPattern("assume|recovered|We take");
        }
    }

    @Test
    void eachSubsetIsAPartOfItAndLargeEnoughToTellSixMethodsApart() {
        for (StandardSuite.Subset subset : StandardSuite.Subset.values()) {
            List<String> part = StandardSuite.names(Optional.of(subset));

            assertThat(part).isSubsetOf(NAMES);
            assertThat(Findings.tooFew(part.size(), 6)).isEmpty();
        }
    }
}
