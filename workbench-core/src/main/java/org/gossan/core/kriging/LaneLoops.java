package org.gossan.core.kriging;

import org.gossan.core.task.VectorModule;
import org.gossan.core.variogram.Shape;

/**
 * The inner loops of {@link LaneKriging}, which works on eight systems side by side. An entry is eight adjacent doubles,
 * one for each system, and places in arrays are counted in entries. The plain form and the one for the Vector API do the
 * same operations in the same order, so they agree to the last bit.
 */
interface LaneLoops {
    int LANES = 8;

    /** Entries start this many doubles into their array. */
    int SKEW = VectorModule.SKEW_BYTES / Double.BYTES;

    /** Adding this rounds a double to a whole number, which is left in the last bits. */
    double ROUNDER = 0x1.8p52;

    /** Exponentials stop falling at e to the minus this, far below rounding, since subnormal numbers are slow. */
    double STEEPEST = 100;

    /** The logarithm of 2 in two parts, the first short enough to be multiplied exactly. */
    double LOG_TWO = 0x1.62e42feep-1;

    double LOG_TWO_REST = 0x1.a39ef35793c76p-33;

    /** out[at + j] = the distance between places[point] and places[j], for j below the count and places {u, v, w}. */
    void distances(double[][] places, int point, int count, double[] out, int at);

    /** out[at + j] += sill × the shape's correlation at scale × lags[j], for j below the count. */
    void correlate(Shape shape, double sill, double scale, double[] lags, int count, double[] out, int at);

    /**
     * Finishes two rows of a Cholesky factor, from an even one, whose earlier columns are done. Their diagonal entries
     * are replaced by the inverses of the factor's, or by 0 where the pivot is not above the floor.
     */
    void pivot(double[] matrix, int[] starts, int column, double[] diagonal, double floor);

    /** Finishes those two columns in all the rows below, down to the last. */
    void eliminate(double[] matrix, int[] starts, int last, int column, double[] inverses);

    /** Solves the factor's transpose, in place, for the entries from one. */
    void substitute(double[] matrix, int[] starts, int size, double[] inverses, int at);

    /** out[at] = the sum of matrix[first + j] × matrix[second + j], for j below the count. */
    void dot(double[] matrix, int first, int second, int count, double[] out, int at);

    /** out[at + j] += factors[factor] × source[from + j], for j below the count. */
    void addTimes(double[] factors, int factor, double[] source, int from, int count, double[] out, int at);

    /** Where an entry starts in its array, or the length of an array of so many entries. */
    static int at(int entry) {
        return SKEW + entry * LANES;
    }
}
