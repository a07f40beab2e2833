package stt.bench.release;

import static org.assertj.core.api.Assertions.assertThat;
import static stt.bench.release.ReleaseInventory.STORED;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Code and scripts written for a release must go on working. The expected lists were made from each release's jar. */
class ReleasedApiTest {
    @Test
    void everyPublicSignatureRemains() throws IOException {
        checkNothingIsLost("signatures.txt", Signatures.all());
    }

    @Test
    void everyCommandFlagAndOptionRemains() throws IOException {
        checkNothingIsLost("flags.txt", ReleaseInventory.flags());
    }

    static void checkNothingIsLost(String list, Set<String> current) throws IOException {
        for (String release : ReleaseInventory.RELEASES) {
            List<String> released = Files.readAllLines(STORED.resolve(release).resolve(list));
            assertThat(released).isNotEmpty();
            assertThat(released.stream().filter(line -> !current.contains(line)))
                    .as("lines of %s/%s that no longer hold", release, list)
                    .isEmpty();
        }
    }
}
