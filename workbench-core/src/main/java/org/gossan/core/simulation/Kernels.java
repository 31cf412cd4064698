package org.gossan.core.simulation;

import org.gossan.core.task.VectorModule;

/**
 * The inner loops of simulation, in a plain form and one for the Vector API. They agree to rounding, and
 * those for Markov chains to the last bit, since a chain would magnify any difference into another realisation.
 *
 * <p>A phase given as an int is in units of 2^-32 turns, so that overflow is exactly the reduction to one turn.
 */
interface Kernels {
    /** Lists of points are padded to a multiple of this. */
    int PADDING = 16;

    /** Points start this many doubles into their arrays. */
    int FIRST_POINT = VectorModule.SKEW_BYTES / Double.BYTES;

    /** A product is taken in tiles of so many lines by so many columns. */
    int LINES = 6;

    int COLUMNS = 32;

    /** The waves in one pass of a product: few enough for their columns to stay in the first cache. */
    int PASS = 128;

    /** Markov chains are kept side by side in rows of this many. */
    int CHAINS = 32;

    /** Rows start this many floats into their array. */
    int SKEW = VectorModule.SKEW_BYTES / Float.BYTES;

    /** Taylor's series of sin 2πs, within 6e-8 for s up to a quarter of a turn. */
    double S1 = 2 * Math.PI;

    double S3 = -S1 * S1 * S1 / (2 * 3);
    double S5 = -S3 * S1 * S1 / (4 * 5);
    double S7 = -S5 * S1 * S1 / (6 * 7);
    double S9 = -S7 * S1 * S1 / (8 * 9);
    double S11 = -S9 * S1 * S1 / (10 * 11);

    /** out[SKEW + wave × COLUMNS + i] = cos(starts[wave] + shift + (column + i) × steps[wave]), for one pass. */
    void columns(int[] starts, int shift, int[] steps, int column, float[] out);

    /** out[at + wave] = amplitude × cos(start + shift + j × north + k × up), for one pass of phases {start, north, up}. */
    void line(int[][] phases, int shift, int j, int k, float[] amplitudes, float[] out, int at);

    /** out[at + line × COLUMNS + i] += the sum of lines[SKEW + line × PASS + wave] × columns[SKEW + wave × COLUMNS + i]. */
    void multiply(float[] lines, int count, float[] columns, float[] out, int at);

    /** sum[i] += amplitude × cos 2π(east × x[i] + north × y[i] + up × z[i] + phase), for places {x, y, z} from the first point on. */
    void addWave(Waves waves, int wave, double phase, double[][] places, double[] sum);

    /** out[chain] = the sum of weight × values[row][chain] over the entries of a sparse vector from one up to another. */
    void dot(int[] rows, float[] weights, int from, int to, float[] values, float[] out);

    /** values[row][chain] += weight × steps[chain] over a sparse vector. */
    void add(int[] rows, float[] weights, int from, int to, float[] steps, float[] values);

    /** out[chain] = the least of (values[row][chain] - bounds[entry + shift]) × scale. Where that is negative, it is any value up to 0. */
    void least(int[] rows, float[] scales, int from, int to, float[] bounds, int shift, float[] values, float[] out);

    /**
     * Replaces standard exponential draws with the steps to the opposite place in their slices. The law of a step has that
     * variance, and the mean -sums × variance, and is cut off so far back and forth.
     */
    void mirror(float variance, float[] sums, float[] back, float[] forth, float[] steps);

    /** Where a row of chains starts in its array, or the length of an array of so many rows. */
    static int row(int row) {
        return SKEW + row * CHAINS;
    }

    static int padded(int count, int multiple) {
        return (count + multiple - 1) / multiple * multiple;
    }
}
