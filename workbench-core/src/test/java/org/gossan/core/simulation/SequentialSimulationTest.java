package org.gossan.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Orientation;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.Drift;
import org.gossan.core.kriging.JointSamples;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
import org.gossan.core.variogram.VariogramModel;
import org.junit.jupiter.api.Test;

class SequentialSimulationTest {
    private static final Orientation ROTATION = Orientation.of(List.of(25.0, -10.0, 5.0));
    private static final Vector3 CORNER = new Vector3(445_000, 8_493_000, 2700);
    private static final Ellipsoid TILTED = Ellipsoid.of(60, 30, 15, 120, -30, 20);
    private static final VariogramModel MODEL = VariogramModel.of(
            0.3,
            new Structure(Shape.SPHERICAL, 0.9, TILTED),
            new Structure(Shape.CUBIC, 0.5, Ellipsoid.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 25)));

    private static JointSamples samples(List<Vector3> places, double... values) {
        return JointSamples.of(
                Points.of(places), places.stream().mapToInt(place -> -1).toArray(), new double[][] {values});
    }

    private static double[][] draws(
            VariogramModel model, JointSamples samples, Search search, Drift drift, Locations target, int count) {
        return JointLaw.draws(
                SequentialSimulation.of(Hierarchy.of(model), new Seed(7), samples, search, drift), 1, target, count, 2);
    }

    @Test
    void withEveryNeighbourTheLawIsExact() {
        Blocks blocks = Blocks.of(Grid.of(CORNER, new Vector3(9, 14, 6), 5, 2, 2));
        JointSamples samples = samples(
                List.of(CORNER.plus(new Vector3(3, 8, 1)), CORNER.plus(new Vector3(30, 17, 11)), blocks.at(7)),
                1.5,
                2,
                0.25);
        for (Drift drift : List.of(Drift.NONE, Drift.CONSTANT)) {
            double[][] draws = draws(MODEL, samples, Search.everything(), drift, blocks, 4000);
            JointLaw.check(draws, Coregionalisation.of(MODEL), samples, blocks, drift);
            assertThat(draws[7]).containsOnly(0.25);
        }
    }

    @Test
    void aMovingSearchOnARotatedGridIsCloseToTheExactLaw() {
        Blocks blocks =
                Blocks.of(Grid.of(CORNER, new Vector3(9, 14, 6), 7, 5, 3).rotated(ROTATION));
        JointSamples samples = samples(List.of(blocks.at(31).plus(new Vector3(1, 2, 0)), blocks.at(70)), 1.5, -2);
        double[][] draws =
                draws(MODEL, samples, Search.within(TILTED.withRadii(900, 600, 300), 60), Drift.NONE, blocks, 1500);
        JointLaw.check(draws, Coregionalisation.of(MODEL), samples, blocks, Drift.NONE);
    }

    @Test
    void fewNeighboursStillReproduceALongRangeOnGridsAndOnPoints() {
        VariogramModel model = VariogramModel.of(0.1, new Structure(Shape.SPHERICAL, 0.9, Ellipsoid.of(40, 20, 20)));
        Blocks blocks = Blocks.of(Grid.of(CORNER, new Vector3(1, 1, 1), 90, 130, 1));
        Search search = Search.within(Ellipsoid.of(400, 200, 200), 16);
        for (Locations target : List.of(
                blocks, Points.of(blocks, IntStream.range(0, blocks.size()).toArray()))) {
            double[][] draws = draws(model, JointBands.noSamples(1), search, Drift.NONE, target, 40);
            for (int lag : new int[] {1, 5, 15, 30}) {
                double north = IntStream.range(90 * lag, draws.length)
                        .mapToDouble(row -> MathArrays.distance(draws[row], draws[row - 90 * lag]))
                        .map(apart -> apart * apart / 80)
                        .average()
                        .orElseThrow();
                assertThat(north).isCloseTo(model.variogram(0, lag, 0), withinPercentage(7));
            }
        }
    }

    @Test
    void pointsTakeTheSameValuesInAnyOrderAndTwinsAgree() {
        Random random = new Random(1);
        List<Vector3> places = Stream.generate(
                        () -> CORNER.plus(new Vector3(random.nextInt(30), random.nextInt(30), 0)))
                .limit(400)
                .collect(Collectors.toCollection(ArrayList::new));
        Map<Vector3, Double> values = new HashMap<>();
        for (int pass = 0; pass < 2; pass++) {
            double[][] draws =
                    draws(MODEL, JointBands.noSamples(1), Search.within(TILTED, 12), Drift.NONE, Points.of(places), 1);
            for (int row = 0; row < draws.length; row++) {
                values.putIfAbsent(places.get(row), draws[row][0]);
                assertThat(values).containsEntry(places.get(row), draws[row][0]);
            }
            Collections.shuffle(places, random);
        }
        assertThat(values).hasSizeLessThan(400);
    }

    @Test
    void aBlockHasItsValueOnTheWholeGridWhicheverOthersAreAbsent() {
        Blocks whole = Blocks.of(Grid.of(CORNER, new Vector3(4, 4, 4), 12, 9, 5));
        int[] kept = IntStream.range(0, whole.size()).filter(row -> row % 7 < 3).toArray();
        Search search = Search.within(TILTED, 12);
        double[][] all = draws(MODEL, JointBands.noSamples(1), search, Drift.NONE, whole, 2);
        assertThat(draws(MODEL, JointBands.noSamples(1), search, Drift.NONE, whole.select(kept), 2))
                .isDeepEqualTo(Arrays.stream(kept).mapToObj(row -> all[row]).toArray(double[][]::new));
    }

    @Test
    void theGridsStencilFindsTheNearestEarlierNodes() {
        Blocks blocks =
                Blocks.of(Grid.of(CORNER, new Vector3(5, 7, 2), 13, 9, 11).rotated(ROTATION));
        BitSet all = new BitSet();
        all.set(0, blocks.size());
        Ellipsoid metric = TILTED.withRadii(90, 45, 20);
        NodePath path = new GridPath(blocks, all, Search.within(metric, 10), new Seed(1), Progress.silent());
        NodeNeighbours near = new NodeNeighbours(10);
        for (int step = 0; step < path.size(); step += 1 + step / 50) {
            Vector3 here = path.place(step);
            path.cursor().find(step, near);
            double[] nearest = IntStream.range(0, step)
                    .mapToObj(earlier -> path.place(earlier).minus(here))
                    .mapToDouble(lag -> metric.distance(lag.x(), lag.y(), lag.z()))
                    .filter(distance -> distance <= 1)
                    .sorted()
                    .limit(10)
                    .toArray();
            assertThat(Arrays.copyOf(near.distance, near.count)).containsExactly(nearest, within(1e-6));
        }
    }

    @Test
    void aSearchWithNoLimitIsRefusedOnALargeTarget() {
        Blocks blocks = Blocks.of(Grid.of(CORNER, new Vector3(1, 1, 1), 30, 30, 1));
        assertThatThrownBy(() -> draws(MODEL, JointBands.noSamples(1), Search.everything(), Drift.NONE, blocks, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("limit of 500");
    }
}
