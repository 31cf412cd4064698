package org.gossan.core.simulation;

import java.util.stream.IntStream;

/**
 * Gelman and Rubin's split R-hat for each sample: the spread of its value over all chains against its spread within
 * one stretch of one chain. It is near 1 once the chains have forgotten where they started.
 */
final class Convergence {
    private static final int WIDTH = Kernels.CHAINS;

    private final double[] means;
    private final double[] squaredMeans;
    private final double[] variances;
    private int stretches;

    Convergence(int samples) {
        means = new double[samples];
        squaredMeans = new double[samples];
        variances = new double[samples];
    }

    /** Watches one group of chains over a stretch of sweeps. */
    void watch(float[] values, int sweeps, Runnable sweep) {
        // Welford's recurrence, since sums of squares in floats would lose a small spread.
        float[] mean = new float[values.length];
        float[] squares = new float[values.length];
        for (int done = 1; done <= sweeps; done++) {
            sweep.run();
            float share = 1f / done;
            for (int at = 0; at < values.length; at++) {
                float change = values[at] - mean[at];
                mean[at] += change * share;
                squares[at] += change * (values[at] - mean[at]);
            }
        }
        for (int sample = 0; sample < means.length; sample++) {
            for (int at = Kernels.row(sample); at < Kernels.row(sample + 1); at++) {
                means[sample] += mean[at];
                squaredMeans[sample] += (double) mean[at] * mean[at];
                variances[sample] += squares[at] / sweeps;
            }
        }
        stretches += WIDTH;
    }

    /** The value that 99 % of the samples do not exceed; 1 if there are none. */
    double rHat() {
        double[] ratios = IntStream.range(0, means.length)
                .mapToDouble(i -> {
                    double between = Math.max(0, squaredMeans[i] - means[i] * means[i] / stretches) / (stretches - 1);
                    return Math.sqrt(1 + between / Math.max(variances[i] / stretches, 1e-30));
                })
                .sorted()
                .toArray();
        return ratios.length == 0 ? 1 : ratios[(int) (0.99 * ratios.length)];
    }
}
