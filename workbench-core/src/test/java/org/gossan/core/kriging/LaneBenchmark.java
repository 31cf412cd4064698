package org.gossan.core.kriging;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.task.VectorModule;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
import org.gossan.core.variogram.VariogramModel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The covariances and the solution of one ordinary kriging system with two structures, by each twin of the loops. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class LaneBenchmark {
    @Param({"vector", "plain"})
    public String kind;

    @Param({"24", "64"})
    public int neighbours;

    private LaneKriging kriging;

    @Setup
    public void prepare() {
        VariogramModel model = VariogramModel.of(
                0.1,
                new Structure(Shape.SPHERICAL, 0.5, Ellipsoid.sphere(60)),
                new Structure(Shape.SPHERICAL, 0.4, Ellipsoid.sphere(400)));
        LaneLoops loops = kind.equals("plain")
                ? new PlainLanes()
                : VectorModule.twin(LaneLoops.class, "VectorLanes").orElseThrow();
        kriging = new LaneKriging(model.structures(), LaneKriging.sills(model), true, Support.POINT, neighbours, loops);
        Random random = new Random(1);
        for (int lane = 0; lane < LaneKriging.LANES; lane++) {
            kriging.start(lane, neighbours);
            for (int site = 0; site < neighbours; site++) {
                kriging.place(
                        lane, site, 30 * random.nextGaussian(), 30 * random.nextGaussian(), 30 * random.nextGaussian());
            }
        }
    }

    @Benchmark
    @OperationsPerInvocation(LaneKriging.LANES)
    public double solve() {
        kriging.solve(LaneKriging.LANES);
        return kriging.change(0, 0);
    }
}
