package stt.baselines;

import java.util.Arrays;
import java.util.List;
import stt.common.generator.Generator;
import stt.common.generator.Option;
import stt.common.generator.Options;
import stt.common.generator.Progress;
import stt.common.generator.Solution;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.problem.Problem;
import stt.common.trace.DensityField;
import stt.common.trace.DensityTracer;

/**
 * No method at all: the shared tracer and geometry optimiser, given concrete that is solid everywhere. What a density
 * method gains over this is what its own optimisation contributes.
 */
public final class UniformGenerator implements Generator {
    private static final Option<Boolean> OPTIMISE_GEOMETRY = Options.OPTIMISE_GEOMETRY.byDefault(true);

    @Override
    public String name() {
        return "uniform";
    }

    @Override
    public String description() {
        return "The shared tracer and optimiser alone, on densities that were not optimised";
    }

    @Override
    public boolean isBaseline() {
        return true;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(OPTIMISE_GEOMETRY);
    }

    @Override
    public Solution generate(Problem problem, Options options, Progress progress) {
        progress.report("tracing", 0);
        Mesh mesh = QuadMesher.mesh(problem);
        double[] solid = new double[mesh.elementCount()];
        Arrays.fill(solid, 1);
        return new DensityTracer(problem, new DensityField(mesh, solid))
                .optimiseGeometry(options.get(OPTIMISE_GEOMETRY))
                .trace()
                .build();
    }
}
