package org.gossan.core.simulation;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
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

/** The kernels of simulation, in nanoseconds for a block, a point or a sparse row of 32 chains. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class KernelBenchmark {
    private static final int BLOCKS = 384 * 42;
    private static final int POINTS = 512;
    private static final int ROWS = 64;

    @Param({"vector", "plain"})
    public String kind;

    private final Waves waves =
            Waves.draw(List.of(new Structure(Shape.SPHERICAL, 1, Ellipsoid.sphere(100))), new Seed(1));
    private final float[] out = new float[BLOCKS];
    private final int[] rows = IntStream.range(0, ROWS).map(row -> 3 * row).toArray();
    private final float[] weights = new float[ROWS];
    private final float[] values = new float[Kernels.row(3 * ROWS)];
    private Kernels kernels;
    private WaveSum onGrid;
    private WaveSum atPoints;

    @Setup
    public void prepare() {
        kernels = kind.equals("plain")
                ? new PlainKernels()
                : KernelChoice.vector().orElseThrow();
        Blocks blocks = Blocks.of(Grid.of(Vector3.ZERO, new Vector3(5, 5, 5), 384, 42, 1));
        onGrid = new GridWaveSum(GridWaveSum.Span.of(blocks, 0, BLOCKS), kernels);
        atPoints = new PointWaveSum(blocks, 0, POINTS, kernels);
    }

    @Benchmark
    @OperationsPerInvocation(BLOCKS)
    public void wavesOnAGrid() {
        onGrid.sum(waves, out);
    }

    @Benchmark
    @OperationsPerInvocation(POINTS)
    public void wavesAtPoints() {
        atPoints.sum(waves, out);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void applyWeights() {
        kernels.dot(rows, weights, 0, ROWS, values, out);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void moveChains() {
        kernels.add(rows, weights, 0, ROWS, out, values);
    }

    @Benchmark
    @OperationsPerInvocation(ROWS)
    public void nearestBound() {
        kernels.least(rows, weights, 0, ROWS, weights, 0, values, out);
    }
}
