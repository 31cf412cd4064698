package org.gossan.core.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Points;
import org.gossan.core.data.Samples;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Search;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
import org.gossan.core.variogram.VariogramModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lanes and tiles against the solvers that take one target at a time, which are tested against mathematics. */
class SweepTest {
    private static final Grid GRID = Grid.of(new Vector3(-30, 0, 0), new Vector3(3, 3, 3), 30, 6, 2);

    /** Some lie on blocks, and two so near each other that a smooth model cannot tell them apart. */
    private static Points points() {
        Random random = new Random(5);
        List<Vector3> places = new ArrayList<>(
                List.of(GRID.centre(15), GRID.centre(200), new Vector3(40, 9, 2), new Vector3(40.00001, 9, 2)));
        IntStream.range(0, 90)
                .forEach(i -> places.add(
                        new Vector3(random.nextDouble(), random.nextDouble(), random.nextDouble()).times(60)));
        return Points.of(places);
    }

    @ParameterizedTest
    @CsvSource({"1, NONE, 1, 0.2", "1, CONSTANT, 1, 0", "1, CONSTANT, 3, 0.2", "2, NONE, 2, 0.2", "2, CONSTANT, 1, 0.2"
    })
    void aSweepGivesEachTargetOnceWhatItGetsAlone(int variables, Drift drift, int cells, double nugget) {
        Points points = points();
        Structure structure = new Structure(Shape.CUBIC, 3, Ellipsoid.of(40, 30, 20, 70, 10, 0));
        Search search = Search.within(Ellipsoid.sphere(25), 9).withMinSamples(2);
        Support support = cells == 1 ? Support.POINT : Support.block(GRID, cells, cells, 1);
        double[][] values = {
            new Random(1).doubles(points.size()).toArray(),
            new Random(2).doubles(points.size()).toArray()
        };
        Samples samples = Samples.of(points, values[0]);
        Estimator estimator = variables == 1
                ? Kriging.of(samples, VariogramModel.of(nugget, structure), search, drift, support)
                        .estimator(samples.values(), drift == Drift.NONE ? 0.4 : 0)
                : Cokriging.of(
                                JointSamples.of(points, samples.holes(), values),
                                new Coregionalisation(
                                        new double[][] {{nugget, 0.1}, {0.1, 50}},
                                        List.of(structure),
                                        List.<double[][]>of(new double[][] {{3, -20}, {-20, 400}})),
                                search,
                                drift,
                                support)
                        .estimator(drift == Drift.NONE ? new double[] {0.4, 0.6} : new double[2]);
        Blocks blocks = Blocks.of(GRID);
        Estimator.Worker single = estimator.worker(Progress.silent());
        List<Outcome> outcomes = new ArrayList<>();

        estimator
                .sweep(blocks.size(), Progress.silent())
                .solve(blocks, IntStream.range(0, blocks.size()).toArray(), (row, found) -> {
                    single.solver().accept(blocks, row);
                    outcomes.add(found.get(0).outcome());
                    IntStream.range(0, variables)
                            .forEach(v ->
                                    assertSame(found.get(v), single.solutions().get(v)));
                });

        assertThat(outcomes).hasSize(blocks.size()).contains(Outcome.SOLVED, Outcome.TOO_FEW_SAMPLES);
        assertThat(outcomes.contains(Outcome.STABILISED)).isEqualTo(nugget == 0);
    }

    private static void assertSame(Solution found, Solution alone) {
        assertThat(found.outcome()).isEqualTo(alone.outcome());
        if (alone.outcome().hasWeights()) {
            assertThat(figures(found)).containsExactly(figures(alone), within(1e-9));
        }
    }

    private static double[] figures(Solution solution) {
        return DoubleStream.concat(
                        DoubleStream.of(
                                solution.estimate(),
                                solution.variance(),
                                solution.targetVariance(),
                                solution.slope(),
                                solution.near().count()),
                        IntStream.range(0, solution.count())
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(
                                        solution.sample(i),
                                        solution.variable(i),
                                        solution.weight(i),
                                        solution.value(i),
                                        solution.unit(i))))
                .toArray();
    }
}
