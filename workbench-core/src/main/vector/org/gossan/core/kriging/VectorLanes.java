package org.gossan.core.kriging;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.gossan.core.variogram.Shape;

/** The loops over eight systems, one to a lane. Each method is flat, since a vector that is passed to another is boxed. */
final class VectorLanes implements LaneLoops {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    /** A vector from outside a loop, or carried by one, is cast to this to be used. Else the compiler may box it. */
    private static final Class<? extends DoubleVector> DOUBLE =
            DoubleVector.zero(DOUBLES).getClass();

    private static final Class<? extends LongVector> LONG =
            DoubleVector.zero(DOUBLES).reinterpretAsLongs().getClass();
    private static final int N = DOUBLES.length();

    VectorLanes() {
        if (N < 2 || N > LANES) {
            throw new UnsupportedOperationException("The processor has no vectors of a width that suits");
        }
    }

    @Override
    public void distances(double[][] places, int point, int count, double[] out, int at) {
        double[] u = places[0];
        double[] v = places[1];
        double[] w = places[2];
        for (int lane = SKEW; lane < SKEW + LANES; lane += N) {
            DoubleVector ownU = DoubleVector.fromArray(DOUBLES, u, point * LANES + lane);
            DoubleVector ownV = DoubleVector.fromArray(DOUBLES, v, point * LANES + lane);
            DoubleVector ownW = DoubleVector.fromArray(DOUBLES, w, point * LANES + lane);
            for (int i = lane; i < SKEW + count * LANES; i += LANES) {
                DoubleVector du = DoubleVector.fromArray(DOUBLES, u, i).sub(ownU);
                DoubleVector dv = DoubleVector.fromArray(DOUBLES, v, i).sub(ownV);
                DoubleVector dw = DoubleVector.fromArray(DOUBLES, w, i).sub(ownW);
                du.mul(du).add(dv.mul(dv)).add(dw.mul(dw)).sqrt().intoArray(out, at * LANES + i);
            }
        }
    }

    @Override
    public void correlate(Shape shape, double sill, double scale, double[] lags, int count, double[] out, int at) {
        switch (shape) {
            case SPHERICAL -> spherical(sill, scale, lags, count * LANES, out, at * LANES);
            case CUBIC -> cubic(sill, scale, lags, count * LANES, out, at * LANES);
            case EXPONENTIAL -> decay(sill, scale, 0, lags, count * LANES, out, at * LANES);
            case GAUSSIAN -> decay(sill, scale, 1, lags, count * LANES, out, at * LANES);
        }
    }

    private static void spherical(double sill, double scale, double[] lags, int length, double[] out, int at) {
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);

        for (int i = SKEW; i < SKEW + length; i += N) {
            DoubleVector r = DoubleVector.fromArray(DOUBLES, lags, i).mul(scale);
            r = r.blend(one, r.compare(VectorOperators.GT, one));
            r.mul(r.mul(0.5).mul(r).sub(1.5))
                    .add(one)
                    .mul(sill)
                    .add(DoubleVector.fromArray(DOUBLES, out, at + i))
                    .intoArray(out, at + i);
        }
    }

    private static void cubic(double sill, double scale, double[] lags, int length, double[] out, int at) {
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        for (int i = SKEW; i < SKEW + length; i += N) {
            DoubleVector r = DoubleVector.fromArray(DOUBLES, lags, i).mul(scale);
            r = r.blend(one, r.compare(VectorOperators.GT, one));
            DoubleVector q = r.mul(r);
            DoubleVector inner = q.mul(r.mul(0.75).mul(r).sub(3.5)).add(8.75);
            q.mul(r.mul(inner).sub(7))
                    .add(one)
                    .mul(sill)
                    .add(DoubleVector.fromArray(DOUBLES, out, at + i))
                    .intoArray(out, at + i);
        }
    }

    /** The exponent is 3r, times r again if squared is 1 and not 0. {@link PlainLanes} gives the method. */
    private static void decay(double sill, double scale, int squared, double[] lags, int length, double[] out, int at) {
        DoubleVector steepest = DoubleVector.broadcast(DOUBLES, STEEPEST);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, ROUNDER);
        DoubleVector again = DoubleVector.broadcast(DOUBLES, (double) squared);
        DoubleVector once = DoubleVector.broadcast(DOUBLES, 1.0 - squared);
        for (int i = SKEW; i < SKEW + length; i += N) {
            DoubleVector r = DoubleVector.fromArray(DOUBLES, lags, i).mul(scale);
            DoubleVector x = r.mul(3).mul(r.mul(again).add(once));
            x = x.blend(steepest, x.compare(VectorOperators.GT, steepest));
            DoubleVector rounded = x.mul(1 / LOG_TWO).add(rounder);
            DoubleVector halvings = rounded.sub(rounder);
            DoubleVector rest = x.sub(halvings.mul(LOG_TWO)).sub(halvings.mul(LOG_TWO_REST));
            DoubleVector q = rest.mul(rest);
            DoubleVector even = q.add(840).mul(q).add(75_600).mul(q).add(665_280);
            DoubleVector odd = q.mul(42).add(10_080).mul(q).add(332_640).mul(rest);
            LongVector scaled = LONG.cast(even.sub(odd).div(even.add(odd)).reinterpretAsLongs())
                    .sub(LONG.cast(rounded.reinterpretAsLongs()).lanewise(VectorOperators.LSHL, 52));
            DOUBLE.cast(scaled.reinterpretAsDoubles())
                    .mul(sill)
                    .add(DoubleVector.fromArray(DOUBLES, out, at + i))
                    .intoArray(out, at + i);
        }
    }

    @Override
    public void pivot(double[] matrix, int[] starts, int column, double[] diagonal, double floor) {
        DoubleVector least = DoubleVector.broadcast(DOUBLES, floor);
        DoubleVector zero = DoubleVector.broadcast(DOUBLES, 0.0);
        DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
        int end = column * LANES;
        for (int lane = SKEW; lane < SKEW + LANES; lane += N) {
            int upper = starts[column] * LANES + lane;
            int lower = starts[column + 1] * LANES + lane;
            DoubleVector first = DoubleVector.fromArray(DOUBLES, diagonal, end + lane);
            DoubleVector second = DoubleVector.fromArray(DOUBLES, diagonal, end + LANES + lane);
            DoubleVector shared = DoubleVector.fromArray(DOUBLES, matrix, lower + end);
            for (int k = 0; k < end; k += LANES) {
                DoubleVector above = DoubleVector.fromArray(DOUBLES, matrix, upper + k);
                DoubleVector below = DoubleVector.fromArray(DOUBLES, matrix, lower + k);
                first = DOUBLE.cast(first).sub(above.mul(above));
                second = DOUBLE.cast(second).sub(below.mul(below));
                shared = DOUBLE.cast(shared).sub(below.mul(above));
            }
            first = DOUBLE.cast(zero)
                    .blend(
                            DOUBLE.cast(one).div(DOUBLE.cast(first).sqrt()),
                            DOUBLE.cast(least).lt(first));
            shared = DOUBLE.cast(shared).mul(first);
            second = DOUBLE.cast(second).sub(shared.mul(shared));
            shared.intoArray(matrix, lower + end);
            first.intoArray(diagonal, end + lane);
            DOUBLE.cast(zero)
                    .blend(
                            DOUBLE.cast(one).div(second.sqrt()),
                            DOUBLE.cast(least).lt(second))
                    .intoArray(diagonal, end + LANES + lane);
        }
    }

    @Override
    public void eliminate(double[] matrix, int[] starts, int last, int column, double[] inverses) {
        for (int lane = SKEW; lane < SKEW + LANES; lane += N) {
            for (int row = column + 2; column > 0 && row <= last; row += 4) {
                update(matrix, starts, row, last, column, lane);
            }
            finish(matrix, starts, last, column, inverses, lane);
        }
    }

    /** Takes the earlier columns' part from four rows. Any of the four past the last row stand for the last. */
    private static void update(double[] matrix, int[] starts, int row, int last, int column, int lane) {
        int end = column * LANES;
        int upper = starts[column] * LANES + lane;
        int lower = starts[column + 1] * LANES + lane;
        int a = starts[row] * LANES + lane;
        int b = starts[Math.min(row + 1, last)] * LANES + lane;
        int c = starts[Math.min(row + 2, last)] * LANES + lane;
        int d = starts[Math.min(row + 3, last)] * LANES + lane;
        DoubleVector a0 = DoubleVector.fromArray(DOUBLES, matrix, a + end);
        DoubleVector a1 = DoubleVector.fromArray(DOUBLES, matrix, a + end + LANES);
        DoubleVector b0 = DoubleVector.fromArray(DOUBLES, matrix, b + end);
        DoubleVector b1 = DoubleVector.fromArray(DOUBLES, matrix, b + end + LANES);
        DoubleVector c0 = DoubleVector.fromArray(DOUBLES, matrix, c + end);
        DoubleVector c1 = DoubleVector.fromArray(DOUBLES, matrix, c + end + LANES);
        DoubleVector d0 = DoubleVector.fromArray(DOUBLES, matrix, d + end);
        DoubleVector d1 = DoubleVector.fromArray(DOUBLES, matrix, d + end + LANES);
        for (int k = 0; k < end; k += LANES) {
            DoubleVector above = DoubleVector.fromArray(DOUBLES, matrix, upper + k);
            DoubleVector below = DoubleVector.fromArray(DOUBLES, matrix, lower + k);
            DoubleVector own = DoubleVector.fromArray(DOUBLES, matrix, a + k);
            a0 = DOUBLE.cast(a0).sub(own.mul(above));
            a1 = DOUBLE.cast(a1).sub(own.mul(below));
            own = DoubleVector.fromArray(DOUBLES, matrix, b + k);
            b0 = DOUBLE.cast(b0).sub(own.mul(above));
            b1 = DOUBLE.cast(b1).sub(own.mul(below));
            own = DoubleVector.fromArray(DOUBLES, matrix, c + k);
            c0 = DOUBLE.cast(c0).sub(own.mul(above));
            c1 = DOUBLE.cast(c1).sub(own.mul(below));
            own = DoubleVector.fromArray(DOUBLES, matrix, d + k);
            d0 = DOUBLE.cast(d0).sub(own.mul(above));
            d1 = DOUBLE.cast(d1).sub(own.mul(below));
        }
        DOUBLE.cast(a0).intoArray(matrix, a + end);
        DOUBLE.cast(a1).intoArray(matrix, a + end + LANES);
        DOUBLE.cast(b0).intoArray(matrix, b + end);
        DOUBLE.cast(b1).intoArray(matrix, b + end + LANES);
        DOUBLE.cast(c0).intoArray(matrix, c + end);
        DOUBLE.cast(c1).intoArray(matrix, c + end + LANES);
        DOUBLE.cast(d0).intoArray(matrix, d + end);
        DOUBLE.cast(d1).intoArray(matrix, d + end + LANES);
    }

    private static void finish(double[] matrix, int[] starts, int last, int column, double[] inverses, int lane) {
        int end = column * LANES + lane;
        DoubleVector first = DoubleVector.fromArray(DOUBLES, inverses, end);
        DoubleVector second = DoubleVector.fromArray(DOUBLES, inverses, end + LANES);
        DoubleVector shared = DoubleVector.fromArray(DOUBLES, matrix, starts[column + 1] * LANES + end);
        for (int row = column + 2; row <= last; row++) {
            int at = starts[row] * LANES + end;
            DoubleVector left = DoubleVector.fromArray(DOUBLES, matrix, at).mul(first);
            DoubleVector.fromArray(DOUBLES, matrix, at + LANES)
                    .sub(left.mul(shared))
                    .mul(second)
                    .intoArray(matrix, at + LANES);
            left.intoArray(matrix, at);
        }
    }

    @Override
    public void substitute(double[] matrix, int[] starts, int size, double[] inverses, int at) {
        for (int lane = SKEW; lane < SKEW + LANES; lane += N) {
            int own = at * LANES + lane;
            for (int row = size - 1; row >= 0; row--) {
                int factor = starts[row] * LANES + lane;
                DoubleVector solved = DoubleVector.fromArray(DOUBLES, matrix, own + row * LANES)
                        .mul(DoubleVector.fromArray(DOUBLES, inverses, row * LANES + lane));
                solved.intoArray(matrix, own + row * LANES);
                for (int k = 0; k < row * LANES; k += LANES) {
                    DoubleVector.fromArray(DOUBLES, matrix, own + k)
                            .sub(DoubleVector.fromArray(DOUBLES, matrix, factor + k)
                                    .mul(solved))
                            .intoArray(matrix, own + k);
                }
            }
        }
    }

    @Override
    public void dot(double[] matrix, int first, int second, int count, double[] out, int at) {
        for (int lane = SKEW; lane < SKEW + LANES; lane += N) {
            DoubleVector sum = DoubleVector.broadcast(DOUBLES, 0.0);
            for (int k = lane; k < SKEW + count * LANES; k += LANES) {
                sum = DOUBLE.cast(sum)
                        .add(DoubleVector.fromArray(DOUBLES, matrix, first * LANES + k)
                                .mul(DoubleVector.fromArray(DOUBLES, matrix, second * LANES + k)));
            }
            DOUBLE.cast(sum).intoArray(out, at * LANES + lane);
        }
    }

    @Override
    public void addTimes(double[] factors, int factor, double[] source, int from, int count, double[] out, int at) {
        for (int lane = SKEW; lane < SKEW + LANES; lane += N) {
            DoubleVector times = DoubleVector.fromArray(DOUBLES, factors, factor * LANES + lane);
            for (int k = lane; k < SKEW + count * LANES; k += LANES) {
                DoubleVector.fromArray(DOUBLES, source, from * LANES + k)
                        .mul(times)
                        .add(DoubleVector.fromArray(DOUBLES, out, at * LANES + k))
                        .intoArray(out, at * LANES + k);
            }
        }
    }
}
