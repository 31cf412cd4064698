package org.gossan.core.kriging;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Search;
import org.gossan.core.task.Progress;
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

/** Kriging a level of blocks among scattered samples: the search, the covariances and the solution, for one block. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class SolveBenchmark {
    private static final int BLOCKS = 100 * 80;

    @Param({"24", "40", "64"})
    public int neighbours;

    private final Blocks blocks = Blocks.of(Grid.of(new Vector3(200, 300, 150), new Vector3(5, 5, 5), 100, 80, 1));
    private final int[] rows = IntStream.range(0, BLOCKS).toArray();
    private KrigingSolver solver;
    private Sweep sweep;
    private double sum;

    @Setup
    public void prepare() {
        Random random = new Random(1);
        Points points = Points.of(
                random.doubles(50_000, 0, 1000).toArray(),
                random.doubles(50_000, 0, 1000).toArray(),
                random.doubles(50_000, 0, 300).toArray());
        VariogramModel model = VariogramModel.of(
                0.1,
                new Structure(Shape.SPHERICAL, 0.5, Ellipsoid.sphere(60)),
                new Structure(Shape.SPHERICAL, 0.4, Ellipsoid.sphere(400)));
        Kriging kriging = Kriging.of(
                points,
                IntStream.range(0, points.size()).map(i -> -1).toArray(),
                model,
                Search.within(Ellipsoid.sphere(400), neighbours),
                Drift.CONSTANT);
        solver = kriging.solver(Progress.silent());
        sweep = kriging.estimator(new double[points.size()], 0).sweep(Grid.MOST_BLOCKS, Progress.silent());
    }

    @Benchmark
    @OperationsPerInvocation(BLOCKS)
    public double oneAtATime() {
        for (int row : rows) {
            solver.solve(blocks, row);
            sum += solver.variance();
        }
        return sum;
    }

    @Benchmark
    @OperationsPerInvocation(BLOCKS)
    public double inTilesAndLanes() {
        sweep.weigh(blocks, rows, (row, found) -> sum += found.get(0).variance());
        return sum;
    }
}
