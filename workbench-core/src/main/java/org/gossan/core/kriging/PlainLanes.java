package org.gossan.core.kriging;

import org.gossan.core.variogram.Shape;

/** The loops over eight systems, one system at a time. */
final class PlainLanes implements LaneLoops {
    @Override
    public void distances(double[][] places, int point, int count, double[] out, int at) {
        double[] u = places[0];
        double[] v = places[1];
        double[] w = places[2];
        for (int i = SKEW; i < SKEW + count * LANES; i++) {
            int own = point * LANES + SKEW + ((i - SKEW) & (LANES - 1));
            double du = u[i] - u[own];
            double dv = v[i] - v[own];
            double dw = w[i] - w[own];
            out[at * LANES + i] = Math.sqrt(du * du + dv * dv + dw * dw);
        }
    }

    @Override
    public void correlate(Shape shape, double sill, double scale, double[] lags, int count, double[] out, int at) {
        for (int i = SKEW; i < SKEW + count * LANES; i++) {
            double r = lags[i] * scale;
            double correlation =
                    switch (shape) {
                        case SPHERICAL, CUBIC -> shape.correlation(r);
                        case EXPONENTIAL -> decay(r * 3);
                        case GAUSSIAN -> decay(r * 3 * r);
                    };
            out[at * LANES + i] += correlation * sill;
        }
    }

    /** e to the minus x, as a power of two times Padé's approximant of the sixth degree, which is exact to rounding. */
    private static double decay(double x) {
        double held = x > STEEPEST ? STEEPEST : x;
        double rounded = held * (1 / LOG_TWO) + ROUNDER;
        double halvings = rounded - ROUNDER;
        double rest = held - halvings * LOG_TWO - halvings * LOG_TWO_REST;
        double q = rest * rest;
        double even = ((q + 840) * q + 75_600) * q + 665_280;
        double odd = ((q * 42 + 10_080) * q + 332_640) * rest;
        return Double.longBitsToDouble(
                Double.doubleToRawLongBits((even - odd) / (even + odd)) - (Double.doubleToRawLongBits(rounded) << 52));
    }

    @Override
    public void pivot(double[] matrix, int[] starts, int column, double[] diagonal, double floor) {
        for (int lane = SKEW; lane < SKEW + LANES; lane++) {
            int upper = starts[column] * LANES + lane;
            int lower = starts[column + 1] * LANES + lane;
            int end = column * LANES;
            double first = diagonal[end + lane];
            double second = diagonal[end + LANES + lane];
            double shared = matrix[lower + end];
            for (int k = 0; k < end; k += LANES) {
                first -= matrix[upper + k] * matrix[upper + k];
                second -= matrix[lower + k] * matrix[lower + k];
                shared -= matrix[lower + k] * matrix[upper + k];
            }
            first = first > floor ? 1 / Math.sqrt(first) : 0;
            shared *= first;
            second -= shared * shared;
            matrix[lower + end] = shared;
            diagonal[end + lane] = first;
            diagonal[end + LANES + lane] = second > floor ? 1 / Math.sqrt(second) : 0;
        }
    }

    @Override
    public void eliminate(double[] matrix, int[] starts, int last, int column, double[] inverses) {
        for (int row = column + 2; row <= last; row += 2) {
            for (int lane = SKEW; lane < SKEW + LANES; lane++) {
                eliminate(matrix, starts, row, Math.min(row + 1, last), column, inverses, lane);
            }
        }
    }

    private static void eliminate(
            double[] matrix, int[] starts, int row, int next, int column, double[] inverses, int lane) {
        int upper = starts[column] * LANES + lane;
        int lower = starts[column + 1] * LANES + lane;
        int a = starts[row] * LANES + lane;
        int b = starts[next] * LANES + lane;
        int end = column * LANES;
        double a0 = matrix[a + end];
        double a1 = matrix[a + end + LANES];
        double b0 = matrix[b + end];
        double b1 = matrix[b + end + LANES];
        for (int k = 0; k < end; k += LANES) {
            a0 -= matrix[a + k] * matrix[upper + k];
            a1 -= matrix[a + k] * matrix[lower + k];
            b0 -= matrix[b + k] * matrix[upper + k];
            b1 -= matrix[b + k] * matrix[lower + k];
        }
        a0 *= inverses[end + lane];
        b0 *= inverses[end + lane];
        matrix[a + end] = a0;
        matrix[b + end] = b0;
        matrix[a + end + LANES] = (a1 - a0 * matrix[lower + end]) * inverses[end + LANES + lane];
        matrix[b + end + LANES] = (b1 - b0 * matrix[lower + end]) * inverses[end + LANES + lane];
    }

    @Override
    public void substitute(double[] matrix, int[] starts, int size, double[] inverses, int at) {
        for (int row = size - 1; row >= 0; row--) {
            for (int lane = SKEW; lane < SKEW + LANES; lane++) {
                int own = at * LANES + lane;
                int factor = starts[row] * LANES + lane;
                double solved = matrix[own + row * LANES] * inverses[row * LANES + lane];
                matrix[own + row * LANES] = solved;
                for (int k = 0; k < row * LANES; k += LANES) {
                    matrix[own + k] -= matrix[factor + k] * solved;
                }
            }
        }
    }

    @Override
    public void dot(double[] matrix, int first, int second, int count, double[] out, int at) {
        for (int lane = SKEW; lane < SKEW + LANES; lane++) {
            double sum = 0;
            for (int k = lane; k < SKEW + count * LANES; k += LANES) {
                sum += matrix[first * LANES + k] * matrix[second * LANES + k];
            }
            out[at * LANES + lane] = sum;
        }
    }

    @Override
    public void addTimes(double[] factors, int factor, double[] source, int from, int count, double[] out, int at) {
        for (int i = SKEW; i < SKEW + count * LANES; i++) {
            out[at * LANES + i] +=
                    source[from * LANES + i] * factors[factor * LANES + SKEW + ((i - SKEW) & (LANES - 1))];
        }
    }
}
