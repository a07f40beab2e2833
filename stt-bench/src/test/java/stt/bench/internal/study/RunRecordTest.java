package stt.bench.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stt.bench.internal.run.Status;
import stt.common.internal.text.SizeLimit;
import stt.common.internal.text.Source;

class RunRecordTest {
    /** Otherwise a study would make such a run again at every resumption, and shards could never be gathered. */
    @Test
    void aRunWithAnInfiniteUtilisationReadsBack() {
        RunRecord kept = new RunRecord(
                Status.OK, "", Map.of("utilisation", Double.POSITIVE_INFINITY), List.of(), 1, 1, 1, Optional.empty());

        assertThat(RunRecord.read(Source.of("run.json", kept.toJson("a run"), SizeLimit.DATA)))
                .isEqualTo(kept);
    }
}
