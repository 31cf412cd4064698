package org.gossan.core.variogram;

import java.util.function.Function;
import org.gossan.core.geometry.ClosePairs;
import org.gossan.core.task.Progress;

/**
 * The sums of one variable's variogram over all directions, which has the most pairs of any. A group's partners are
 * gathered into long arrays, so that the compiler vectorises their distances. A distance is then read as a fixed-point
 * number of lags: its whole part is its lag, and one integer addition takes both its remainder and its count.
 */
final class AllDirections {
    /** With more lags, emptying the counters would cost more than they save. */
    static final int MOST_LAGS = 200;

    private static final int RUN = 1024;
    private static final int FRACTION_BITS = 40;
    private static final int COUNT_SHIFT = FRACTION_BITS + 11;
    private static final long FRACTION = (1L << FRACTION_BITS) - 1;

    /** Adding this leaves a double's last bits as the fixed-point form. */
    private static final double ALIGN = 1 << (52 - FRACTION_BITS);

    /** Neighbours mostly share a lag, and would wait for each other if they shared one sum. */
    private static final int LANES = 4;

    private final ClosePairs pairs;
    private final double[] values;
    private final Lags lags;
    private final double[] sums;
    private final double offset;
    private final long[] counters = new long[256];
    private final double[] squares = new double[256 * LANES];
    private final double[] x = new double[RUN];
    private final double[] y = new double[RUN];
    private final double[] z = new double[RUN];
    private final double[] v = new double[RUN];
    private final double[] places = new double[RUN];
    private int gathered;

    private AllDirections(ClosePairs pairs, double[] values, Lags lags, double[] sums) {
        this.pairs = pairs;
        this.values = values;
        this.lags = lags;
        this.sums = sums;
        offset = ALIGN + 0.5 - Math.max(Lags.ROUNDING / lags.width(), 2.0 / FRACTION);
    }

    /** Pairs, distances and squared differences for each lag. Groups that touch go to a sink, as some may coincide. */
    static double[] sums(PairTally tally, Lags lags, Function<double[], ClosePairs.Sink> sinks, Progress progress) {
        return PairSums.byGroup(
                tally.pairs(),
                3 * (lags.count() + 1),
                sums -> {
                    AllDirections fast = new AllDirections(tally.pairs(), tally.values(0), lags, sums);
                    ClosePairs.Sink touching = sinks.apply(sums);
                    return group -> fast.scan(group, touching);
                },
                progress);
    }

    private void scan(int group, ClosePairs.Sink touching) {
        pairs.scan(group, touching, (from, to) -> {
            if (gathered + to - from > RUN) {
                pairUp(group);
            }
            pairs.copy(from, to, x, y, z, gathered);
            System.arraycopy(values, from, v, gathered, to - from);
            gathered += to - from;
        });
        pairUp(group);
        for (int lag = 0; lag <= lags.count(); lag++) {
            for (int lane = 0; lane < LANES; lane++) {
                sums[3 * lag + 2] += squares[LANES * lag + lane];
                squares[LANES * lag + lane] = 0;
            }
        }
    }

    private void pairUp(int group) {
        for (int point = pairs.first(group); point < pairs.end(group); point++) {
            measure(pairs.place(0, point), pairs.place(1, point), pairs.place(2, point));
            count(values[point]);
            for (int lag = 0; lag <= lags.count(); lag++) {
                long count = counters[lag] >>> COUNT_SHIFT;
                double remainders = (counters[lag] - (count << COUNT_SHIFT)) / (FRACTION + 1.0);
                sums[3 * lag] += count;
                sums[3 * lag + 1] += lags.width() * (remainders + count * (lag - (offset - ALIGN)));
                counters[lag] = 0;
            }
        }
        gathered = 0;
    }

    /** Pairs past the last lag all fall in the next, which is never read. */
    private void measure(double fromX, double fromY, double fromZ) {
        double perLength = 1 / lags.width();
        double shift = offset;
        double beyond = ALIGN + lags.count() + 1;
        for (int i = 0; i < gathered; i++) {
            double dx = x[i] - fromX;
            double dy = y[i] - fromY;
            double dz = z[i] - fromZ;
            places[i] = dx * dx + dy * dy + dz * dz;
        }
        for (int i = 0; i < gathered; i++) {
            places[i] = Math.min(beyond, Math.sqrt(places[i]) * perLength + shift);
        }
    }

    /** Lags are read four ahead, since on some processors a read waits until every earlier write has its address. */
    private void count(double value) {
        int i = 0;
        for (; i + LANES <= gathered; i += LANES) {
            long first = Double.doubleToRawLongBits(places[i]);
            long second = Double.doubleToRawLongBits(places[i + 1]);
            long third = Double.doubleToRawLongBits(places[i + 2]);
            long fourth = Double.doubleToRawLongBits(places[i + 3]);
            count(first, 0, v[i] - value);
            count(second, 1, v[i + 1] - value);
            count(third, 2, v[i + 2] - value);
            count(fourth, 3, v[i + 3] - value);
        }
        for (; i < gathered; i++) {
            count(Double.doubleToRawLongBits(places[i]), i % LANES, v[i] - value);
        }
    }

    private void count(long bits, int lane, double difference) {
        int lag = (int) (bits >>> FRACTION_BITS) & 255;
        counters[lag] += (bits & FRACTION) + (1L << COUNT_SHIFT);
        squares[LANES * lag + lane] += difference * difference;
    }
}
