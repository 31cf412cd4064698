package org.gossan.core.simulation;

import java.util.Arrays;

/** The kernels in plain loops. They avoid {@code Math.fma}, which is very slow on a processor that lacks it. */
final class PlainKernels implements Kernels {
    @Override
    public void columns(int[] starts, int shift, int[] steps, int column, float[] out) {
        for (int wave = 0; wave < PASS; wave++) {
            for (int i = 0; i < COLUMNS; i++) {
                out[SKEW + wave * COLUMNS + i] =
                        (float) cosine((starts[wave] + shift + (column + i) * steps[wave]) * 0x1p-32);
            }
        }
    }

    @Override
    public void line(int[][] phases, int shift, int j, int k, float[] amplitudes, float[] out, int at) {
        for (int wave = 0; wave < PASS; wave++) {
            int phase = phases[0][wave] + shift + j * phases[1][wave] + k * phases[2][wave];
            out[at + wave] = amplitudes[wave] * (float) cosine(phase * 0x1p-32);
        }
    }

    @Override
    public void multiply(float[] lines, int count, float[] columns, float[] out, int at) {
        // The lines are turned on their side, because the compiler only vectorises long loops whose arrays share one
        // index.
        float[] factors = new float[count];
        float[][] sums = new float[COLUMNS][count];
        for (int wave = 0; wave < PASS; wave++) {
            for (int line = 0; line < count; line++) {
                factors[line] = lines[SKEW + line * PASS + wave];
            }
            for (int i = 0; i < COLUMNS; i++) {
                float cosine = columns[SKEW + wave * COLUMNS + i];
                float[] sum = sums[i];
                for (int line = 0; line < count; line++) {
                    sum[line] += cosine * factors[line];
                }
            }
        }
        for (int i = 0; i < count * COLUMNS; i++) {
            out[at + i] += sums[i % COLUMNS][i / COLUMNS];
        }
    }

    @Override
    public void addWave(Waves waves, int wave, double phase, double[][] places, double[] sum) {
        for (int i = FIRST_POINT; i < sum.length; i++) {
            double turns = waves.east()[wave] * places[0][i]
                    + waves.north()[wave] * places[1][i]
                    + waves.up()[wave] * places[2][i]
                    + phase;
            sum[i] += waves.amplitude()[wave] * cosine(turns - Math.rint(turns));
        }
    }

    @Override
    public void dot(int[] rows, float[] weights, int from, int to, float[] values, float[] out) {
        Arrays.fill(out, 0);
        for (int e = from; e < to; e++) {
            for (int chain = 0; chain < CHAINS; chain++) {
                out[chain] += weights[e] * values[Kernels.row(rows[e]) + chain];
            }
        }
    }

    @Override
    public void add(int[] rows, float[] weights, int from, int to, float[] steps, float[] values) {
        for (int e = from; e < to; e++) {
            for (int chain = 0; chain < CHAINS; chain++) {
                values[Kernels.row(rows[e]) + chain] += weights[e] * steps[chain];
            }
        }
    }

    @Override
    public void least(
            int[] rows, float[] scales, int from, int to, float[] bounds, int shift, float[] values, float[] out) {
        Arrays.fill(out, Float.POSITIVE_INFINITY);
        for (int e = from; e < to; e++) {
            for (int chain = 0; chain < CHAINS; chain++) {
                out[chain] =
                        Math.min(out[chain], (values[Kernels.row(rows[e]) + chain] - bounds[e + shift]) * scales[e]);
            }
        }
    }

    @Override
    public void mirror(float variance, float[] sums, float[] back, float[] forth, float[] steps) {
        for (int chain = 0; chain < CHAINS; chain++) {
            float now = sums[chain] * variance;
            float edge = (float) Math.sqrt(steps[chain] * (2 * variance) + now * now);
            steps[chain] =
                    Math.min(edge - now, Math.max(forth[chain], 0)) - Math.min(edge + now, Math.max(back[chain], 0));
        }
    }

    /** For turns from -0.5 to 0.5. */
    private static double cosine(double turns) {
        double s = 0.25 - Math.abs(turns);
        double q = s * s;
        return s * (S1 + q * (S3 + q * (S5 + q * (S7 + q * (S9 + q * S11)))));
    }
}
