package stt.simp.internal.density;

import java.util.Arrays;
import java.util.stream.IntStream;
import stt.common.fem.ElasticModel;
import stt.common.fem.StressField;
import stt.common.loading.Placement;
import stt.common.mesh.Mesh;
import stt.common.problem.Problem;
import stt.common.trace.DensityField;

/**
 * Solid isotropic material with penalisation: the densities ρ of least compliance, summed over the load cases, for a
 * given volume. An element's stiffness is ρᵖ times the solid's. The start is uniform and the optimum local.
 *
 * <p>Construction analyses the first design. Each {@link #step()} updates the design and analyses it again, and
 * allocates nothing. Not safe to share between threads.
 */
public final class DensityOptimiser {
    /** The share of the solid's stiffness that even no material has, so that the matrix stays definite. */
    private static final double VOID_STIFFNESS = 1e-9;

    /** The stopping tests wait this many steps after each change of sharpness, and at the start. */
    private static final int LEAST_STEPS = 4;

    /** The projection's sharpness doubles after this many steps, or sooner if the design has settled. */
    private static final int STEPS_PER_SHARPNESS = 25;

    /** Under projection the volume is not linear in the design, so the update is corrected until it is this near. */
    private static final double VOLUME_TOLERANCE = 1e-5;

    private static final int MOST_CORRECTIONS = 20;

    private final SimpParameters settings;
    private final ElasticModel body;
    private final Regularisation regularisation;
    private final OptimalityCriteria criteria;

    /** Each element's volume over the least thickness, which is its area where there are no zones. */
    private final double[] areas;

    private final double area;
    private final double[] design;
    private final double[] previous;
    private final double[] densities;
    private final double[] stiffnesses;
    private final double[] energies;
    private final double[] complianceSlopes;
    private final double[] volumeSlopes;
    private double sharpness;
    private int stepsAtSharpness;
    private double compliance;
    private double objectiveChange = 1;
    private double densityChange = 1;

    /** Meshes the problem and analyses the uniform design. */
    public DensityOptimiser(Problem problem, SimpParameters settings) {
        this.settings = settings;
        body = ElasticModel.of(problem);
        Mesh mesh = body.mesh();
        areas = IntStream.range(0, mesh.elementCount())
                .mapToDouble(element -> mesh.area(element) * (body.thickness(element) / problem.thickness()))
                .toArray();
        area = Arrays.stream(areas).sum();
        PassiveRegion passive = new PassiveRegion(mesh, Placement.of(problem).pads(), settings.passiveDepth());
        regularisation = new Regularisation(mesh, areas, passive.elements(), settings);
        criteria = new OptimalityCriteria(settings, passive.elements());
        design = passive.uniformDesign(areas, settings);
        previous = new double[areas.length];
        densities = new double[areas.length];
        stiffnesses = new double[areas.length];
        energies = new double[areas.length];
        complianceSlopes = new double[areas.length];
        volumeSlopes = new double[areas.length];
        sharpness = Math.min(1, settings.sharpness());
        analyse(design);
    }

    /** One iteration. */
    public void step() {
        if (sharpness < settings.sharpness() && (hasSettled() || stepsAtSharpness >= STEPS_PER_SHARPNESS)) {
            sharpness = Math.min(2 * sharpness, settings.sharpness());
            stepsAtSharpness = 0;
        }
        System.arraycopy(design, 0, previous, 0, design.length);
        update();
        double before = compliance;
        solve(design);
        objectiveChange = compliance > 0 ? Math.abs(compliance - before) / compliance : 0;
        densityChange = change();
        stepsAtSharpness++;
    }

    /** Whether both stopping tests hold, at the final sharpness. */
    public boolean hasConverged() {
        return sharpness == settings.sharpness() && hasSettled();
    }

    /** Of the present densities, summed over the load cases, in kN·m. */
    public double compliance() {
        return compliance;
    }

    /** The last step's change of compliance, as a share of it. */
    public double objectiveChange() {
        return objectiveChange;
    }

    /** The last step's change of the design variables, as the stopping test measures it. */
    public double densityChange() {
        return densityChange;
    }

    /** The share of the concrete that the present densities fill. */
    public double volumeFraction() {
        return dot(areas, densities) / area;
    }

    /** A copy of the present densities. */
    public DensityField densities() {
        return new DensityField(body.mesh(), densities);
    }

    /** The stresses of the present body in a load case. */
    public StressField stresses(int loadCase) {
        return body.stresses(loadCase);
    }

    /** Finds the densities, compliance and sensitivities of any design. */
    void analyse(double[] variables) {
        regularisation.densities(variables, sharpness, densities);
        solve(variables);
    }

    double complianceSlope(int element) {
        return complianceSlopes[element];
    }

    double volumeSlope(int element) {
        return volumeSlopes[element] / area;
    }

    private boolean hasSettled() {
        return stepsAtSharpness >= LEAST_STEPS
                && objectiveChange <= settings.stop().objectiveTolerance()
                && densityChange <= settings.stop().densityTolerance();
    }

    /** A sharp projection magnifies a move, so the limit falls with it. */
    private void update() {
        criteria.aim(design, complianceSlopes, volumeSlopes, settings.moveLimit() / Math.max(1, sharpness / 2));
        double target = dot(volumeSlopes, design);
        double lack = settings.volumeFraction() - volumeFraction();
        int corrections = 0;
        do {
            target += lack * area;
            criteria.update(volumeSlopes, target, design);
            regularisation.densities(design, sharpness, densities);
            lack = settings.volumeFraction() - volumeFraction();
        } while (sharpness > 0 && Math.abs(lack) > VOLUME_TOLERANCE && ++corrections < MOST_CORRECTIONS);
    }

    private void solve(double[] variables) {
        for (int e = 0; e < densities.length; e++) {
            stiffnesses[e] = VOID_STIFFNESS + (1 - VOID_STIFFNESS) * densities[e] * lowerPower(densities[e]);
        }
        body.solve(stiffnesses);
        compliance = 0;
        Arrays.fill(complianceSlopes, 0);
        for (int loadCase = 0; loadCase < body.loadCases(); loadCase++) {
            compliance += body.compliance(loadCase);
            body.energies(loadCase, energies);
            for (int e = 0; e < densities.length; e++) {
                complianceSlopes[e] -=
                        (1 - VOID_STIFFNESS) * settings.penalty() * lowerPower(densities[e]) * energies[e];
            }
        }
        regularisation.complianceSensitivities(variables, complianceSlopes);
        regularisation.volumeSensitivities(volumeSlopes);
    }

    /** ρ to the power p − 1, quickly for the usual p = 3. */
    private double lowerPower(double density) {
        return settings.penalty() == 3 ? density * density : StrictMath.pow(density, settings.penalty() - 1);
    }

    private double change() {
        double largest = 0;
        double sum = 0;
        for (int e = 0; e < design.length; e++) {
            double change = Math.abs(design[e] - previous[e]);
            largest = Math.max(largest, change);
            sum += areas[e] * change;
        }
        return settings.stop().byLargestChange() ? largest : sum / area;
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int e = 0; e < first.length; e++) {
            sum += first[e] * second[e];
        }
        return sum;
    }
}
