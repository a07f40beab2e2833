package stt.workbench.plugin;

import java.util.List;
import java.util.stream.IntStream;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.geometry.Point;
import stt.common.loading.Placement;
import stt.common.problem.Problem;
import stt.common.truss.Statics;
import stt.common.truss.Truss;

/** A plug-in for the browser's tests. It joins one load to two bearings, or else misbehaves as its option says. */
public final class TrialGenerator implements Generator {
    private static final Option<String> CONDUCT = Option.choice(
                    "conduct", List.of("works", "throws", "spins"), "What it does.")
            .byDefault("works");

    @Override
    public String name() {
        return "trial";
    }

    @Override
    public String description() {
        return "A triangle";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(CONDUCT);
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        if (options.get(CONDUCT).equals("throws")) {
            throw new IllegalStateException("<b>on purpose");
        }
        if (options.get(CONDUCT).equals("spins")) {
            progress.report("spinning", 0.5);
            // It ignores the interrupt, on every release of Java that can still stop a thread.
            while (Runtime.version().feature() < 20 || !Thread.currentThread().isInterrupted()) {
                Thread.yield();
            }
        }
        Placement placement = Placement.of(problem);
        List<Point> corners = placement.fixedPoints();
        Truss.Builder truss = Truss.builder();
        IntStream.range(0, 3).forEach(i -> truss.member(corners.get(i), corners.get((i + 1) % 3)));
        return Solution.of(new Statics(truss.build(), placement).solve().forces())
                .build();
    }
}
