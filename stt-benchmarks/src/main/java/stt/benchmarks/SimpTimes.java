package stt.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import stt.bench.internal.output.Table;
import stt.common.fem.StiffnessBenchmark;
import stt.simp.internal.density.DensityOptimiser;

/** A SIMP iteration beside Octave's, with the processor's best vector instructions and with AVX2 alone. */
final class SimpTimes {
    /** Octave ends each bisection at 1e-6, which its later iterations magnify, and prints six decimals. */
    private static final double TOLERANCE = 1e-4;

    private SimpTimes() {}

    /** The race at each mesh size. On amd64 it is run again with both sides held to AVX2, which most processors have. */
    static Section iterations(boolean large) throws IOException {
        Race best = new Race("One SIMP iteration", "Elements", TOLERANCE);
        Race plain = new Race("One SIMP iteration, both sides held to AVX2", "Elements", TOLERANCE);
        boolean amd64 = System.getProperty("os.arch").equals("amd64");
        List<Section.Ratio> ratios = new ArrayList<>();
        for (MeshRun mesh : meshes(large)) {
            DensityOptimiser optimiser = Workloads.simp(Double.parseDouble(mesh.size()));
            for (int k = 1; k < mesh.iterations(); k++) {
                optimiser.step();
            }
            Baseline octave = Baseline.octave(mesh.size(), mesh.iterations(), mesh.runs(), Map.of());
            best.add(Suite.time(SimpBenchmark.class, "iteration", "size", mesh.size()), optimiser.compliance(), octave);
            if (amd64) {
                plain.add(
                        Suite.time(SimpBenchmark.class, "iteration", "size", mesh.size(), "-XX:UseAVX=2"),
                        optimiser.compliance(),
                        Baseline.octave(
                                mesh.size(), mesh.iterations(), mesh.runs(), Map.of("OPENBLAS_CORETYPE", "Haswell")));
            }
        }
        ratios.add(best.ratio("SIMP iteration, 2,832 elements, warm", 2832));
        if (amd64) {
            ratios.add(plain.ratio("The same with AVX2 alone", 2832));
        }
        Files.write(SideBySide.OUT.resolve("simp.png"), best.figure().png());
        return new Section(
                best.markdown() + (amd64 ? plain.markdown() : ""), ratios, best.answersAgree() && plain.answersAgree());
    }

    /** The time of each step of an iteration. */
    static Section steps() {
        List<List<Object>> rows = new ArrayList<>();
        rows.add(step("Mesh", StiffnessBenchmark.class, "mesh"));
        rows.add(step("Ordering and layout, once", StiffnessBenchmark.class, "analysis"));
        rows.add(step("Assembly", StiffnessBenchmark.class, "assembly"));
        List<Object> factorisation = step("Factorisation", StiffnessBenchmark.class, "factorisation");
        rows.add(factorisation);
        rows.add(step("The same by ojAlgo's SparseQDLDL", StiffnessBenchmark.class, "factorisationByOjAlgo"));
        rows.add(step("Solution, one load case", StiffnessBenchmark.class, "solution"));
        rows.add(step("Filter", FilterBenchmark.class, "filter"));
        String rates = String.format(
                Locale.ROOT,
                "The factorisation runs at %.1f and %.1f GFlop/s.\n\n",
                StiffnessBenchmark.operations(25) / 1e6 / (Double) factorisation.get(1),
                StiffnessBenchmark.operations(6.25) / 1e6 / (Double) factorisation.get(2));
        Table table = new Table(List.of("Step", "25 mm mesh (ms)", "6.25 mm mesh (ms)"), rows);
        return new Section("### The steps of an iteration\n\n" + table.markdown() + "\n" + rates, List.of(), true);
    }

    private static List<Object> step(String label, Class<? extends Measured> type, String method) {
        return List.of(label, Suite.time(type, method, "size", "25"), Suite.time(type, method, "size", "6.25"));
    }

    private static List<MeshRun> meshes(boolean large) {
        List<MeshRun> all = List.of(
                new MeshRun("25", 20, 3),
                new MeshRun("12.5", 10, 2),
                new MeshRun("6.25", 5, 1),
                new MeshRun("2.5", 3, 1));
        return large ? all : all.subList(0, all.size() - 1);
    }

    /** A mesh size in mm, with Octave's iterations in each run, and its runs. */
    private record MeshRun(String size, int iterations, int runs) {}
}
