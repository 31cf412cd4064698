package org.gossan.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TileSearchTest {
    private static final int DEPTH = 30;

    /** With no scatter the holes are vertical and on a lattice, so that distances tie everywhere. The last is in no hole. */
    private static Points holes(double scatter, double unit) {
        Random random = new Random(3);
        List<Vector3> places = new ArrayList<>();
        for (int hole = 0; hole < 36; hole++) {
            Vector3 collar = new Vector3(20 * (hole % 6) + 9 * scatter * random.nextDouble(), 20 * (hole / 6), 0);
            Vector3 step = new Vector3(scatter * random.nextGaussian(), scatter * random.nextGaussian(), -2);
            IntStream.range(0, DEPTH)
                    .forEach(i -> places.add(collar.plus(step.times(i))
                            .plus(new Vector3(500_000, 7_000_000, 0))
                            .times(unit)));
        }
        Collections.rotate(places, 7);
        return Points.of(places);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 1000, 24, 1000, 1", "1, 1, 1000, 40, 8, 4", "1, 1, 25, 40, 6, 1", "1, 1, 12, 500, 1000, 2",
                "1, 1, 1000, 1, 1000, 1",
        "0, 1, 1000, 24, 1000, 1", "0, 1, 1000, 16, 4, 1", "0, 1, 30, 64, 3, 1", "0, 0.001, 1000, 24, 4, 1",
                "1, 0.0001, 40, 20, 5, 3",
        "1, 1, 1000, 300, 2, 1"
    })
    void tilesGiveWhatSortingEverySampleGives(
            double scatter, double unit, double reach, int most, int perHole, double stretch) {
        Points points = holes(scatter, unit);
        int[] holes = IntStream.range(0, points.size())
                .map(i -> i < 7 ? -1 : (i - 7) / DEPTH)
                .toArray();
        Ellipsoid shape = stretch == 1
                ? Ellipsoid.sphere(reach * unit)
                : Ellipsoid.of(stretch * reach * unit, 1.5 * reach * unit, reach * unit, 35, -20, 10);
        Search search = Search.within(shape, most).withMaxPerHole(perHole == 1000 ? Search.ANY : perHole);
        Blocks blocks = Blocks.of(
                Grid.of(new Vector3(499_939, 7_000_029, -21).times(unit), new Vector3(2, 2, 2).times(unit), 70, 7, 2));
        NeighbourhoodCursor near = Neighbourhood.of(points, holes, new double[0], SearchPlan.of(search), false, 3000)
                .cursor();
        NeighbourhoodCursor sorted = near.twin();
        int[] rows =
                IntStream.range(0, blocks.size()).filter(row -> row % 11 != 0).toArray();
        List<Integer> seen = new ArrayList<>();

        near.sweep(blocks, rows, row -> {
            seen.add(row);
            sorted.copy(near);
            assertThat(IntStream.range(0, sorted.count()).map(sorted::index).toArray())
                    .isEqualTo(bySorting(points, holes, search, blocks.at(row)));
        });

        assertThat(seen.stream().mapToInt(row -> row).sorted().toArray()).isEqualTo(rows);
    }

    private static int[] bySorting(Points points, int[] holes, Search search, Vector3 at) {
        Ellipsoid shape = search.ellipsoid();
        double[] distances = IntStream.range(0, points.size())
                .mapToDouble(i -> shape.radius(2)
                        * shape.distance(points.x(i) - at.x(), points.y(i) - at.y(), points.z(i) - at.z()))
                .toArray();
        Comparator<Integer> nearest = (a, b) ->
                Math.abs(distances[a] - distances[b]) <= 2e-8 ? 0 : Double.compare(distances[a], distances[b]);
        int[] taken = new int[36];
        return IntStream.range(0, points.size())
                .filter(i -> distances[i] <= shape.radius(2) + 2e-8)
                .boxed()
                .sorted(nearest.thenComparingDouble(points::x)
                        .thenComparingDouble(points::y)
                        .thenComparingDouble(points::z))
                .mapToInt(i -> i)
                .filter(i -> holes[i] < 0 || taken[holes[i]]++ < search.maxPerHole())
                .limit(search.maxSamples())
                .sorted()
                .toArray();
    }
}
