package org.gossan.core.kriging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.task.VectorModule;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
import org.gossan.core.variogram.VariogramModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One contract for both twins of the loops. */
class LaneKrigingTest {
    private static final int[] COUNTS = {13, 1, 7, 12, 2, 13, 9};

    private static List<LaneLoops> twins() {
        return Stream.concat(Stream.of(new PlainLanes()), VectorModule.twin(LaneLoops.class, "VectorLanes").stream())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void correlationsAreTheShapesToRounding(Shape shape) {
        double[] lags = new Random(1)
                .doubles(LaneLoops.at(500))
                .map(r -> 60 * Math.pow(r, 5))
                .toArray();
        for (LaneLoops loops : twins()) {
            double[] out = new double[LaneLoops.at(501)];
            loops.correlate(shape, 2, 0.7, lags, 500, out, 1);
            for (int i = LaneLoops.at(0); i < lags.length; i++) {
                assertThat(out[i + LaneLoops.LANES]).isCloseTo(2 * shape.correlation(0.7 * lags[i]), within(1e-15));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, false, SPHERICAL",
        "1, true, CUBIC",
        "3, false, EXPONENTIAL",
        "3, true, GAUSSIAN",
        "2, true, SPHERICAL"
    })
    void everyLaneSolvesTheTextbookSystemAndTheTwinsAgreeToTheLastBit(int variables, boolean ordinary, Shape shape) {
        Case problem = new Case(variables, ordinary, shape);
        List<LaneKriging> solved = twins().stream()
                .map(loops -> problem.solve(loops, 0, COUNTS.length))
                .toList();
        for (int lane = 0; lane < COUNTS.length; lane++) {
            LaneKriging alone = problem.solve(new PlainLanes(), lane, 1);
            for (int v = 0; v < variables; v++) {
                RealVector side = problem.side(lane, v);
                RealVector exact = new LUDecomposition(MatrixUtils.createRealMatrix(problem.matrix(lane)))
                        .getSolver()
                        .solve(side);
                assertThat(alone.change(0, v)).isCloseTo(-exact.dotProduct(side), within(1e-11));
                for (int i = 0; i < COUNTS[lane] * variables; i++) {
                    double weight = alone.weight(0, v, i / variables, i % variables);
                    assertThat(weight).isCloseTo(exact.getEntry(i), within(1e-11));
                    for (LaneKriging together : solved) {
                        assertThat(together.weight(lane, v, i / variables, i % variables) - weight)
                                .isZero();
                        assertThat(together.change(lane, v)).isEqualTo(alone.change(0, v));
                    }
                }
            }
        }
    }

    @Test
    void aRepeatedOrDroppedSiteGetsNoWeight() {
        VariogramModel model = VariogramModel.of(0, new Structure(Shape.SPHERICAL, 1, Ellipsoid.sphere(10)));
        for (LaneLoops loops : twins()) {
            LaneKriging kriging =
                    new LaneKriging(model.structures(), LaneKriging.sills(model), false, Support.POINT, 2, loops);
            for (int lane = 0; lane < 3; lane++) {
                kriging.start(lane, 2);
                kriging.place(lane, 0, 5, 0, 0);
                kriging.place(lane, 1, lane == 0 ? 5 : -5, 0, 0);
            }
            kriging.drop(1, 1);
            kriging.solve(3);
            for (int lane = 0; lane < 3; lane++) {
                assertThat(kriging.weight(lane, 0, 0, 0)).isCloseTo(0.3125, within(1e-15));
                assertThat(kriging.weight(lane, 0, 1, 0)).isCloseTo(lane == 2 ? 0.3125 : 0, within(1e-15));
                assertThat(kriging.isSafe(lane)).isEqualTo(lane == 2);
            }
        }
    }

    /** Three structures, of which the first and last are in proportion, and a nugget, each with its own correlation. */
    private static final class Case {
        private final int variables;
        private final boolean ordinary;
        private final List<Structure> shapes;
        private final double[][][] sills;
        private final Vector3[][] sites = new Vector3[COUNTS.length][13];

        Case(int variables, boolean ordinary, Shape shape) {
            this.variables = variables;
            this.ordinary = ordinary;
            shapes = List.of(
                    new Structure(shape, 1, Ellipsoid.of(30, 20, 10, 40, -25, 15)),
                    new Structure(Shape.SPHERICAL, 1, Ellipsoid.sphere(45)),
                    new Structure(Shape.CUBIC, 1, Ellipsoid.of(90, 60, 30, 40, -25, 15)));
            sills = new double[variables][variables][];
            for (int a = 0; a < variables; a++) {
                for (int b = 0; b < variables; b++) {
                    sills[a][b] = a == b
                            ? new double[] {0.4, 0.2, 0.3, 0.1}
                            : new double[] {0.2, -0.05, 0.03 * (a + b), 0.04};
                }
            }
            Random random = new Random(2);
            for (Vector3[] own : sites) {
                Arrays.setAll(
                        own,
                        i -> new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                                .times(12));
            }
        }

        LaneKriging solve(LaneLoops loops, int first, int lanes) {
            LaneKriging kriging = new LaneKriging(shapes, sills, ordinary, Support.POINT, 13, loops);
            for (int lane = 0; lane < lanes; lane++) {
                kriging.start(lane, COUNTS[first + lane]);
                for (int i = 0; i < COUNTS[first + lane]; i++) {
                    Vector3 site = sites[first + lane][i];
                    kriging.place(lane, i, site.x(), site.y(), site.z());
                }
            }
            kriging.solve(lanes);
            return kriging;
        }

        private double covariance(int a, int b, Vector3 lag) {
            return IntStream.range(0, 3)
                            .mapToDouble(s -> sills[a][b][s] * shapes.get(s).covariance(lag.x(), lag.y(), lag.z()))
                            .sum()
                    + (lag.length() == 0 ? sills[a][b][3] : 0);
        }

        double[][] matrix(int lane) {
            int data = COUNTS[lane] * variables;
            double[][] matrix = new double[data + (ordinary ? variables : 0)][data + (ordinary ? variables : 0)];
            for (int i = 0; i < data; i++) {
                for (int j = 0; j < data; j++) {
                    matrix[i][j] = covariance(
                            i % variables, j % variables, sites[lane][i / variables].minus(sites[lane][j / variables]));
                }
                if (ordinary) {
                    matrix[i][data + i % variables] = 1;
                    matrix[data + i % variables][i] = 1;
                }
            }
            return matrix;
        }

        RealVector side(int lane, int estimated) {
            int data = COUNTS[lane] * variables;
            return new ArrayRealVector(IntStream.range(0, data + (ordinary ? variables : 0))
                    .mapToDouble(i -> i < data
                            ? covariance(estimated, i % variables, sites[lane][i / variables])
                            : i - data == estimated ? 1 : 0)
                    .toArray());
        }
    }
}
