package stt.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** This build beside the release, whose own launcher builds it when it is first run. */
final class ReleaseTimes {
    private static final String COMMIT = "ba68591";

    /** A comparison keeps every core busy, so on a shared machine single times differ by a third. */
    private static final int ROUNDS = 11;

    private final Path root;

    /** Takes the release's sources from this repository's history, unless the folder has its launcher already. */
    ReleaseTimes(Path root) throws IOException {
        this.root = root;
        if (!Files.exists(root.resolve("stt"))) {
            Path archive = SideBySide.OUT.resolve("release.tar");
            Command.of("git", "archive", "--output", archive, COMMIT).output();
            Command.of("tar", "-xf", archive, "-C", Files.createDirectories(root))
                    .output();
        }
        Command.of(root.resolve("stt"), "generators").output();
    }

    /** The two corbels by all three methods, as whole processes. */
    Section compare(Path launcher) {
        Path out = SideBySide.OUT;
        double[] times = Command.medians(
                ROUNDS,
                Command.of(root.resolve("stt"), "compare", "--out", out.resolve("compare-release")),
                Command.of(launcher, "compare", "--raw", "--out", out.resolve("compare-raw")),
                Command.of(launcher, "compare", "--out", out.resolve("compare")));
        String baseline = "the release's compare";
        return Section.of(
                new Section.Ratio("stt compare --raw", times[1], baseline, times[0]),
                new Section.Ratio("stt compare, with design and capacity", times[2], baseline, times[0]));
    }

    /** The code check of a truss of 20 members, beside the only way to it that the release has. */
    Section check() throws IOException {
        double drawn = Suite.timeWith(root.resolve("stt-bench/target/stt.jar"), "DrawnModelBenchmark.drawn");
        String baseline = "the release's Model.drawn";
        return Section.of(
                new Section.Ratio(
                        "Code check of 20 members, warm", Suite.time("CheckBenchmark.check"), baseline, drawn),
                new Section.Ratio(
                        "Its utilisations alone", Suite.time("CheckBenchmark.utilisations"), baseline, drawn));
    }
}
