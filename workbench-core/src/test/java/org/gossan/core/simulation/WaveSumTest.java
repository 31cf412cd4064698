package org.gossan.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One contract for both twins of the kernels. */
class WaveSumTest {
    private static final Grid GRID = Grid.of(new Vector3(512_000, 7_541_000, 2900), new Vector3(12, 15, 8), 77, 5, 3);
    private static final Waves WAVES = Waves.draw(
            List.of(
                    new Structure(Shape.SPHERICAL, 0.6, Ellipsoid.of(70, 35, 20, 40, -25, 15)),
                    new Structure(Shape.EXPONENTIAL, 0.4, Ellipsoid.sphere(10))),
            new Seed(3));

    static Stream<Kernels> kernels() {
        return Stream.concat(Stream.of(new PlainKernels()), KernelChoice.vector().stream());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void blocksAndPointsGiveTheSumOfCosinesAtMineCoordinates(Kernels kernels) {
        Blocks blocks = Blocks.of(
                GRID,
                IntStream.range(0, GRID.cells())
                        .filter(cell -> cell % 7 != 0 && cell % 77 > 1)
                        .map(cell -> GRID.cells() - cell)
                        .toArray());
        for (WaveSum route : List.of(
                new GridWaveSum(GridWaveSum.Span.of(blocks, 20, blocks.size()), kernels),
                new PointWaveSum(blocks, 20, blocks.size(), kernels))) {
            float[] sums = new float[blocks.size() - 20];
            route.sum(WAVES, sums);
            for (int row = 20; row < blocks.size(); row++) {
                assertThat((double) sums[row - 20]).isCloseTo(direct(blocks.at(row)), within(1e-5));
            }
        }
    }

    private static double direct(Vector3 at) {
        return IntStream.range(0, Waves.COUNT)
                .mapToDouble(w -> WAVES.amplitude()[w]
                        * Math.cos(2
                                * Math.PI
                                * (WAVES.east()[w] * at.x()
                                        + WAVES.north()[w] * at.y()
                                        + WAVES.up()[w] * at.z()
                                        + WAVES.phase()[w])))
                .sum();
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void sparseKernelsWorkChainByChain(Kernels kernels) {
        float[] values = new float[Kernels.row(3)];
        float[] steps = new float[Kernels.CHAINS];
        for (int chain = 0; chain < Kernels.CHAINS; chain++) {
            values[Kernels.row(0) + chain] = chain;
            values[Kernels.row(2) + chain] = 10;
            steps[chain] = -chain;
        }
        int[] rows = {1, 2, 0, 1};
        float[] dots = new float[Kernels.CHAINS];
        float[] least = new float[Kernels.CHAINS];
        kernels.dot(rows, new float[] {9, 0.5f, 3, 9}, 1, 3, values, dots);
        kernels.least(rows, new float[] {9, -5, 2, 9}, 1, 3, new float[] {14, -1}, -1, values, least);
        kernels.add(rows, new float[] {9, 2, 1, 9}, 1, 3, steps, values);
        for (int chain = 0; chain < Kernels.CHAINS; chain++) {
            assertThat(dots[chain]).isEqualTo(5 + 3 * chain);
            assertThat(least[chain]).isEqualTo(Math.min(20, 2 * chain + 2));
            assertThat(values[Kernels.row(0) + chain]).isZero();
            assertThat(values[Kernels.row(2) + chain]).isEqualTo(10 - 2 * chain);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void chainsAreRoundedAsPlainArithmeticIs(Kernels kernels) {
        Random random = new Random(1);
        float[] values = new float[Kernels.row(2)];
        IntStream.range(0, values.length).forEach(i -> values[i] = random.nextFloat());
        float[] before = values.clone();
        float[] sums = new float[Kernels.CHAINS];
        kernels.dot(new int[] {0, 1}, new float[] {0.3f, 0.7f}, 0, 2, values, sums);
        kernels.add(new int[] {0}, new float[] {0.9f}, 0, 1, sums, values);
        for (int chain = 0; chain < Kernels.CHAINS; chain++) {
            assertThat(sums[chain])
                    .isEqualTo(0.3f * before[Kernels.row(0) + chain] + 0.7f * before[Kernels.row(1) + chain]);
            assertThat(values[Kernels.row(0) + chain]).isEqualTo(before[Kernels.row(0) + chain] + 0.9f * sums[chain]);
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void aMirroredStepGoesToTheOppositePlaceInItsSlice(Kernels kernels) {
        // At 3, with a variance of 4 and a draw of 2, the slice runs from -5 to 5. Walls cut it to -5..4, 1..5 and
        // 3..5.
        float open = Float.POSITIVE_INFINITY;
        float[] sums = new float[Kernels.CHAINS];
        float[] steps = new float[Kernels.CHAINS];
        Arrays.fill(sums, 0.75f);
        Arrays.fill(steps, 2);
        kernels.mirror(
                4,
                sums,
                Arrays.copyOf(new float[] {open, 9, 2, -1}, Kernels.CHAINS),
                Arrays.copyOf(new float[] {open, 1, 7, open}, Kernels.CHAINS),
                steps);
        assertThat(steps).startsWith(-6, -7, 0, 2, 0);
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void aSpectrumTransformsBackToItsCorrelation(Shape shape) {
        // In three dimensions, the mean of cos(k·h) over all directions of k is sin(kh) / kh.
        int steps = 200_000;
        double[] frequencies = IntStream.range(0, steps)
                .mapToDouble(i -> Spectrum.of(shape).frequency((i + 0.5) / steps))
                .toArray();
        for (double lag : new double[] {0.003, 0.02, 0.1, 0.4, 0.8, 1.3}) {
            double correlation = Arrays.stream(frequencies)
                    .map(k -> Math.sin(k * lag) / (k * lag))
                    .average()
                    .orElseThrow();
            assertThat(1 - correlation).isCloseTo(1 - shape.correlation(lag), withinPercentage(0.5));
        }
    }
}
