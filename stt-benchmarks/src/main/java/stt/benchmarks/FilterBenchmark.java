package stt.benchmarks;

import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import stt.common.mesh.Mesh;
import stt.common.mesh.QuadMesher;
import stt.common.trace.ConeSum;

/** One pass of the filter.  */
@SuppressWarnings("NullAway.Init")
public class FilterBenchmark extends Measured {
    @Param({"25", "6.25"})
    public double size;

    private ConeSum cone;
    private double[] areas;
    private double[] sums;

    @Setup
    public void prepare() {
        Mesh mesh = QuadMesher.mesh(Workloads.corbel(size));
        areas = IntStream.range(0, mesh.elementCount()).mapToDouble(mesh::area).toArray();
        sums = new double[areas.length];
        cone = ConeSum.of(mesh, Workloads.FILTER_RADIUS * size);
    }

    @Benchmark
    public double[] filter() {
        cone.sum(areas, sums);
        return sums;
    }
}
