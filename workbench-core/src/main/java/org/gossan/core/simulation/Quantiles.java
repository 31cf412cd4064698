package org.gossan.core.simulation;

import org.gossan.core.transform.Normal;

/** Normal quantiles from a table, several times quicker than the exact ones and within 2e-5 of them. The far tails are exact. */
final class Quantiles {
    private static final int STEPS = 4096;

    /** So many steps at each end curve too much for a straight line. */
    private static final int TAIL = 64;

    private static final double[] MIDDLE = table(1);

    /** The lower tail in as many steps again. */
    private static final double[] LOWER = table(TAIL / (double) STEPS);

    private Quantiles() {}

    private static double[] table(double end) {
        double[] table = new double[STEPS + 2];
        for (int step = TAIL; step <= STEPS; step++) {
            table[step] = Normal.quantile(end * step / STEPS);
        }
        return table;
    }

    static double of(double probability) {
        double place = probability * STEPS;
        if (place >= TAIL && place < STEPS - TAIL) {
            return between(MIDDLE, place);
        }
        double fine = (place < TAIL ? place : STEPS - place) * STEPS / TAIL;
        return fine < TAIL ? Normal.quantile(probability) : place < TAIL ? between(LOWER, fine) : -between(LOWER, fine);
    }

    private static double between(double[] table, double place) {
        int step = (int) place;
        return table[step] + (place - step) * (table[step + 1] - table[step]);
    }
}
